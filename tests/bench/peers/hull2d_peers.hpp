#pragma once

#include <functional>
#include <span>
#include <vector>

#include "hullscope/kernel/shapes.hpp"

namespace hullscope::bench {

/// A peer with its input already converted. `corners` gives the last run's, in any order.
struct PlanarPeer {
  std::function<void()> run;
  std::function<std::vector<Point2>()> corners;
};

/// `convex_hull_2`, `ch_bykat` and `ch_graham_andrew`, with exact predicates and inexact constructions.
std::vector<PlanarPeer> cgal_planar_peers(std::span<const Point2> points);

/// Qhull with its default options. It refers to the points.
PlanarPeer qhull_planar_peer(std::span<const Point2> points);

}  // namespace hullscope::bench
