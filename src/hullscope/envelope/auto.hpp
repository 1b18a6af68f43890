#pragma once

#include <utility>
#include <vector>

#include "hullscope/envelope/divide.hpp"
#include "hullscope/schemes/groups.hpp"

namespace hullscope::envelopes {

/// The default path: the merges of `divide`, unobserved, and ordered so that the early ones stay in the
/// cache.
inline Profile fastest(Curves& curves) {
  DivideObserver silent;
  const std::vector<Index> items = curves.wide_items();
  std::vector<Profile> blocks;
  for (const auto block : schemes::groups_of(items, 1024)) blocks.push_back(divide(curves, block, silent));
  return merge_all(curves, std::move(blocks), silent);
}

}  // namespace hullscope::envelopes
