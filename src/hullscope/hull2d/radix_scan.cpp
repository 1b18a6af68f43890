#include "hullscope/hull2d/radix_scan.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <utility>

#include "hullscope/kernel/predicates.hpp"
#include "hullscope/schemes/buckets.hpp"
#include "hullscope/schemes/merge_sort.hpp"
#include "hullscope/schemes/parallel.hpp"

namespace hullscope {
namespace {

// Finds a lower chain. The upper chain is the lower chain of the points turned half round, which is exact.
// Indices are dealt into buckets by x until a bucket fits the cache; it is then sorted and scanned at once.
class RadixChain {
 public:
  /// slots[0] is the chain's first corner, and the rest are the points strictly below the chord from it to
  /// the last corner. The scan's stack overwrites the slots that it has read. `sign` is 1, or −1 for the half
  /// turn.
  RadixChain(std::span<const Point2> points, double sign, std::span<Index> slots)
      : points_(points.data()), sign_(sign), slots_(slots), top_(at(slots[0])), below_(top_) {}

  /// The corners before `last`. `spare` is as long as the slots.
  std::span<const Index> scan_to(Index last, std::span<Index> spare) {
    const std::size_t capacity = std::min(slots_.size(), leaf_size);
    leaf_.resize(capacity);
    order_.resize(2 * capacity);
    deal(slots_.subspan(1), spare.subspan(1), {top_.x, at(last).x}, 0);
    pop_before(at(last));
    return slots_.first(height_);
  }

  std::uint64_t tests() const { return tests_; }

 private:
  static constexpr std::size_t leaf_size = 4096;
  static constexpr std::size_t insertion_size = 24;
  static constexpr int evenly_spaced_levels = 2;

  struct Extent {
    double low, high;
  };
  struct Entry {
    Point2 point;
    Index index;
  };
  /// A 16-bit bucket number above a position in `leaf_`.
  using Key = std::uint32_t;

  Point2 at(Index index) const { return {sign_ * points_[index].x, sign_ * points_[index].y}; }
  const Entry& entry(Key key) const { return leaf_[key & 0xffff]; }

  template <class XOf>
  Extent extent_of(std::size_t count, XOf x_of) {
    Extent extent{INFINITY, -INFINITY};
    for (std::size_t i = 0; i < count; ++i) {
      const double x = x_of(i);
      extent = {std::min(extent.low, x), std::max(extent.high, x)};
    }
    tests_ += 2 * count;
    return extent;
  }

  void deal(std::span<Index> items, std::span<Index> spare, Extent extent, int level) {
    if (items.size() <= leaf_size) return scan_leaf(items);
    if (level > 0) extent = extent_of(items.size(), [&](std::size_t i) { return at(items[i]).x; });
    if (extent.low == extent.high) {
      for (const Index item : items) push({at(item), item});
      return;
    }
    const bool even = level < evenly_spaced_levels;
    const auto count = static_cast<Index>(std::clamp<std::size_t>(items.size() / 1024, even ? 8 : 256, 4096));
    const Buckets bucket(extent.low, extent.high, count,
                         even ? Buckets::Spacing::even : Buckets::Spacing::bits);
    std::vector<Index> next(count);
    for (const Index item : items) ++next[bucket(at(item).x)];
    std::exclusive_scan(next.begin(), next.end(), next.begin(), Index{0});
    for (const Index item : items) spare[next[bucket(at(item).x)]++] = item;
    tests_ += 2 * items.size();
    Index start = 0;
    for (const Index end : next) {
      if (end > start)
        deal(spare.subspan(start, end - start), items.subspan(start, end - start), {}, level + 1);
      start = end;
    }
  }

  void scan_leaf(std::span<const Index> items) {
    const std::size_t count = items.size();
    for (std::size_t i = 0; i < count; ++i) leaf_[i] = {at(items[i]), items[i]};
    const std::span<Key> keys(order_.data(), count);
    std::iota(keys.begin(), keys.end(), Key{0});
    if (count > insertion_size) sort_by_bucket(keys, {order_.data() + count, count});
    for (std::size_t start = 0, end = 0; start < count; start = end) {
      while (++end < count && keys[end] >> 16 == keys[start] >> 16) continue;
      if (end - start > 1) sort_by_x(keys.subspan(start, end - start));
    }
    for (const Key key : keys) push(entry(key));
  }

  // Two counting sorts, by the low byte of the bucket and then by the high one.
  void sort_by_bucket(std::span<Key> keys, std::span<Key> spare) {
    const Extent extent = extent_of(keys.size(), [&](std::size_t i) { return leaf_[i].point.x; });
    const Buckets bucket(extent.low, extent.high, 1 << 16, Buckets::Spacing::even);
    std::array<Index, 256> next_low{}, next_high{};
    for (Key& key : keys) {
      key |= bucket(leaf_[key].point.x) << 16;
      ++next_low[key >> 16 & 255];
      ++next_high[key >> 24];
    }
    tests_ += keys.size();
    for (auto* next : {&next_low, &next_high})
      std::exclusive_scan(next->begin(), next->end(), next->begin(), Index{0});
    for (const Key key : keys) spare[next_low[key >> 16 & 255]++] = key;
    for (const Key key : spare) keys[next_high[key >> 24]++] = key;
  }

  // Insertion is linear on a column of equal x, however long. A run that needs many moves is merged instead.
  void sort_by_x(std::span<Key> keys) {
    const auto less = [&](Key a, Key b) {
      ++tests_;
      return entry(a).point.x < entry(b).point.x;
    };
    for (std::size_t i = 1; i < keys.size(); ++i) {
      for (std::size_t j = i; j > 0 && less(keys[j], keys[j - 1]); --j) {
        if (i >= insertion_size) {
          std::vector<Key> merged(keys.begin(), keys.end());
          merge_sort(merged, less);
          std::copy(merged.begin(), merged.end(), keys.begin());
          return;
        }
        std::swap(keys[j], keys[j - 1]);
      }
    }
  }

  // Points of equal x come in any order, and only the lowest can be a corner. The first corner has no such
  // rival.
  void push(const Entry& next) {
    ++tests_;
    if (next.point.x == top_.x) {
      ++tests_;
      const int order = compare(next.point.y, top_.y);
      if (order == 0) slots_[height_ - 1] = std::min(slots_[height_ - 1], next.index);
      if (order >= 0) return;
    }
    pop_before(next.point);
    slots_[height_++] = next.index;
    below_ = std::exchange(top_, next.point);
  }

  void pop_before(Point2 next) {
    while (height_ >= 2) {
      ++tests_;
      if (cross_sign(below_, top_, below_, next) > 0) return;
      top_ = below_;
      if (--height_ >= 2) below_ = at(slots_[height_ - 2]);
    }
  }

  const Point2* points_;
  double sign_;
  std::span<Index> slots_;
  std::size_t height_ = 1;
  Point2 top_, below_;
  std::vector<Entry> leaf_;
  std::vector<Key> order_;
  std::uint64_t tests_ = 0;
};

// The smallest and the largest point by (x, y), each with the lowest index among its copies.
std::array<Index, 2> checked_ends(std::span<const Point2> points, std::span<const Index> subset) {
  Index first = subset[0], last = first;
  Point2 least = points[first], greatest = least;
  for (const Index index : subset) {
    const Point2 point = points[index];
    if (!std::isfinite(point.x) || !std::isfinite(point.y)) require_finite(index, {point.x, point.y});
    if (point.x <= least.x && compare(point, least) < 0) least = points[first = index];
    if (point.x >= greatest.x && compare(point, greatest) > 0) greatest = points[last = index];
  }
  return {first, last};
}

}  // namespace

std::vector<Index> radix_scan(std::span<const Point2> points, std::vector<Index> subset, TestCounter& counter,
                              unsigned threads) {
  if (subset.empty()) return {};
  const std::array<Index, 2> ends = checked_ends(points, subset);
  counter.count(std::uint64_t{2} * subset.size());
  if (ends[0] == ends[1]) return {ends[0]};

  // Points below the chord fill the slots from the front, and those above it from the back. To spare a
  // branch, each is written to both places; the slot that the last corner will take keeps them apart.
  counter.count(subset.size());
  std::vector<Index> slots(subset.size());
  const Point2 first = points[ends[0]], last = points[ends[1]];
  std::size_t front = 1, back = slots.size() - 1;
  for (const Index index : subset) {
    const int side = cross_sign(first, last, first, points[index]);
    slots[front] = slots[back] = index;
    front += side < 0;
    back -= side > 0;
  }
  slots[0] = ends[0];
  slots[back] = ends[1];

  const std::array<std::size_t, 2> starts{0, back}, sizes{front, slots.size() - back};
  std::array<std::span<const Index>, 2> chains;
  std::array<std::uint64_t, 2> tests{};
  const unsigned parts = std::min(2U, useful_threads(threads, subset.size(), 1 << 13));
  in_parallel(parts, [&](unsigned part) {
    for (unsigned side = part; side < 2; side += parts) {
      RadixChain chain(points, side == 0 ? 1 : -1, std::span(slots).subspan(starts[side], sizes[side]));
      chains[side] = chain.scan_to(ends[1 - side], std::span(subset).subspan(starts[side], sizes[side]));
      tests[side] = chain.tests();
    }
  });
  counter.count(tests[0] + tests[1]);

  subset.assign(chains[0].begin(), chains[0].end());
  subset.insert(subset.end(), chains[1].begin(), chains[1].end());
  if (subset.size() < subset.capacity() / 2) subset.shrink_to_fit();
  return subset;
}

}  // namespace hullscope
