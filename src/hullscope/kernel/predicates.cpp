#include "hullscope/kernel/predicates.hpp"

#include <cstdint>
#include <cstring>

#include "hullscope/kernel/exact_sign.hpp"

namespace hullscope {

namespace {

// Subtracting a rounded difference from the larger operand is exact, so one of these would show an error.
bool is_exact_difference(double from, double to) {
  const double difference = to - from;
  return to - difference == from && from + difference == to;
}

// The product of two such values has at most 52 bits.
bool has_26_bits(double value) {
  std::uint64_t bits;
  std::memcpy(&bits, &value, sizeof bits);
  return bits % (1 << 27) == 0;
}

}  // namespace

// Most ties come from edges along an axis and from grids, and doubles alone settle those.
int staged_cross_sign(Point2 a, Point2 b, Point2 c, Point2 d) {
  if ((a.x == b.x || c.y == d.y) && (a.y == b.y || c.x == d.x)) return 0;
  if (is_exact_difference(a.x, b.x) && is_exact_difference(a.y, b.y) && is_exact_difference(c.x, d.x) &&
      is_exact_difference(c.y, d.y)) {
    const Point2 u{b.x - a.x, b.y - a.y}, v{d.x - c.x, d.y - c.y};
    const double plus = u.x * v.y, minus = u.y * v.x;
    // Rounding keeps order, so products that differ once rounded differ the same way exactly.
    if (plus != minus) return compare(plus, minus);
    const bool in_range = std::abs(plus) > DBL_MIN && std::abs(plus) <= DBL_MAX;
    if (in_range && has_26_bits(u.x) && has_26_bits(u.y) && has_26_bits(v.x) && has_26_bits(v.y)) return 0;
  }
  return exact_sign([&]<class N>() {
    return (N(b.x) - N(a.x)) * (N(d.y) - N(c.y)) - (N(b.y) - N(a.y)) * (N(d.x) - N(c.x));
  });
}

int orientation(const Point3& a, const Point3& b, const Point3& c, const Point3& d) {
  return exact_sign([&]<class N>() { return volume_determinant<N>(a, b, c, d); });
}

}  // namespace hullscope
