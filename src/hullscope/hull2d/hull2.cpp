#include "hullscope/hull2d/hull2.hpp"

#include <utility>

#include "hullscope/hull2d/auto.hpp"
#include "hullscope/kernel/big_dyadic.hpp"

namespace hullscope {

Hull2 measured_hull(std::span<const Point2> points, std::vector<Index> vertices) {
  BigDyadic twice_area(0);
  for (std::size_t i = 0; i < vertices.size(); ++i) {
    const Point2 from = points[vertices[i]];
    const Point2 to = points[vertices[(i + 1) % vertices.size()]];
    twice_area = twice_area + BigDyadic(from.x) * BigDyadic(to.y) + BigDyadic(-from.y) * BigDyadic(to.x);
  }
  return {std::move(vertices), rounded_quotient(twice_area, BigDyadic(2))};
}

Hull2 convex_hull(std::span<const Point2> points, unsigned /*threads*/) {
  TestCounter counter;
  Plane plane(points, counter);
  return measured_hull(points, auto_hull(plane));
}

}  // namespace hullscope
