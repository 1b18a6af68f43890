#include "hullscope/hull3d/survey.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <numeric>

#include "hullscope/hull3d/quickhull.hpp"
#include "hullscope/schemes/buckets.hpp"

namespace hullscope {
namespace {

// Then every difference is below 2^16 units of its axis, and no step of the product rounds.
bool on_small_lattice(std::span<const Point3> points, double Point3::*axis, double extent) {
  if (!(extent > 0x1p-250 && extent < 0x1p250)) return false;
  const double unit = std::ldexp(1, std::ilogb(extent) - 15), per_unit = 1 / unit;
  return std::all_of(points.begin(), points.end(), [&](const Point3& point) {
    return std::floor(point.*axis * per_unit) * unit == point.*axis;
  });
}

// The first point with the greatest score, so that the lowest index stands for its copies.
template <class Score>
Index top_scorer(Space& space, Score score) {
  space.counter().count(space.size());
  Index best = 0;
  double best_score = -HUGE_VAL;
  for (Index point = 0; point < space.size(); ++point) {
    const double value = score(space[point]);
    if (!(value > best_score)) continue;
    best = point;
    best_score = value;
  }
  return best;
}

// Four points far apart, as judged in doubles. They may be coplanar even if the input is not.
std::vector<Index> roughly_spread_points(Space& space) {
  const Index a = top_scorer(space, [](const Point3& p) { return p.x; });
  const Point3 from = space[a];
  const auto to = [&](const Point3& p) { return Vector3<double>::between(from, p); };
  const auto size = [](const Vector3<double>& v) { return std::abs(v.x) + std::abs(v.y) + std::abs(v.z); };
  const Index b = top_scorer(space, [&](const Point3& p) { return size(to(p)); });
  const Vector3<double> along = to(space[b]);
  const Index c = top_scorer(space, [&](const Point3& p) { return size(along.cross(to(p))); });
  const Vector3<double> normal = along.cross(to(space[c]));
  return {a, b, c, top_scorer(space, [&](const Point3& p) { return std::abs(normal.dot(to(p))); })};
}

}  // namespace

std::vector<Index> spanning_points(Space& space) {
  std::vector<Index> span = roughly_spread_points(space);
  const auto in_plane = [&](Index point) { return space.side(span[0], span[1], span[2], point) == 0; };
  if (!in_plane(span[3])) return span;
  if (space.collinear(span[0], span[1], span[2])) return widely_spread_points(space);
  for (Index point = 0; point < space.size(); ++point) {
    if (!in_plane(point)) return widely_spread_points(space);
  }
  span.pop_back();
  return span;
}

std::vector<Index> order_by_place(Space& space, const Box3& box) {
  if (space.size() < 1 << 14) return space.indices();
  space.counter().count(std::uint64_t{3} * space.size());
  constexpr Index side = 32;
  std::array<std::uint16_t, side> spread{};
  for (Index i = 1; i < side; ++i) spread[i] = spread[i / 2] << 3 | (i & 1);
  const Buckets x(box.low.x, box.high.x, side, Buckets::Spacing::even);
  const Buckets y(box.low.y, box.high.y, side, Buckets::Spacing::even);
  const Buckets z(box.low.z, box.high.z, side, Buckets::Spacing::even);
  std::vector<std::uint16_t> cells(space.size());
  std::vector<Index> starts(side * side * side), order(space.size());
  for (Index i = 0; i < space.size(); ++i) {
    cells[i] = spread[x(space[i].x)] << 2 | spread[y(space[i].y)] << 1 | spread[z(space[i].z)];
    ++starts[cells[i]];
  }
  std::exclusive_scan(starts.begin(), starts.end(), starts.begin(), Index{0});
  for (Index i = 0; i < space.size(); ++i) order[starts[cells[i]]++] = i;
  return order;
}

HeightSlack::HeightSlack(std::span<const Point3> points, const Box3& box)
    : extent_(Vector3<double>::between(box.low, box.high)),
      exact_(on_small_lattice(points, &Point3::x, extent_.x) &&
             on_small_lattice(points, &Point3::y, extent_.y) &&
             on_small_lattice(points, &Point3::z, extent_.z)) {}

}  // namespace hullscope
