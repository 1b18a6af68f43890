#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <cstring>

namespace hullscope {

/// Numbers the finite doubles of [low, high] from 0 to count − 1, for a radix sort. A greater value never
/// gets a smaller number, and equal values get the same one.
class Buckets {
 public:
  enum class Spacing {
    /// Equal widths, which suits most data. A range too wide or too narrow to divide is spaced by `bits`.
    even,
    /// Equally many doubles in each. Every split takes about log₂ count off the 64 bits, whatever the data.
    bits,
  };

  /// `count` must be at least 2.
  Buckets(double low, double high, std::uint32_t count, Spacing spacing)
      : low_(low), scale_((count - 0.5) / std::max(high - low, 0x1p-1074)), low_rank_(rank(low)) {
    even_ = spacing == Spacing::even && std::isnormal(scale_);
    const std::uint64_t excess = (rank(high) - low_rank_) / count;
    shift_ = 64 - std::countl_zero(excess);
  }

  std::uint32_t operator()(double value) const {
    if (even_) return static_cast<std::int32_t>((value - low_) * scale_);
    return static_cast<std::uint32_t>((rank(value) - low_rank_) >> shift_);
  }

 private:
  /// The place of a value among all doubles. The two zeros share one.
  static std::uint64_t rank(double value) {
    constexpr std::uint64_t sign = std::uint64_t{1} << 63;
    std::uint64_t bits;
    std::memcpy(&bits, &value, sizeof bits);
    return bits & sign ? sign - (bits ^ sign) : sign + bits;
  }

  double low_, scale_;
  std::uint64_t low_rank_;
  bool even_;
  int shift_;
};

}  // namespace hullscope
