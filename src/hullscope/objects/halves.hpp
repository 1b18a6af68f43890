#pragma once

#include <functional>
#include <span>

#include "hullscope/objects/half.hpp"

namespace hullscope::objects {

/// Runs an algorithm for the upper hull on the upper half and then on the lower, and joins and measures the
/// two chains. With no objects it runs nothing. Throws InvalidItem as `convex_hull` does.
ObjectHull hull_by_halves(std::span<const ConvexObject> objects, TestCounter& counter,
                          const std::function<Chain(Half&)>& find_chain);

}  // namespace hullscope::objects
