#pragma once

#include <string_view>

#include "scene/canvas.hpp"

namespace hullscope {

/// Draws the icon of that name, about 18 pixels wide. Most names are the ids of commands.
void draw_icon(Canvas& canvas, std::string_view name, Pixel centre, Colour colour);

}  // namespace hullscope
