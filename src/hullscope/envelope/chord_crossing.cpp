#include "hullscope/envelope/chord_crossing.hpp"

#include <cfloat>
#include <cmath>

// The crossing is at x = f.a.x + (f.b.x − f.a.x) · n / d, where n = (g.a − f.a) × (g.b − g.a) and
// d = (f.b − f.a) × (g.b − g.a). Overflow anywhere leaves an infinite or NaN error.
namespace hullscope::envelopes {
namespace {

/// (b − a) × (g.b − g.a), with an error bound that covers four roundings and is at least 3ε times its value.
struct RoughCross {
  RoughCross(Point2 a, Point2 b, const Segment& g) {
    const double plus = (b.x - a.x) * (g.b.y - g.a.y);
    const double minus = (b.y - a.y) * (g.b.x - g.a.x);
    value = plus - minus;
    error = 3 * DBL_EPSILON * (std::abs(plus) + std::abs(minus)) + DBL_MIN;
  }
  double value, error;
};

/// A sum of two doubles. Barring underflow, a product is within 2⁻¹⁰² of itself, and a difference within
/// 2⁻¹⁰² of the sum of its operands' magnitudes.
struct TwoDoubles {
  double high, low;
};

// Knuth's error-free sum.
TwoDoubles exact_sum(double a, double b) {
  const double sum = a + b;
  const double from_b = sum - a;
  return {sum, (a - (sum - from_b)) + (b - from_b)};
}

TwoDoubles halves_of(double value) {
  const double spread = value * (0x1p27 + 1);
  const double high = spread - (spread - value);
  return {high, value - high};
}

TwoDoubles operator-(TwoDoubles a, TwoDoubles b) {
  const TwoDoubles head = exact_sum(a.high, -b.high);
  return exact_sum(head.high, head.low + (a.low - b.low));
}

// Dekker's error-free product of the high parts, and the two cross terms.
TwoDoubles operator*(TwoDoubles a, TwoDoubles b) {
  const TwoDoubles p = halves_of(a.high), q = halves_of(b.high);
  const double product = a.high * b.high;
  const double lost = ((p.high * q.high - product) + p.high * q.low + p.low * q.high) + p.low * q.low;
  return {product, lost + (a.high * b.low + a.low * b.high)};
}

TwoDoubles fine_cross(Point2 a, Point2 b, const Segment& g) {
  return exact_sum(b.x, -a.x) * exact_sum(g.b.y, -g.a.y) - exact_sum(b.y, -a.y) * exact_sum(g.b.x, -g.a.x);
}

}  // namespace

// If d is known within a quarter, n / d is known within 4/3 (n.error + |n / d| d.error) / |d|. The factor 2
// leaves 2ε |n / d| for three roundings in the step, and the last two terms cover the sum and underflow.
NearX near_crossing(const Segment& f, const Segment& g) {
  const RoughCross n(f.a, g.a, g), d(f.a, f.b, g);
  if (!(std::abs(d.value) > 4 * d.error)) return {0, HUGE_VAL};
  const double width = f.b.x - f.a.x;
  const double fraction = n.value / d.value;
  const double doubt = 2 * (n.error + std::abs(fraction) * d.error) / std::abs(d.value) + 0x1p-500;
  const double x = f.a.x + width * fraction;
  return {x, std::abs(width) * doubt + std::abs(x) * DBL_EPSILON + DBL_MIN};
}

// The crossing is at x + r / d for any x, where r = (f.b.x − f.a.x) n − (x − f.a.x) d. Four operations deep,
// r is off by under 2⁻⁹⁹ of its terms' magnitudes. The rough errors are over 2⁻⁵¹ of those of n and d, and at
// least DBL_MIN, so 2⁻⁴⁴ of them covers that and the underflow inside n and d. The quotient is bounded as
// above. Rounding keeps order, so if both ends of the range round to one double, the crossing does too.
std::optional<double> nearest_crossing(const Segment& f, const Segment& g) {
  const RoughCross n(f.a, g.a, g), d(f.a, f.b, g);
  if (!(std::abs(d.value) > 4 * d.error)) return std::nullopt;
  const TwoDoubles width = exact_sum(f.b.x, -f.a.x);
  const double x = f.a.x + width.high * (n.value / d.value);
  const TwoDoubles step = exact_sum(x, -f.a.x);
  const double r = (width * fine_cross(f.a, g.a, g) - step * fine_cross(f.a, f.b, g)).high;
  const double r_error = (std::abs(width.high) * n.error + std::abs(step.high) * d.error) * 0x1p-44 + DBL_MIN;
  const double shift = r / d.value;
  const double error = 2 * (r_error + std::abs(shift) * d.error) / std::abs(d.value) + DBL_MIN;
  const double nearest = x + (shift - error);
  if (nearest != x + (shift + error) || !std::isfinite(nearest)) return std::nullopt;
  return nearest;
}

}  // namespace hullscope::envelopes
