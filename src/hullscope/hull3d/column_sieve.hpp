#pragma once

#include <cmath>
#include <cstdint>
#include <span>
#include <vector>

#include "hullscope/hull3d/hull3.hpp"
#include "hullscope/kernel/counter.hpp"

namespace hullscope {

/// Discards points that are inside a polytope, with one look-up each. A grid over x and y cuts space into
/// columns, and each column has a range of z that is inside the polytope all across it.
///
/// Why no corner of the polytope, or of any hull around it, is discarded:
/// 1. `Axis::cell` rounds, but never decreases, and the grid's lines are the least doubles at which it steps
///    up. So a point that is given a column lies between that column's lines.
/// 2. Over its shadow, the polytope has a concave roof and a convex floor. A node of the grid gets a `high`
///    only if exact predicates show that it is in the shadow of a triangle of the roof, and that `high` is
///    not above it. Likewise for `low`. Rounding can only leave a node with an empty range.
/// 3. A column takes the least `high` and the greatest `low` of its four nodes. By concavity the roof is at
/// or
///    above that `high` all across the column, and the floor is at or below that `low`.
/// 4. So a point with low < z < high is strictly between two points of the polytope.
///
/// The outermost columns are unbounded and have empty ranges. A NaN or infinite x or y lands in one of them,
/// and such a z is in no range, so those points are kept.
class ColumnSieve {
 public:
  /// Two placings and two comparisons.
  static constexpr std::uint64_t tests_per_point = 4;

  /// `hull` is a solid hull of the points. The grid has `side` × `side` bounded columns.
  ColumnSieve(std::span<const Point3> points, const Hull3& hull, Index side, TestCounter& counter);

  bool keeps(const Point3& point) const {
    const Range& range = ranges_[y_.cell(point.y) * stride_ + x_.cell(point.x)];
    return !((range.low < point.z) & (point.z < range.high));
  }

  /// Sets bit i % 64 of marks[i / 64] to keeps(points[i]), and any further bits of the last word to 0.
  void mark_kept(std::span<const Point3> points, std::uint64_t* marks) const;

 private:
  /// Adding it to a small number leaves the nearest integer in the low bits.
  static constexpr double rounder = 0x1.8p52;

  struct Range {
    double low = HUGE_VAL, high = -HUGE_VAL;
  };

  struct Axis {
    Axis() = default;
    Axis(double least, double greatest, Index side);

    /// From 0 to side + 1.
    Index cell(double value) const {
      const double place = (value - origin) * scale + rounder;
      const double raised = place > rounder ? place : rounder;
      return static_cast<Index>((raised < last_place ? raised : last_place) - rounder);
    }

    double origin = 0, scale = 0, last_place = rounder;
    /// Cell i + 1 is from lines[i] to lines[i + 1]. There are none if the extent cannot be divided.
    std::vector<double> lines;
  };

  /// Gives a `high` or a `low` to the nodes in the shadow of a triangle of the hull. Returns its tests.
  std::uint64_t drape(const Point3& a, const Point3& b, const Point3& c);
  std::uint64_t marks_of_block(const Point3* points) const;
  std::uint64_t marks_one_by_one(std::span<const Point3> points) const;

  Axis x_, y_;
  Index stride_;
  /// By rows. During construction each entry is for the node at its column's greatest x and y.
  std::vector<Range> ranges_;
};

}  // namespace hullscope
