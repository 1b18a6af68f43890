#pragma once

#include <span>
#include <string>

#include "hullscope/objects/object_hull.hpp"

namespace hullscope::testing {

/// The hull from its definition, in long fixed-point integers: it lists the directions of all common tangents
/// of all pairs, and asks between each two which object reaches farthest. The measures are Cauchy's integrals
/// of the support function. A flat ellipse must have a zero semi-axis.
ObjectHull objects_oracle(std::span<const ConvexObject> objects);

/// Why a hull is not the expected one, or "". Owners must be equal, and angles and measures close.
std::string object_hull_fault(const ObjectHull& found, const ObjectHull& expected);

}  // namespace hullscope::testing
