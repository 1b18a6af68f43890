#include "hullscope/envelope/floor.hpp"

#include <cfloat>
#include <cmath>
#include <utility>

namespace hullscope::envelopes {
namespace {

constexpr std::int64_t steps_per_segment = 32;
constexpr Index runs_between_fills = 32;

}  // namespace

/// A segment in the floor's coordinates.
struct Floor::Ramp {
  double from, to, start, slope, margin;
  /// The columns that it may meet, and the places between which it may raise the floor.
  Index first, last;
  double covered_from, covered_to;
  bool raises;

  double height(double wall) const { return start + slope * (std::min(std::max(wall, from), to) - from); }
};

Floor::Floor(double least, double greatest, Index count, Side side, TestCounter& counter)
    : least_(least),
      greatest_(greatest),
      up_(side == Side::upper ? 1 : -1),
      columns_(std::bit_ceil(std::clamp<Index>(count / 16, blocks, 1 << 20))),
      block_shift_(std::countr_zero(columns_ / blocks)),
      scale_(columns_ / (greatest - least)),
      tree_(std::size_t{2} * columns_, -HUGE_VAL),
      table_(std::size_t{blocks} * std::bit_width(blocks), -HUGE_VAL),
      steps_left_(steps_per_segment * columns_),
      counter_(counter) {
  if (!std::isnormal(scale_) || scale_ < 0) scale_ = least_ = 0;
}

void Floor::start_run(Index length) {
  counter_.count(std::uint64_t{3} * length);
  steps_left_ += steps_per_segment * length;
  if (++runs_ % runs_between_fills == 0) fill_table();
}

void Floor::fill_table() {
  counter_.count(table_.size());
  std::copy_n(&tree_[blocks], blocks, table_.begin());
  double* row = table_.data();
  for (Index half = 1; half < blocks; half *= 2, row += blocks) {
    for (Index i = 0; i + 2 * half <= blocks; ++i) row[blocks + i] = std::min(row[i], row[i + half]);
  }
}

bool Floor::retains(const Segment& segment) {
  steps_left_ += steps_per_segment;
  return shows(segment, false);
}

bool Floor::shows(const Segment& segment, bool raises) {
  Point2 a{segment.a.x, up_ * segment.a.y}, b{segment.b.x, up_ * segment.b.y};
  if (b.x < a.x) std::swap(a, b);
  const double from = place(a.x), to = place(b.x);
  Ramp ramp{from, to, std::max(a.y, b.y), 0, 0, column(from - slack), column(to + slack), 0, 0, raises};
  if (to - from >= 1) {
    ramp.start = a.y;
    ramp.slope = (b.y - a.y) / (to - from);
    ramp.margin = std::abs(b.y - a.y) * 0x1p-24 + 4 * (std::abs(a.y) + std::abs(b.y)) * DBL_EPSILON + DBL_MIN;
    ramp.covered_from = a.x == least_ ? 0 : from + slack;
    ramp.covered_to = b.x == greatest_ ? columns_ : to - slack;
  }

  // One or two nodes of about the segment's width cover it.
  const std::int64_t steps_before = steps_left_;
  const Index level = std::bit_width(ramp.last - ramp.first);
  bool showing = false;
  for (Index part = ramp.first >> level; part <= ramp.last >> level; ++part) {
    Index node = (columns_ >> level) + part;
    if (!shows_in(ramp, node, part << level, 1 << level)) continue;
    showing = true;
    for (; node > 1 && tree_[node / 2] < std::min(tree_[node], tree_[node ^ 1]); node /= 2) {
      tree_[node / 2] = std::min(tree_[node], tree_[node ^ 1]);
    }
  }
  counter_.count(steps_before - steps_left_);
  return showing;
}

bool Floor::shows_in(const Ramp& ramp, Index node, Index first, Index width) {
  if (--steps_left_ < 0) return true;
  const double left = ramp.height(first), right = ramp.height(first + width);
  if (std::max(left, right) + ramp.margin < tree_[node]) return false;
  if (width == 1) {
    const double reached = std::min(left, right) - ramp.margin;
    const bool covers = ramp.covered_from <= first && first + 1 <= ramp.covered_to;
    if (ramp.raises && covers && reached > tree_[node]) tree_[node] = reached;
    return true;
  }
  const Index middle = first + width / 2, child = 2 * node;
  bool showing = ramp.first < middle && shows_in(ramp, child, first, width / 2);
  if (showing && !ramp.raises) return true;
  if (middle <= ramp.last && shows_in(ramp, child + 1, middle, width / 2)) showing = true;
  tree_[node] = std::min(tree_[child], tree_[child + 1]);
  return showing;
}

}  // namespace hullscope::envelopes
