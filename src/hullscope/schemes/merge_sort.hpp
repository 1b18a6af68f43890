#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

namespace hullscope {

/// A stable sort in at most n⌈log₂ n⌉ comparisons. Unlike the standard sorts it makes the same
/// comparisons on every platform, so test counts and the steps that links name are portable.
template <class T, class Less>
void merge_sort(std::vector<T>& items, Less less) {
  const std::size_t count = items.size();
  std::vector<T> merged(items);
  for (std::size_t width = 1; width < count; width *= 2) {
    for (std::size_t start = 0; start < count; start += 2 * width) {
      const std::size_t middle = std::min(start + width, count);
      const std::size_t end = std::min(middle + width, count);
      std::size_t left = start;
      std::size_t right = middle;
      for (std::size_t out = start; out < end; ++out) {
        const bool take_right = right < end && (left == middle || less(items[right], items[left]));
        merged[out] = items[take_right ? right++ : left++];
      }
    }
    items.swap(merged);
  }
}

}  // namespace hullscope
