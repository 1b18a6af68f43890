#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

#include "hullscope/envelope/envelope.hpp"
#include "hullscope/kernel/counter.hpp"

namespace hullscope::envelopes {

/// Rules out segments that lie under others. It cuts a range of x into equal columns, and keeps for each a
/// height, its floor, that some segment reaches all across the column. Heights are negated for the lower
/// side.
///
/// Claim: at each of its x, a segment that is ruled out is strictly under one that is not upright. So it owns
/// no piece, is no spike, and hides nothing that others do not.
///  1. Let U(x) = (x − least) · scale exactly. Walls stand where U is whole, but the last is at the greatest
///  x.
///     There are at most 2²⁰ columns, so `place`, with two roundings, is within 2⁻³¹ of U, and the last wall
///     is as near to its number. A slack of 2⁻²⁰ thus finds all columns that a segment meets, and only
///     columns that it covers.
///  2. A segment under one column wide is bounded by its higher end, exactly. For a wider one, by 1, the
///     fraction of its width at which it meets a wall is known within 2⁻²⁸. So its height there is known
///     within 2⁻²⁸ |Δy|, plus five roundings of values no greater than |y₁| + |y₂|, plus underflow. The
///     margin exceeds that sum. It is infinite if anything could overflow, and then no comparison below
///     succeeds.
///  3. A segment's extremes between two walls are at those walls or its own ends. A floor is raised only to a
///     covering segment's lesser height at the two walls, less the margin.
///  4. Nodes of the tree and entries of the table never exceed the floors under them, since floors only rise.
///     A segment is ruled out only if, for some of these that cover it, its greater height plus the margin,
///     or its higher end, is strictly less.
///
/// It takes O(n) for n segments: each earns a fixed number of steps in the tree, and when all steps are spent
/// a segment is kept. Placing an end, a look-up in the table and a step count as one test each.
class Floor {
 public:
  /// For about `count` finite segments, all with x from `least` to `greatest`.
  Floor(double least, double greatest, Index count, Side side, TestCounter& counter);

  /// Must precede each run of calls to `admits`.
  void start_run(Index length);

  /// False only if the segment is hidden. If it is not, it raises the floor.
  bool admits(const Segment& segment) { return !is_plainly_hidden(segment) && shows(segment, true); }
  /// The same, without raising the floor.
  bool retains(const Segment& segment);

 private:
  struct Ramp;

  static constexpr double slack = 0x1p-20;
  static constexpr Index blocks = 256;

  double place(double x) const { return (x - least_) * scale_; }
  Index column(double place) const { return std::min<Index>(static_cast<int>(place), columns_ - 1); }

  bool is_plainly_hidden(const Segment& segment) const {
    const Index first = column(place(std::min(segment.a.x, segment.b.x)) - slack) >> block_shift_;
    const Index last = column(place(std::max(segment.a.x, segment.b.x)) + slack) >> block_shift_;
    const Index level = std::bit_width(last - first + 1) - 1;
    const double* row = &table_[std::size_t{level} * blocks];
    return std::max(up_ * segment.a.y, up_ * segment.b.y) <
           std::min(row[first], row[last + 1 - (1 << level)]);
  }

  bool shows(const Segment& segment, bool raises);
  bool shows_in(const Ramp& ramp, Index node, Index first, Index width);
  void fill_table();

  double least_, greatest_, up_;
  Index columns_, block_shift_;
  /// Zero if the range is too narrow or too wide to divide, and then nothing is ruled out.
  double scale_;
  /// Node i has the children 2i and 2i + 1, and the least floor under it. Column k is node `columns_` + k.
  std::vector<double> tree_;
  /// Row l holds the least floor in each 2^l consecutive blocks of columns, as it was when last filled.
  std::vector<double> table_;
  std::int64_t steps_left_;
  Index runs_ = 0;
  TestCounter& counter_;
};

}  // namespace hullscope::envelopes
