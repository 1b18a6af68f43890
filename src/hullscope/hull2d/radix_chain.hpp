#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "hullscope/hull2d/chains.hpp"

namespace hullscope {

/// Andrew's scan for one chain, counter-clockwise, fed bucket by bucket. A bucket is split by x until it fits
/// the cache, and is then sorted and scanned at once. The upper chain is found as the lower chain of the
/// points turned half round, which is exact.
class RadixChain {
 public:
  /// slots[0] is the chain's first corner, and the buckets follow it in order. The scan's stack overwrites
  /// the slots that it has read.
  RadixChain(std::span<const Point2> points, Chain chain, std::span<Index> slots, TestCounter& counter);

  /// How many buckets suit this many items.
  static Index bucket_count(std::size_t items);

  /// The items must be strictly beyond the chord between the chain's ends, and strictly farther along in x
  /// than all earlier ones. They may be reordered.
  void take(std::span<Index> bucket) { scan(bucket, 0); }

  /// Closes the chain at its last corner, and returns how many corners before it are on the stack.
  std::size_t finish(Index last);

 private:
  static constexpr std::size_t leaf_size = 4096;
  static constexpr std::size_t insertion_size = 24;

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
  Extent extent_of(std::size_t count, XOf x_of);
  void scan(std::span<Index> items, int level);
  void scan_leaf(std::span<const Index> items);
  void sort_by_bucket(std::span<Key> keys, std::span<Key> spare);
  void sort_by_x(std::span<Key> keys);
  void push(const Entry& next);
  void pop_before(Point2 next);

  const Point2* points_;
  double sign_;
  std::span<Index> slots_;
  std::size_t height_ = 1;
  Point2 top_, below_;
  std::vector<Entry> leaf_;
  std::vector<Key> order_;
  TestCounter& counter_;
  /// Those not yet given to the counter.
  std::uint64_t tests_ = 0;
};

}  // namespace hullscope
