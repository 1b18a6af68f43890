#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "hullscope/kernel/big_dyadic.hpp"

namespace hullscope {

/// An exact sum of products of two finite doubles, at one integer multiplication a term.
/// It is a fixed-point number in base 256 that spans every such product, with carries put off.
class ProductSum {
 public:
  /// A finite double, taken apart once for all the products that it is in: mantissa · 2^(place − 1074).
  struct Factor {
    explicit Factor(double value) {
      std::int64_t bits;
      std::memcpy(&bits, &value, sizeof bits);
      const unsigned exponent = (bits >> 52) & 0x7ff;
      const std::int64_t normal = exponent != 0;
      const std::int64_t magnitude = (bits & ((std::int64_t{1} << 52) - 1)) | normal << 52;
      const std::int64_t sign = bits >> 63;
      mantissa = (magnitude ^ sign) - sign;
      place = exponent - static_cast<unsigned>(normal);
    }

    std::int64_t mantissa;
    unsigned place;
  };

  void add(Factor a, Factor b) {
    const unsigned place = a.place + b.place;
    const std::int64_t shifted = a.mantissa << place % 8;
    digits_[place / 8] += static_cast<Digit>(shifted) * b.mantissa;
    if (++terms_ % terms_between_carries == 0) carry();
  }

  /// Adds a · (b − c). That is one term if b and c have one exponent, as neighbours mostly do.
  void add_difference(Factor a, Factor b, Factor c) {
    c.mantissa = -c.mantissa;
    if (b.place == c.place) {
      b.mantissa += c.mantissa;
    } else {
      add(a, c);
    }
    add(a, b);
  }

  BigDyadic total() const;

 private:
  __extension__ using Digit = __int128;

  /// Leaves every digit but the last in [0, 256).
  void carry();

  /// A term is below 2^114, so this many fit in a digit.
  static constexpr std::size_t terms_between_carries = 4096;
  /// Terms reach digit 511. The rest take the carries of 2^64 of the largest.
  std::array<Digit, 540> digits_{};
  std::size_t terms_ = 0;
};

}  // namespace hullscope
