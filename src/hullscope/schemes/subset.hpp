#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "hullscope/kernel/shapes.hpp"
#include "hullscope/schemes/parallel.hpp"

namespace hullscope {

/// Some of the input's items, at one bit each: item i is bit i % 64 of word i / 64.
struct Subset {
  /// All of this many items.
  explicit Subset(std::size_t items) : words((items + 63) / 64, UINT64_MAX) {
    if (items % 64 != 0) words.back() >>= 64 - items % 64;
  }

  /// The first word and the end of one thread's share.
  std::pair<std::size_t, std::size_t> share(unsigned part, unsigned parts) const {
    return {share_start(words.size(), part, parts), share_start(words.size(), part + 1, parts)};
  }

  /// Visits the members that one word holds, ascending.
  template <class Visit>
  void for_each_in(std::size_t word, Visit visit) const {
    for (std::uint64_t bits = words[word]; bits != 0; bits &= bits - 1) {
      visit(static_cast<Index>(64 * word + std::countr_zero(bits)));
    }
  }

  std::vector<std::uint64_t> words;
};

}  // namespace hullscope
