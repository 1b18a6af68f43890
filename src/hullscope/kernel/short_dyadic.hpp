#pragma once

namespace hullscope {

/// The second stage of a predicate: an exact m · 2^e with m in 128 bits, and no allocation.
/// It settles grids at any scale. A result that needs more bits is marked uncertain.
class ShortDyadic {
 public:
  /// `value` must be finite.
  explicit ShortDyadic(double value);

  bool certain() const { return fits_; }
  int sign() const { return (mantissa_ > 0) - (mantissa_ < 0); }

  ShortDyadic operator-() const { return {-mantissa_, exponent_, fits_}; }
  friend ShortDyadic operator+(const ShortDyadic& a, const ShortDyadic& b);
  friend ShortDyadic operator-(const ShortDyadic& a, const ShortDyadic& b) { return a + -b; }
  friend ShortDyadic operator*(const ShortDyadic& a, const ShortDyadic& b);

 private:
  friend class BigDyadic;
  __extension__ using Mantissa = __int128;

  ShortDyadic(Mantissa mantissa, int exponent, bool fits)
      : mantissa_(mantissa), exponent_(exponent), fits_(fits) {}
  bool is_zero() const { return fits_ && mantissa_ == 0; }
  int bits() const;

  Mantissa mantissa_ = 0;
  int exponent_ = 0;
  bool fits_ = true;
};

}  // namespace hullscope
