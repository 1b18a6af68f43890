#include "hullscope/kernel/plane.hpp"

#include <numeric>

#include "hullscope/kernel/exact_sign.hpp"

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

// With D = (b − a) × (d − c), the crossing is a + (b − a) ((c − a) × (d − c)) / D.
int Plane::compare_crossing(Index a, Index b, Index c, Index d, Index point) {
  const Point2 p = points_[a], q = points_[b], r = points_[c], s = points_[d];
  const int denominator = cross(p, q, r, s);
  const auto along = [&](double Point2::*axis) {
    return exact_sign([&]<class N>() {
      const N slant = (N(q.x) - N(p.x)) * (N(s.y) - N(r.y)) - (N(q.y) - N(p.y)) * (N(s.x) - N(r.x));
      return (N(p.*axis) - N(points_[point].*axis)) * slant +
             (N(q.*axis) - N(p.*axis)) * area_determinant<N>(p, r, s);
    });
  };
  const int by_x = along(&Point2::x);
  return denominator * (by_x != 0 ? by_x : along(&Point2::y));
}

}  // namespace hullscope
