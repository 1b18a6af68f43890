#pragma once

#include "scene/picture.hpp"

namespace hullscope {

/// Draws an even sample of the shot's backdrops, with a note if that leaves some out.
void draw_backdrops(const Shot& shot, const Box& stage, Canvas& canvas);

}  // namespace hullscope
