#include "support/rational.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstring>

namespace hullscope::testing {
namespace {

struct Binary {
  std::int64_t digits = 0;
  int exponent = 0;
};

Binary binary_of(double value) {
  Binary binary;
  binary.digits = static_cast<std::int64_t>(std::ldexp(std::frexp(value, &binary.exponent), 53));
  binary.exponent -= 53;
  for (; binary.digits != 0 && binary.digits % 2 == 0; binary.digits /= 2) ++binary.exponent;
  return binary;
}

Rational power_of_two(int exponent) {
  const Integer power = Integer(1) << std::abs(exponent);
  return exponent >= 0 ? Rational(power) : Rational(Integer(1), power);
}

double double_with_bits(std::uint64_t bits) {
  double value = 0;
  std::memcpy(&value, &bits, sizeof value);
  return value;
}

}  // namespace

Scaled scaled(std::span<const double> values) {
  int finest = 1024;
  for (const double value : values)
    finest = value == 0 ? finest : std::min(finest, binary_of(value).exponent);
  Scaled result{{}, power_of_two(finest)};
  for (const double value : values) {
    const Binary binary = binary_of(value);
    result.integers.push_back(value == 0 ? Integer(0)
                                         : binary.digits * (Integer(1) << (binary.exponent - finest)));
  }
  return result;
}

Rational exact(double value) {
  const Binary binary = binary_of(value);
  return Rational(binary.digits) * power_of_two(binary.exponent);
}

double nearest_double(const Rational& value) {
  if (value < 0) return -nearest_double(-value);
  constexpr std::uint64_t infinity = std::uint64_t{0x7ff} << 52;
  // Everything is compared in units of 2^−1074 / denominator.
  const Integer target = numerator(value) << 1074;
  const auto at = [&](std::uint64_t bits) {
    const Binary binary = bits == infinity ? Binary{1, 1024} : binary_of(double_with_bits(bits));
    return Integer((denominator(value) * binary.digits) << (binary.exponent + 1074));
  };
  std::uint64_t low = 0;
  std::uint64_t high = infinity;
  while (high - low > 1) {
    const std::uint64_t middle = low + (high - low) / 2;
    (at(middle) <= target ? low : high) = middle;
  }
  const int side = Integer(2 * target - at(low) - at(high)).sign();
  return double_with_bits(side < 0 || (side == 0 && low % 2 == 0) ? low : high);
}

}  // namespace hullscope::testing
