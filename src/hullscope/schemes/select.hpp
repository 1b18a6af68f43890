#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

namespace hullscope {

/// Sees the partitions of a selection, but not those made to find their pivots. Items are named by their
/// positions before the selection.
struct SelectionObserver {
  virtual ~SelectionObserver() = default;
  /// Each whole run of five in `fives` has its median in the middle.
  virtual void pivot_chosen(std::span<const std::size_t> /*fives*/, std::size_t /*pivot*/) {}
  /// The items on the pivot's side that holds the wanted rank; none if the pivot has that rank.
  virtual void narrowed(std::span<const std::size_t> /*kept*/) {}
};

/// The median of medians of Blum, Floyd, Pratt, Rivest and Tarjan, on positions 0, 1, …, count − 1.
/// Use it through `select_nth`.
template <class Less>
class Selection {
 public:
  Selection(std::size_t count, Less less) : less_(less), below_pivot_(count) {}

  void select(std::span<std::size_t> items, std::size_t rank, SelectionObserver* observer) {
    while (items.size() > 5) {
      const std::size_t pivot = partition(items, observer);
      items = rank > pivot ? items.subspan(pivot + 1) : items.first(rank < pivot ? pivot : 0);
      if (rank > pivot) rank -= pivot + 1;
      if (observer != nullptr) observer->narrowed(items);
    }
    for (std::size_t next = 1; next < items.size(); ++next) {
      for (std::size_t i = next; i > 0 && less_(items[i], items[i - 1]); --i)
        std::swap(items[i], items[i - 1]);
    }
  }

 private:
  // Six comparisons put the median of five in the middle and the two smaller items before it.
  void centre_median(std::span<std::size_t> five) {
    const auto order = [&](std::size_t a, std::size_t b) {
      const bool swapped = less_(five[b], five[a]);
      if (swapped) std::swap(five[a], five[b]);
      return swapped;
    };
    order(0, 1);
    order(2, 3);
    if (order(0, 2)) std::swap(five[1], five[3]);
    order(1, 4);
    if (order(1, 2)) std::swap(five[4], five[3]);
    order(2, 4);
  }

  // Three items of each five follow their median to its side of the pivot with no comparison. So each side
  // gets three tenths of the items, however many are equal. Returns the pivot's place.
  std::size_t partition(std::span<std::size_t> items, SelectionObserver* observer) {
    const std::size_t groups = items.size() / 5;
    std::vector<std::size_t> medians(groups);
    for (std::size_t group = 0; group < groups; ++group) {
      centre_median(items.subspan(5 * group, 5));
      medians[group] = items[5 * group + 2];
    }
    select(medians, groups / 2, nullptr);
    const std::size_t pivot = medians[groups / 2];
    if (observer != nullptr) observer->pivot_chosen(items, pivot);
    for (std::size_t i = 0; i < groups; ++i) below_pivot_[medians[i]] = i < groups / 2;

    const std::vector<std::size_t> grouped(items.begin(), items.end());
    const auto goes_below = [&](std::size_t i) {
      if (i >= 5 * groups) return less_(grouped[i], pivot);
      const std::size_t median = grouped[i - i % 5 + 2];
      if (median == pivot) return i % 5 < 2;
      if (below_pivot_[median]) return i % 5 <= 2 || less_(grouped[i], pivot);
      return i % 5 < 2 && !less_(pivot, grouped[i]);
    };
    std::size_t low = 0;
    std::size_t high = items.size();
    for (std::size_t i = 0; i < grouped.size(); ++i) {
      if (grouped[i] != pivot) items[goes_below(i) ? low++ : --high] = grouped[i];
    }
    items[low] = pivot;
    return low;
  }

  Less less_;
  std::vector<bool> below_pivot_;
};

/// Rearranges the items so that `items[rank]` is the one that a sort would put there, with none greater
/// before it and none smaller after it. Equal items may fall on both sides. `rank` must be below the size.
/// At most about 16n calls of `less`, and about 5n as a rule; the same ones on every platform.
/// It ends within that bound, with the items permuted, even if `less` is no order at all.
template <class T, class Less>
void select_nth(std::vector<T>& items, std::size_t rank, Less less, SelectionObserver* observer = nullptr) {
  std::vector<std::size_t> order(items.size());
  std::iota(order.begin(), order.end(), std::size_t{0});
  const auto less_at = [&](std::size_t a, std::size_t b) -> bool { return less(items[a], items[b]); };
  Selection<decltype(less_at)>(items.size(), less_at).select(order, rank, observer);
  std::vector<T> arranged;
  arranged.reserve(items.size());
  for (const std::size_t position : order) arranged.push_back(std::move(items[position]));
  items = std::move(arranged);
}

/// The lower median, of rank ⌊(n − 1)/2⌋, of at least one item.
template <class T, class Less>
T select_median(std::vector<T> items, Less less, SelectionObserver* observer = nullptr) {
  const std::size_t rank = (items.size() - 1) / 2;
  select_nth(items, rank, less, observer);
  return items[rank];
}

}  // namespace hullscope
