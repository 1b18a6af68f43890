#include "hullscope/kernel/short_dyadic.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstring>

namespace hullscope {
namespace {

// Leaves room for the sign and for the carry of one sum.
constexpr int short_operand_bits = 126;

}  // namespace

ShortDyadic::ShortDyadic(double value) {
  if (value == 0) return;
  std::uint64_t raw = 0;
  std::memcpy(&raw, &value, sizeof raw);
  constexpr std::uint64_t hidden_bit = std::uint64_t{1} << 52;
  const int biased = static_cast<int>((raw >> 52) & 0x7ff);
  const std::uint64_t digits = (raw & (hidden_bit - 1)) | (biased > 0 ? hidden_bit : 0);
  const int zeros = std::countr_zero(digits);
  mantissa_ = static_cast<Mantissa>(digits >> zeros) * (value < 0 ? -1 : 1);
  exponent_ = std::max(biased, 1) - 1075 + zeros;
}

int ShortDyadic::bits() const {
  const Mantissa magnitude = mantissa_ < 0 ? -mantissa_ : mantissa_;
  const auto high = static_cast<std::uint64_t>(magnitude >> 64);
  return high != 0 ? 128 - std::countl_zero(high)
                   : 64 - std::countl_zero(static_cast<std::uint64_t>(magnitude));
}

ShortDyadic operator+(const ShortDyadic& a, const ShortDyadic& b) {
  if (a.is_zero()) return b;
  if (b.is_zero()) return a;
  const ShortDyadic& coarse = a.exponent_ > b.exponent_ ? a : b;
  const ShortDyadic& fine = a.exponent_ > b.exponent_ ? b : a;
  const int shift = coarse.exponent_ - fine.exponent_;
  if (!a.fits_ || !b.fits_ || std::max(coarse.bits() + shift, fine.bits()) > short_operand_bits) {
    return {0, 0, false};
  }
  return {(coarse.mantissa_ << shift) + fine.mantissa_, fine.exponent_, true};
}

ShortDyadic operator*(const ShortDyadic& a, const ShortDyadic& b) {
  if (a.is_zero() || b.is_zero()) return {0, 0, true};
  if (!a.fits_ || !b.fits_ || a.bits() + b.bits() > short_operand_bits) return {0, 0, false};
  return {a.mantissa_ * b.mantissa_, a.exponent_ + b.exponent_, true};
}

}  // namespace hullscope
