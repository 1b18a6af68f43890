#pragma once

#include <cfloat>
#include <cmath>

namespace hullscope::objects {

/// A real number within `radius` of `mid`. Unlike an Estimate it can be stored, divided and rooted.
/// Overflow makes the radius infinite or NaN, and such a ball decides nothing.
struct Ball {
  double mid = 0, radius = 0;

  /// Bounds on the magnitude. The margin covers the rounding of the radius itself.
  double least() const { return std::abs(mid) - radius * (1 + 0x1p-30); }
  double most() const { return std::abs(mid) + radius * (1 + 0x1p-30); }
  /// −1 or 1 if all of the ball has that sign, and otherwise 0.
  int sure_sign() const { return least() > 0 ? (mid > 0 ? 1 : -1) : 0; }
};

/// The rounded result of one operation. The floor covers underflow, and is high enough that products of
/// radii stay clear of the slow subnormal range.
inline Ball rounded_ball(double mid, double inherited) {
  return {mid, inherited + std::abs(mid) * DBL_EPSILON + 0x1p-500};
}

inline Ball operator-(Ball a) { return {-a.mid, a.radius}; }
inline Ball operator+(Ball a, Ball b) { return rounded_ball(a.mid + b.mid, a.radius + b.radius); }
inline Ball operator-(Ball a, Ball b) { return rounded_ball(a.mid - b.mid, a.radius + b.radius); }
inline Ball operator*(Ball a, double b) { return rounded_ball(a.mid * b, a.radius * std::abs(b)); }
inline Ball operator*(Ball a, Ball b) {
  return rounded_ball(a.mid * b.mid, (std::abs(a.mid) + a.radius) * b.radius + std::abs(b.mid) * a.radius);
}

inline Ball operator/(Ball a, Ball b) {
  if (!(std::abs(b.mid) > 4 * b.radius)) return {0, INFINITY};
  const double quotient = a.mid / b.mid;
  return rounded_ball(quotient, 1.5 * (a.radius + std::abs(quotient) * b.radius + DBL_MIN) / std::abs(b.mid));
}

/// The number must not be negative, though its ball may reach below zero.
inline Ball square_root(Ball a) {
  if (!(a.mid > 0)) return {0, std::sqrt(a.radius)};
  const double root = std::sqrt(a.mid);
  return rounded_ball(root, a.radius / root);
}

inline Ball difference(double a, double b) { return rounded_ball(a - b, 0); }

}  // namespace hullscope::objects
