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

/// The guess in round t: t + 1, 2^t, 2^(t²) or 2^(2^t).
enum class GuessSequence { arithmetic, doubling, square_exponent, squaring };

/// The sequence's guess in round t = 1, 2, …, or `limit` if that is smaller.
inline Index nth_guess(GuessSequence sequence, int round, Index limit) {
  if (sequence == GuessSequence::squaring) return squared_guess(round, limit);
  if (sequence == GuessSequence::arithmetic) return std::min(static_cast<Index>(round) + 1, limit);
  const std::int64_t exponent = sequence == GuessSequence::doubling ? round : std::int64_t{round} * round;
  return exponent >= 32 ? limit : std::min(Index{1} << exponent, limit);
}

}  // namespace hullscope
