#pragma once

#include <cfloat>
#include <cmath>

namespace hullscope {

/// The first stage of a predicate: a double with a bound on its distance from the exact value.
/// Overflow makes the bound infinite or NaN, which leaves the sign uncertain.
class Estimate {
 public:
  explicit Estimate(double exact) : value_(exact) {}

  /// The margin covers the rounding of the bound itself, for up to a million operations.
  bool certain() const { return std::abs(value_) > error_ * (1 + 0x1p-30); }
  int sign() const { return (value_ > 0) - (value_ < 0); }

  Estimate operator-() const { return {-value_, error_}; }
  friend Estimate operator+(Estimate a, Estimate b) {
    const double sum = a.value_ + b.value_;
    return {sum, a.error_ + b.error_ + std::abs(sum) * DBL_EPSILON};
  }
  friend Estimate operator-(Estimate a, Estimate b) { return a + -b; }
  friend Estimate operator*(Estimate a, Estimate b) {
    const double product = a.value_ * b.value_;
    const double inherited = (std::abs(a.value_) + a.error_) * b.error_ + std::abs(b.value_) * a.error_;
    // DBL_MIN covers whatever the product and the terms of its bound lose to underflow.
    return {product, inherited + std::abs(product) * DBL_EPSILON + DBL_MIN};
  }

 private:
  Estimate(double value, double error) : value_(value), error_(error) {}

  double value_;
  double error_ = 0;
};

}  // namespace hullscope
