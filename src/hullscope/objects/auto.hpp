#pragma once

#include <span>

#include "hullscope/objects/divide.hpp"

namespace hullscope::objects {

/// The chain by divide and conquer, unobserved.
inline Chain auto_chain(Half& half) {
  DivideObserver silent;
  return divide(half, 0, half.size(), silent);
}

/// The tuned path: rule out the disks that a DiskFilter shows to be inside the hull, and run `auto_chain` on
/// what is left. O(n log n) for disks. Throws InvalidItem as `convex_hull` does.
ObjectHull sifted_hull(std::span<const ConvexObject> objects, TestCounter& counter);

}  // namespace hullscope::objects
