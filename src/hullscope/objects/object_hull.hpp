#pragma once

#include <vector>

#include "hullscope/kernel/shapes.hpp"

namespace hullscope {

/// A range of angles of the outward normal over which one object is on the hull.
struct Arc {
  Index index;
  double from, to;
  friend bool operator==(const Arc&, const Arc&) = default;
};

/// The hull of convex objects in the plane.
struct ObjectHull {
  /// Maximal and of positive width, counter-clockwise, starting with the one that holds the direction
  /// just past (−1, 0).
  std::vector<Arc> arcs;
  double area = 0;

  friend bool operator==(const ObjectHull&, const ObjectHull&) = default;
};

}  // namespace hullscope
