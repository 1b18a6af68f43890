#pragma once

#include "scene/picture.hpp"

namespace hullscope {

/// Draws a race: each lane's picture in a cell of its own, under its name and a bar of its tests.
void draw_lanes(const Shot& shot, Canvas& canvas);

}  // namespace hullscope
