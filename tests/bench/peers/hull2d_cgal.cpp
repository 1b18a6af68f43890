#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/ch_bykat.h>
#include <CGAL/ch_graham_andrew.h>
#include <CGAL/convex_hull_2.h>

#include <iterator>
#include <memory>

#include "hull2d_peers.hpp"

namespace hullscope::bench {

std::vector<PlanarPeer> cgal_planar_peers(std::span<const Point2> points) {
  using Points = std::vector<CGAL::Epick::Point_2>;
  const auto input = std::make_shared<Points>();
  for (const Point2 point : points) input->emplace_back(point.x, point.y);
  const auto peer = [&](auto routine) {
    const auto hull = std::make_shared<Points>();
    return PlanarPeer{[=] {
                        Points found;
                        routine(input->begin(), input->end(), std::back_inserter(found));
                        hull->swap(found);
                      },
                      [=] {
                        std::vector<Point2> corners;
                        for (const auto& corner : *hull) corners.push_back({corner.x(), corner.y()});
                        return corners;
                      }};
  };
  return {peer([](auto... range) { CGAL::convex_hull_2(range...); }),
          peer([](auto... range) { CGAL::ch_bykat(range...); }),
          peer([](auto... range) { CGAL::ch_graham_andrew(range...); })};
}

}  // namespace hullscope::bench
