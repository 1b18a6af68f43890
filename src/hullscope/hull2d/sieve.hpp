#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "hullscope/kernel/counter.hpp"
#include "hullscope/kernel/shapes.hpp"

namespace hullscope {

/// Discards most of the points inside a convex polygon, by one table look-up each. It cuts the plane into
/// columns, and stores for each an open range of y. A point is discarded when its y is in its column's range.
///
/// Claim: a discarded point is finite and strictly inside the polygon. No error bound is needed:
///  1. `column` never decreases as x grows, since it subtracts a constant, multiplies by a positive one, adds
///     one and clamps, and rounding keeps order, through overflow and underflow too.
///  2. Column k gets a range (low, high) only after two finite values are checked to satisfy
///     column(left) < k < column(right). By 1, every x in column k has left < x < right.
///  3. Exact predicates check that (left, low) and (right, low) are on or above the polygon's lower chain,
///  and
///     (left, high) and (right, high) on or below its upper chain. If low < high, all four are in the
///     polygon, and by convexity so is their rectangle. A discarded point is strictly inside that rectangle.
///  4. A NaN or infinite x falls in the first or last column, whose ranges are empty. A NaN or infinite y is
///  in
///     no open range.
/// The four values are only estimates; a column whose estimates fail a check discards nothing.
class Sieve {
 public:
  /// One to find the column, and two comparisons.
  static constexpr unsigned tests_per_point = 3;

  /// `polygon` holds finite corners, ordered as in Hull2; it may be flat or empty. O(corners + columns).
  Sieve(std::span<const Point2> polygon, std::size_t columns, TestCounter& counter);

  bool keeps(Point2 point) const {
    const Range range = ranges_[column(point.x)];
    return !((range.low < point.y) & (point.y < range.high));
  }

  /// Sets bit i % 64 of marks[i / 64] to keeps(points[i]), and the last word's other bits to 0. It uses AVX2
  /// where the processor has it and SIMD128 in WebAssembly, with the same result.
  void mark_kept(std::span<const Point2> points, std::uint64_t* marks) const;

 private:
  struct alignas(16) Range {
    double low, high;
  };

  /// Adding this rounds a small positive number to an integer, which is then the low bits of the sum.
  static constexpr double rounder = 0x1p52;

  std::size_t column(double x) const {
    const double place = (x - origin_) * scale_ + rounder;
    const double raised = place > rounder ? place : rounder;
    return static_cast<std::uint32_t>((raised < last_place_ ? raised : last_place_) - rounder);
  }

  /// The marks of 64 points, in vector instructions.
  std::uint64_t marks_of_block(const Point2* points) const;
  std::uint64_t marks_one_by_one(std::span<const Point2> points) const;

  double origin_ = 0;
  double scale_ = 1;
  double last_place_;
  std::vector<Range> ranges_;
};

}  // namespace hullscope
