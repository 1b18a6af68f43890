#pragma once

#include <span>
#include <vector>

#include "hullscope/kernel/shapes.hpp"

namespace hullscope {

/// The hull of points in the plane. Every algorithm returns the same one.
struct Hull2 {
  /// Strict corners, counter-clockwise from the lexicographically smallest. Among equal points the
  /// lowest index stands for all. Empty, single-point and collinear inputs give 0, 1 and 2 vertices.
  std::vector<Index> vertices;
  /// The exact area, rounded to the nearest double; infinite if it is too large for one.
  double area = 0;

  friend bool operator==(const Hull2&, const Hull2&) = default;
};

/// Completes vertices that are already in the order above with their area.
Hull2 measured_hull(std::span<const Point2> points, std::vector<Index> vertices, unsigned threads = 1);

/// The hull by the fastest path, in O(n log n). Throws InvalidItem for a NaN or infinite coordinate.
/// A large input is shared among at most `threads` threads; 0 means one for each core.
Hull2 convex_hull(std::span<const Point2> points, unsigned threads = 1);

}  // namespace hullscope
