#include "hullscope/kernel/plane.hpp"

#include <numeric>

namespace hullscope {

Plane::Plane(std::span<const Point2> points, TestCounter& counter) : points_(points), counter_(&counter) {
  const Index count = checked_size(points.size());
  for (Index i = 0; i < count; ++i) require_finite(i, {points[i].x, points[i].y});
}

std::vector<Index> Plane::indices() const {
  std::vector<Index> all(points_.size());
  std::iota(all.begin(), all.end(), Index{0});
  return all;
}

}  // namespace hullscope
