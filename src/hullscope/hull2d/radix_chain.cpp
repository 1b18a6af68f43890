#include "hullscope/hull2d/radix_chain.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <utility>

#include "hullscope/kernel/predicates.hpp"
#include "hullscope/schemes/buckets.hpp"
#include "hullscope/schemes/merge_sort.hpp"

namespace hullscope {

RadixChain::RadixChain(std::span<const Point2> points, Chain chain, std::span<Index> slots,
                       TestCounter& counter)
    : points_(points.data()),
      sign_(-outward(chain)),
      slots_(slots),
      top_(at(slots[0])),
      below_(top_),
      counter_(counter) {}

Index RadixChain::bucket_count(std::size_t items) {
  return static_cast<Index>(std::min<std::size_t>(2 + items / 1024, 4096));
}

template <class XOf>
RadixChain::Extent RadixChain::extent_of(std::size_t count, XOf x_of) {
  Extent extent{INFINITY, -INFINITY};
  for (std::size_t i = 0; i < count; ++i) {
    const double x = x_of(i);
    extent = {std::min(extent.low, x), std::max(extent.high, x)};
  }
  tests_ += 2 * count;
  return extent;
}

// Even buckets get one more try. After that, spacing by bits ends any recursion within ten levels.
void RadixChain::scan(std::span<Index> items, int level) {
  if (items.size() <= leaf_size) return scan_leaf(items);
  const Extent extent = extent_of(items.size(), [&](std::size_t i) { return at(items[i]).x; });
  if (extent.low == extent.high) {
    for (const Index item : items) push({at(item), item});
    return;
  }
  std::vector<Index> next(std::max<Index>(bucket_count(items.size()), level == 0 ? 0 : 256));
  const Buckets bucket(extent.low, extent.high, static_cast<Index>(next.size()),
                       level == 0 ? Buckets::Spacing::even : Buckets::Spacing::bits);
  for (const Index item : items) ++next[bucket(at(item).x)];
  std::exclusive_scan(next.begin(), next.end(), next.begin(), Index{0});
  for (const Index item : std::vector<Index>(items.begin(), items.end()))
    items[next[bucket(at(item).x)]++] = item;
  tests_ += 2 * items.size();
  Index start = 0;
  for (const Index end : next) {
    if (end > start) scan(items.subspan(start, end - start), level + 1);
    start = end;
  }
}

std::size_t RadixChain::finish(Index last) {
  pop_before(at(last));
  counter_.count(std::exchange(tests_, 0));
  return height_;
}

void RadixChain::scan_leaf(std::span<const Index> items) {
  const std::size_t count = items.size();
  if (leaf_.size() < count) {
    leaf_.resize(count);
    order_.resize(2 * count);
  }
  for (std::size_t i = 0; i < count; ++i) leaf_[i] = {at(items[i]), items[i]};
  const std::span<Key> keys(order_.data(), count);
  std::iota(keys.begin(), keys.end(), Key{0});
  if (count > insertion_size) sort_by_bucket(keys, {order_.data() + count, count});
  for (std::size_t start = 0, end = 0; start < count; start = end) {
    while (++end < count && keys[end] >> 16 == keys[start] >> 16) continue;
    if (end - start > 1) sort_by_x(keys.subspan(start, end - start));
  }
  // The next leaf's points are scattered over the input, so they are fetched while this one is scanned.
  const auto later = slots_.subspan(items.data() + count - slots_.data());
  for (std::size_t i = 0; i < count; ++i) {
    if (i < later.size()) __builtin_prefetch(points_ + later[i]);
    push(entry(keys[i]));
  }
  counter_.count(std::exchange(tests_, 0));
}

// Two counting sorts, by the low byte of the bucket and then by the high one.
void RadixChain::sort_by_bucket(std::span<Key> keys, std::span<Key> spare) {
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
void RadixChain::sort_by_x(std::span<Key> keys) {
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
inline void RadixChain::push(const Entry& next) {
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

inline void RadixChain::pop_before(Point2 next) {
  while (height_ >= 2) {
    ++tests_;
    if (cross_sign(below_, top_, below_, next) > 0) return;
    top_ = below_;
    if (--height_ >= 2) below_ = at(slots_[height_ - 2]);
  }
}

}  // namespace hullscope
