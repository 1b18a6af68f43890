#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "hullscope/kernel/shapes.hpp"

namespace hullscope::schemes {

/// The items as they come, in ⌈n / size⌉ groups of which only the last may be short. `size` must be positive.
inline std::vector<std::span<const Index>> groups_of(std::span<const Index> items, std::size_t size) {
  std::vector<std::span<const Index>> groups;
  for (; !items.empty(); items = items.subspan(groups.back().size())) {
    groups.push_back(items.first(std::min(size, items.size())));
  }
  return groups;
}

}  // namespace hullscope::schemes
