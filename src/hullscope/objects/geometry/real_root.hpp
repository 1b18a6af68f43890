#pragma once

#include <vector>

#include "hullscope/kernel/big_dyadic.hpp"

namespace hullscope::objects {

/// A polynomial in one variable with exact coefficients.
class Polynomial {
 public:
  Polynomial() = default;
  /// The constant term comes first.
  explicit Polynomial(std::vector<BigDyadic> coefficients);
  explicit Polynomial(double constant) : Polynomial(std::vector{BigDyadic(constant)}) {}

  /// −1 for the zero polynomial.
  int degree() const { return static_cast<int>(terms_.size()) - 1; }
  int sign_at(const BigDyadic& t) const;
  /// The sign towards −∞ (side = −1) or +∞ (side = 1).
  int sign_far(int side) const;
  Polynomial derivative() const;

  Polynomial operator-() const;
  friend Polynomial operator+(const Polynomial& a, const Polynomial& b);
  friend Polynomial operator-(const Polynomial& a, const Polynomial& b) { return a + -b; }
  friend Polynomial operator*(const Polynomial& a, const Polynomial& b);

  /// The remainder and, if asked for, the quotient, both times one positive number.
  Polynomial remainder(const Polynomial& divisor, Polynomial* quotient = nullptr) const;

 private:
  std::vector<BigDyadic> terms_;
};

/// An algebraic number: the only root of a square-free polynomial between two numbers that are not roots.
/// The two become equal if narrowing hits the root.
class RealRoot {
 public:
  /// The distinct real roots of a polynomial other than zero, in increasing order, by Sturm's theorem.
  static std::vector<RealRoot> all_of(const Polynomial& polynomial);

  const BigDyadic& low() const { return low_; }
  const BigDyadic& high() const { return high_; }

  /// Narrows the interval to at most 2^−bits of its width, and of the root's magnitude.
  void narrow(int bits);
  /// The exact sign of a polynomial at this number, by a Tarski query.
  int sign_of(const Polynomial& other) const;
  /// Exact: −1, 0 or 1.
  int compare(const BigDyadic& other) const;
  int compare(const RealRoot& other) const;

 private:
  RealRoot(Polynomial polynomial, BigDyadic low, BigDyadic high);
  bool is_known() const { return (high_ - low_).sign() == 0; }
  void split_at(const BigDyadic& middle);

  Polynomial polynomial_;
  BigDyadic low_, high_;
  int sign_below_;
};

}  // namespace hullscope::objects
