#include "hullscope/kernel/space.hpp"

#include <numeric>

#include "hullscope/kernel/exact_sign.hpp"
#include "hullscope/kernel/space_vector.hpp"

namespace hullscope {
namespace {

// The sign of ((b − a) × (c − a)) · (p − q).
int triple_sign(const Point3& a, const Point3& b, const Point3& c, const Point3& p, const Point3& q) {
  const auto u = Vector3<double>::between(a, b);
  const auto v = Vector3<double>::between(a, c);
  const auto w = Vector3<double>::between(q, p);
  const double value = u.cross(v).dot(w);
  if (std::abs(value) > triple_error(u, v, w)) return value > 0 ? 1 : -1;
  const Vector3<double> spread = absolute(u) + absolute(v) + absolute(w);
  if (spread.x == 0 || spread.y == 0 || spread.z == 0) return 0;
  if (p == q || (q == a && (p == b || p == c))) return 0;
  return exact_sign([&]<class N>() { return normal_of<N>(a, b, c).dot(Vector3<N>::between(q, p)); });
}

}  // namespace

int side_of_plane(const Point3& a, const Point3& b, const Point3& c, const Point3& d) {
  return triple_sign(a, b, c, d, a);
}

Space::Space(std::span<const Point3> points, TestCounter& counter) : points_(points), counter_(&counter) {
  const Index count = checked_size(points.size());
  for (Index i = 0; i < count; ++i) {
    if (!is_finite(points[i])) require_finite(i, {points[i].x, points[i].y, points[i].z});
  }
}

std::vector<Index> Space::indices() const {
  std::vector<Index> all(size());
  std::iota(all.begin(), all.end(), Index{0});
  return all;
}

int Space::compare_heights(Index a, Index b, Index c, Index p, Index q) {
  counter_->count();
  return triple_sign(points_[a], points_[b], points_[c], points_[p], points_[q]);
}

int Space::heading(Index a, Index b, Index c, const Point3& direction) {
  counter_->count();
  return triple_sign(points_[a], points_[b], points_[c], direction, {0, 0, 0});
}

int Space::compare_along(const Point3& direction, Index p, Index q) {
  counter_->count();
  return exact_sign(
      [&]<class N>() { return Vector3<N>::between(points_[q], points_[p]).dot(Vector3<N>::to(direction)); });
}

int Space::compare_distances(Index a, Index b, Index p, Index q) {
  counter_->count();
  return exact_sign([&]<class N>() {
    const Vector3<N> first = normal_of<N>(points_[a], points_[b], points_[p]);
    const Vector3<N> second = normal_of<N>(points_[a], points_[b], points_[q]);
    return first.dot(first) - second.dot(second);
  });
}

Turn Space::turn(Index a, Index b, Index c) {
  counter_->count();
  const Point3 &p = points_[a], &q = points_[b], &r = points_[c];
  if (p == q || q == r || r == p) return Turn::straight;
  Turn seen = orientation({p.x, p.y}, {q.x, q.y}, {r.x, r.y});
  if (seen == Turn::straight) seen = orientation({p.x, p.z}, {q.x, q.z}, {r.x, r.z});
  if (seen == Turn::straight) seen = orientation({p.y, p.z}, {q.y, q.z}, {r.y, r.z});
  return seen;
}

}  // namespace hullscope
