#pragma once

#include <vector>

#include "hullscope/objects/object_hull.hpp"
#include "io/input.hpp"

namespace hullscope {

/// The shapes of the problem `objects` after the plain one, the disk.
inline constexpr ShapeId ellipse_shape = 1;
inline constexpr ShapeId polygon_shape = 2;

/// The object of a valid row. An ellipse's semi-axes are rounded to doubles unless its angle is a multiple
/// of 90°, in the same way on every platform.
ConvexObject object_of(Item item);

std::vector<ConvexObject> objects_of(const Input& input);

}  // namespace hullscope
