#pragma once

#include <functional>
#include <span>
#include <vector>

#include "hullscope/kernel/shapes.hpp"

namespace hullscope::bench {

/// A peer with its input already converted. `corners` gives the last run's, in any order.
struct SpatialPeer {
  std::function<void()> run;
  std::function<std::vector<Point3>()> corners;
};

/// `convex_hull_3` into a `Surface_mesh`, with exact predicates and inexact constructions.
SpatialPeer cgal_spatial_peer(std::span<const Point3> points);

/// Qhull with its default options. It refers to the points.
SpatialPeer qhull_spatial_peer(std::span<const Point3> points);

}  // namespace hullscope::bench
