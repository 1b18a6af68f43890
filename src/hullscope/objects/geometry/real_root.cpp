#include "hullscope/objects/geometry/real_root.hpp"

#include <algorithm>
#include <utility>

namespace hullscope::objects {
namespace {

using Remainders = std::vector<Polynomial>;

// Its last member is the greatest common divisor.
Remainders signed_remainders(Polynomial first, Polynomial second) {
  Remainders sequence{std::move(first)};
  while (second.degree() >= 0) {
    Polynomial next = second.degree() == 0 ? Polynomial() : -sequence.back().remainder(second);
    sequence.push_back(std::exchange(second, std::move(next)));
  }
  return sequence;
}

template <class SignOf>
int sign_changes(const Remainders& sequence, SignOf sign_of) {
  int changes = 0;
  int last = 0;
  for (const Polynomial& member : sequence) {
    const int sign = sign_of(member);
    changes += sign * last < 0 ? 1 : 0;
    if (sign != 0) last = sign;
  }
  return changes;
}

int sign_changes_at(const Remainders& sequence, const BigDyadic& t) {
  return sign_changes(sequence, [&](const Polynomial& member) { return member.sign_at(t); });
}

// Whether the ends of an interval have one sign and differ by a factor of at most 4.
bool of_one_size(const BigDyadic& low, const BigDyadic& high) {
  if (high.sign() < 0) return of_one_size(-high, -low);
  return low.sign() > 0 && (low * BigDyadic(4) - high).sign() >= 0;
}

// Halves the range of exponents before the range of values, since roots can be of any size.
BigDyadic dyadic_between(const BigDyadic& low, const BigDyadic& high) {
  const BigDyadic half(0.5);
  if (of_one_size(low, high)) return (low + high) * half;
  if (high.sign() <= 0) return -dyadic_between(-high, -low);
  if (low.sign() < 0) return BigDyadic(0);
  if (low.sign() == 0) return (high - half).sign() > 0 ? half : high * high;
  return (low * high).sqrt(4);
}

}  // namespace

Polynomial::Polynomial(std::vector<BigDyadic> coefficients) : terms_(std::move(coefficients)) {
  while (!terms_.empty() && terms_.back().sign() == 0) terms_.pop_back();
}

int Polynomial::sign_at(const BigDyadic& t) const {
  if (terms_.empty()) return 0;
  BigDyadic value = terms_.back();
  for (int power = degree() - 1; power >= 0; --power) value = value * t + terms_[power];
  return value.sign();
}

int Polynomial::sign_far(int side) const {
  return terms_.empty() ? 0 : terms_.back().sign() * (degree() % 2 == 0 ? 1 : side);
}

Polynomial Polynomial::derivative() const {
  std::vector<BigDyadic> terms;
  for (int power = 1; power <= degree(); ++power) terms.push_back(terms_[power] * BigDyadic(power));
  return Polynomial(std::move(terms));
}

Polynomial Polynomial::operator-() const {
  Polynomial negative = *this;
  for (BigDyadic& term : negative.terms_) term = -term;
  return negative;
}

Polynomial operator+(const Polynomial& a, const Polynomial& b) {
  if (a.degree() < b.degree()) return b + a;
  std::vector<BigDyadic> terms = a.terms_;
  for (int power = 0; power <= b.degree(); ++power) terms[power] = terms[power] + b.terms_[power];
  return Polynomial(std::move(terms));
}

Polynomial operator*(const Polynomial& a, const Polynomial& b) {
  std::vector<BigDyadic> terms(a.terms_.size() + b.terms_.size(), BigDyadic(0));
  for (int i = 0; i <= a.degree(); ++i) {
    for (int j = 0; j <= b.degree(); ++j) terms[i + j] = terms[i + j] + a.terms_[i] * b.terms_[j];
  }
  return Polynomial(std::move(terms));
}

Polynomial Polynomial::remainder(const Polynomial& divisor, Polynomial* quotient) const {
  const BigDyadic sign(divisor.sign_far(1));
  const Polynomial scale(std::vector{divisor.terms_.back() * sign});
  Polynomial rest = *this;
  while (rest.degree() >= divisor.degree()) {
    std::vector<BigDyadic> terms(rest.degree() - divisor.degree(), BigDyadic(0));
    terms.push_back(rest.terms_.back() * sign);
    const Polynomial leading(std::move(terms));
    rest = rest * scale - divisor * leading;
    if (quotient != nullptr) *quotient = *quotient * scale + leading;
  }
  return rest;
}

RealRoot::RealRoot(Polynomial polynomial, BigDyadic low, BigDyadic high)
    : polynomial_(std::move(polynomial)),
      low_(std::move(low)),
      high_(std::move(high)),
      sign_below_(polynomial_.sign_at(low_)) {}

std::vector<RealRoot> RealRoot::all_of(const Polynomial& polynomial) {
  const Remainders sturm = signed_remainders(polynomial, polynomial.derivative());
  Polynomial square_free = polynomial;
  if (sturm.back().degree() > 0) polynomial.remainder(sturm.back(), &(square_free = Polynomial()));

  struct Cut {
    BigDyadic t;
    int changes;
  };
  const auto outer_cut = [&](int side) {
    const int changes = sign_changes(sturm, [&](const Polynomial& member) { return member.sign_far(side); });
    BigDyadic t(2 * side);
    while (polynomial.sign_at(t) == 0 || sign_changes_at(sturm, t) != changes) t = t * t * BigDyadic(side);
    return Cut{t, changes};
  };
  std::vector<RealRoot> roots;
  Cut low = outer_cut(-1);
  for (std::vector<Cut> ahead{outer_cut(1)}; !ahead.empty();) {
    const Cut high = ahead.back();
    if (low.changes - high.changes > 1) {
      // No cut may be a root, so one that would be gives way to a cut on each side of it.
      const BigDyadic middle = dyadic_between(low.t, high.t);
      const auto cut_between = [&](const BigDyadic& from, const BigDyadic& to) {
        BigDyadic t = dyadic_between(from, to);
        while (polynomial.sign_at(t) == 0) t = dyadic_between(from, t);
        ahead.push_back({t, sign_changes_at(sturm, t)});
      };
      const bool is_root = polynomial.sign_at(middle) == 0;
      if (is_root) cut_between(middle, high.t);
      cut_between(low.t, is_root ? middle : high.t);
      continue;
    }
    if (low.changes > high.changes) roots.push_back({square_free, low.t, high.t});
    low = high;
    ahead.pop_back();
  }
  return roots;
}

void RealRoot::split_at(const BigDyadic& middle) {
  const int side = polynomial_.sign_at(middle) * sign_below_;
  if (side >= 0) low_ = middle;
  if (side <= 0) high_ = middle;
}

void RealRoot::narrow(int bits) {
  while (!is_known() && !of_one_size(low_, high_)) split_at(dyadic_between(low_, high_));
  const BigDyadic half(0.5);
  for (int bit = -2; bit < bits && !is_known(); ++bit) split_at((low_ + high_) * half);
}

int RealRoot::sign_of(const Polynomial& other) const {
  if (other.degree() <= 0 || is_known()) return other.sign_at(low_);
  const Remainders sequence =
      signed_remainders(polynomial_, (polynomial_.derivative() * other).remainder(polynomial_));
  return sign_changes_at(sequence, low_) - sign_changes_at(sequence, high_);
}

int RealRoot::compare(const BigDyadic& other) const {
  if (is_known()) return (low_ - other).sign();
  if ((other - low_).sign() <= 0) return 1;
  if ((other - high_).sign() >= 0) return -1;
  return polynomial_.sign_at(other) * sign_below_;
}

int RealRoot::compare(const RealRoot& other) const {
  if (other.is_known()) return compare(other.low_);
  if (compare(other.low_) <= 0) return -1;
  if (compare(other.high_) >= 0) return 1;
  return -sign_of(other.polynomial_) * other.sign_below_;
}

}  // namespace hullscope::objects
