#pragma once

#include <span>
#include <vector>

#include "hullscope/kernel/plane.hpp"

namespace hullscope {

/// What the two brute-force algorithms share.
struct BruteForceObserver {
  virtual ~BruteForceObserver() = default;
  virtual void repeats_dropped(std::span<const Index> /*distinct*/) {}
  /// The outermost loop has come to the point.
  virtual void point_started(Index /*point*/) {}
  virtual void point_finished(Index /*point*/) {}
};

/// The lowest index of each set of equal points, ascending. O(n²), with no sorting.
std::vector<Index> distinct_by_pairs(Plane& plane);

/// Whether a point on the line through the distinct points a and b is strictly between them.
bool strictly_between(Plane& plane, Index a, Index point, Index b);

}  // namespace hullscope
