#pragma once

#include <vector>

#include "hullscope/kernel/shapes.hpp"

namespace hullscope {

/// The hull of points in space. Every algorithm returns the same one.
struct Hull3 {
  /// −1 for no points, 0 for one, 1 for collinear points, 2 for coplanar ones, and otherwise 3.
  int dimension = -1;
  /// Strict corners, ascending. Among equal points the lowest index stands for all.
  std::vector<Index> vertices;
  /// Maximal planar polygons of strict corners, counter-clockwise from outside, each starting at its
  /// lowest index, in lexicographic order. Flat input has two, back to back.
  std::vector<std::vector<Index>> facets;
  /// The exact volume, rounded to the nearest double; infinite if it is too large for one.
  double volume = 0;

  friend bool operator==(const Hull3&, const Hull3&) = default;
};

}  // namespace hullscope
