#pragma once

#include <memory>

namespace hullscope {

/// The last stage of a predicate: an exact m · 2^e with m of any size. Values are immutable and cheap to
/// copy.
class BigDyadic {
 public:
  /// `value` must be finite.
  explicit BigDyadic(double value);

  int sign() const;

  BigDyadic operator-() const;
  friend BigDyadic operator+(const BigDyadic& a, const BigDyadic& b);
  friend BigDyadic operator-(const BigDyadic& a, const BigDyadic& b) { return a + -b; }
  friend BigDyadic operator*(const BigDyadic& a, const BigDyadic& b);

  /// The square root, rounded down to at least `bits` significant bits. The value must not be negative.
  BigDyadic sqrt(int bits) const;

  /// The double nearest to numerator / denominator, ties to even; infinite past the largest double.
  /// The denominator must not be zero.
  friend double rounded_quotient(const BigDyadic& numerator, const BigDyadic& denominator);

 private:
  struct Value;
  explicit BigDyadic(Value value);

  std::shared_ptr<const Value> value_;
};

}  // namespace hullscope
