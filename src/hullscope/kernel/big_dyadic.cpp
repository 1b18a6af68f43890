#include "hullscope/kernel/big_dyadic.hpp"

#include <algorithm>
#include <boost/multiprecision/cpp_int.hpp>
#include <cmath>
#include <cstdint>

#include "hullscope/kernel/short_dyadic.hpp"

namespace hullscope {
namespace {

using BigInteger =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

int bit_length(const BigInteger& positive) { return static_cast<int>(msb(positive)) + 1; }

}  // namespace

struct BigDyadic::Value {
  BigInteger mantissa;
  int exponent;
};

BigDyadic::BigDyadic(Value value) : value_(std::make_shared<const Value>(std::move(value))) {}

BigDyadic::BigDyadic(double value) {
  const ShortDyadic parts(value);
  value_ = std::make_shared<const Value>(Value{static_cast<std::int64_t>(parts.mantissa_), parts.exponent_});
}

int BigDyadic::sign() const { return value_->mantissa.sign(); }

BigDyadic BigDyadic::operator-() const { return BigDyadic(Value{-value_->mantissa, value_->exponent}); }

BigDyadic operator+(const BigDyadic& a, const BigDyadic& b) {
  if (a.sign() == 0) return b;
  if (b.sign() == 0) return a;
  const bool a_is_coarse = a.value_->exponent > b.value_->exponent;
  const BigDyadic::Value& coarse = a_is_coarse ? *a.value_ : *b.value_;
  const BigDyadic::Value& fine = a_is_coarse ? *b.value_ : *a.value_;
  return BigDyadic(BigDyadic::Value{(coarse.mantissa << (coarse.exponent - fine.exponent)) + fine.mantissa,
                                    fine.exponent});
}

BigDyadic operator*(const BigDyadic& a, const BigDyadic& b) {
  return BigDyadic(
      BigDyadic::Value{a.value_->mantissa * b.value_->mantissa, a.value_->exponent + b.value_->exponent});
}

BigDyadic BigDyadic::sqrt(int bits) const {
  if (sign() == 0) return *this;
  int shift = std::max(0, 2 * bits - bit_length(value_->mantissa));
  if ((value_->exponent - shift) % 2 != 0) ++shift;
  const BigInteger square = value_->mantissa << shift;
  // Newton's iteration from above decreases until it reaches the floor of the root.
  BigInteger root = BigInteger(1) << (bit_length(square) + 1) / 2;
  for (BigInteger next; (next = (root + square / root) >> 1) < root;) root = next;
  return BigDyadic(Value{root, (value_->exponent - shift) / 2});
}

double rounded_quotient(const BigDyadic& numerator, const BigDyadic& denominator) {
  if (numerator.sign() == 0) return 0;
  BigInteger top = abs(numerator.value_->mantissa);
  BigInteger bottom = abs(denominator.value_->mantissa);
  // Scale so that the integer quotient has 55 or 56 bits: a double's 53 and more to round by.
  const int scale = 55 + bit_length(bottom) - bit_length(top);
  (scale > 0 ? top : bottom) <<= std::abs(scale);
  BigInteger quotient;
  BigInteger remainder;
  divide_qr(top, bottom, quotient, remainder);
  const int exponent = numerator.value_->exponent - denominator.value_->exponent - scale;
  const int dropped = std::min(60, std::max(bit_length(quotient) - 53, -1074 - exponent));

  const auto digits = quotient.convert_to<std::uint64_t>();
  const std::uint64_t half = std::uint64_t{1} << (dropped - 1);
  const std::uint64_t tail = digits & (2 * half - 1);
  std::uint64_t kept = digits >> dropped;
  if (tail > half || (tail == half && (remainder != 0 || kept % 2 == 1))) ++kept;
  return numerator.sign() * denominator.sign() * std::ldexp(static_cast<double>(kept), exponent + dropped);
}

}  // namespace hullscope
