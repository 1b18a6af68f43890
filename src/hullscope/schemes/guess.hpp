#pragma once

#include <algorithm>
#include <cstdint>

#include "hullscope/kernel/shapes.hpp"

namespace hullscope {

/// The guess of the output size in round t = 1, 2, …: min(2^(2^t), limit).
/// Squaring makes the rounds' costs, n log(guess), a geometric series that the last round dominates.
inline Index squared_guess(int round, Index limit) {
  if (round >= 5) return limit;
  return static_cast<Index>(std::min<std::uint64_t>(std::uint64_t{1} << (1 << round), limit));
}

}  // namespace hullscope
