#include "hullscope/hull3d/column_sieve.hpp"

#include <algorithm>
#include <array>

#include "hullscope/kernel/space.hpp"
#include "hullscope/kernel/space_vector.hpp"

namespace hullscope {

// The outer lines are a quarter of a cell inside the extent, where a box's shadow still covers them.
ColumnSieve::Axis::Axis(double least, double greatest, Index side) {
  const double width = (greatest - least) / (side + 0.5);
  if (!std::isnormal(width)) return;
  origin = least - width / 4;
  scale = 1 / width;
  last_place = rounder + side + 1;
  for (Index line = 0; line <= side && cell(least) <= line && cell(greatest) > line; ++line) {
    double before = least, after = greatest;
    while (true) {
      const double middle = before + (after - before) / 2;
      if (middle <= before || middle >= after) break;
      (cell(middle) > line ? after : before) = middle;
    }
    lines.push_back(after);
  }
}

ColumnSieve::ColumnSieve(std::span<const Point3> points, const Hull3& hull, Index side, TestCounter& counter)
    : stride_(side + 2), ranges_(std::size_t{stride_} * stride_) {
  Box3 box;
  for (const Index vertex : hull.vertices) box.cover(points[vertex]);
  x_ = Axis(box.low.x, box.high.x, side);
  y_ = Axis(box.low.y, box.high.y, side);
  for (const std::vector<Index>& facet : hull.facets) {
    for (std::size_t i = 2; i < facet.size(); ++i) {
      counter.count(drape(points[facet[0]], points[facet[i - 1]], points[facet[i]]));
    }
  }
  // Backwards, so that the three other nodes of a column are still in place.
  for (std::size_t i = ranges_.size(); i-- > 0;) {
    Range& range = ranges_[i];
    if (i < stride_ || i % stride_ == 0) {
      range = {};
      continue;
    }
    for (const std::size_t node : {i - 1, i - stride_, i - stride_ - 1}) {
      range = {std::max(range.low, ranges_[node].low), std::min(range.high, ranges_[node].high)};
    }
  }
}

std::uint64_t ColumnSieve::drape(const Point3& a, const Point3& b, const Point3& c) {
  const std::array<Point2, 4> shadow{{{a.x, a.y}, {b.x, b.y}, {c.x, c.y}, {a.x, a.y}}};
  const Turn winding = orientation(shadow[0], shadow[1], shadow[2]);
  std::uint64_t tests = 1;
  if (winding == Turn::straight) return tests;
  const int up = winding == Turn::left ? 1 : -1;
  const auto covers = [&](Point2 node) {
    tests += 3;
    for (int i = 0; i < 3; ++i) {
      const Turn turn = orientation(shadow[i], shadow[i + 1], node);
      if (turn != winding && turn != Turn::straight) return false;
    }
    return true;
  };
  const auto normal = normal_of<double>(a, b, c);
  const double slope_x = -normal.x / normal.z, slope_y = -normal.y / normal.z;
  const double inset = 0x1p-30 * (std::abs(b.z - a.z) + std::abs(c.z - a.z)) + 0x1p-51 * std::abs(a.z);

  const Index end_row = std::min<Index>(y_.cell(std::max({a.y, b.y, c.y})), y_.lines.size());
  for (Index row = y_.cell(std::min({a.y, b.y, c.y})); row < end_row; ++row) {
    const double y = y_.lines[row];
    double left = HUGE_VAL, right = -HUGE_VAL;
    for (int i = 0; i < 3; ++i) {
      const Point2 from = shadow[i], to = shadow[i + 1];
      if ((from.y < y) == (to.y < y)) continue;
      const double x = from.x + (y - from.y) / (to.y - from.y) * (to.x - from.x);
      left = std::min(left, x);
      right = std::max(right, x);
    }
    // That was an estimate. The shadow is convex, so it is enough to confirm the two ends.
    Index first = std::max<Index>(x_.cell(left), 1) - 1;
    Index end = std::min<Index>(x_.cell(right) + 1, x_.lines.size());
    const double slack = 0x1p-20 / x_.scale;
    while (first < end && (x_.lines[first] < left - slack || !covers({x_.lines[first], y}))) ++first;
    while (first < end && (x_.lines[end - 1] > right + slack || !covers({x_.lines[end - 1], y}))) --end;
    for (Index line = first; line < end; ++line) {
      const double x = x_.lines[line];
      const double z = a.z + (slope_x * (x - a.x) + slope_y * (y - a.y) - up * inset);
      ++tests;
      if (!std::isfinite(z) || side_of_plane(a, b, c, {x, y, z}) > 0) continue;
      Range& node = ranges_[row * stride_ + line];
      (up > 0 ? node.high : node.low) = z;
    }
  }
  return tests;
}

}  // namespace hullscope
