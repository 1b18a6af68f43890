#include "hullscope/objects/measure.hpp"

#include <algorithm>
#include <numbers>
#include <vector>

#include "hullscope/kernel/big_dyadic.hpp"
#include "hullscope/objects/geometry/ovals.hpp"

namespace hullscope::objects {
namespace {

// The integral of √(1 − m sin²) from 0 to an angle within a quarter turn, through Carlson's forms R_F and
// R_D. Each duplication brings x, y and z four times closer, until both forms are powers of their common
// value.
double quarter_elliptic_integral(double angle, double m) {
  const double sine = std::sin(angle);
  double x = std::cos(angle) * std::cos(angle);
  double y = x + (1 - m) * sine * sine;
  double z = 1;
  double sum = 0;
  double weight = 1;
  for (int step = 0; step < 32; ++step, weight /= 4) {
    const double shift = std::sqrt(x * y) + std::sqrt(y * z) + std::sqrt(z * x);
    sum += weight / (std::sqrt(z) * (z + shift));
    x = (x + shift) / 4;
    y = (y + shift) / 4;
    z = (z + shift) / 4;
  }
  return sine / std::sqrt(z) - m * sine * sine * sine * (sum + weight / (3 * z * std::sqrt(z)));
}

double elliptic_integral(double angle, double m) {
  const double half_turns = std::round(angle / std::numbers::pi);
  return 2 * half_turns * quarter_elliptic_integral(std::numbers::pi / 2, m) +
         quarter_elliptic_integral(angle - half_turns * std::numbers::pi, m);
}

// The length of the curve u cos φ + v sin φ over `sweep` radians from `start`, for values near 1.
double oval_arc_length(const Oval& oval, double start, double sweep) {
  if (oval.is_disk()) return oval.u.x * std::abs(sweep);
  const auto dot = [](Point2 a, Point2 b) { return a.x * b.x + a.y * b.y; };
  const double excess = (dot(oval.v, oval.v) - dot(oval.u, oval.u)) / 2;
  const double swing = std::hypot(excess, dot(oval.u, oval.v));
  const double major_squared = dot(oval.u, oval.u) + excess + swing;
  const double from = start - std::atan2(-dot(oval.u, oval.v), excess) / 2;
  const double m = std::min(1.0, 2 * swing / major_squared);
  return std::sqrt(major_squared) * std::abs(elliptic_integral(from + sweep, m) - elliptic_integral(from, m));
}

struct ExactPoint {
  BigDyadic x, y;
};

ExactPoint point_on(const Oval& oval, Point2 parameter) {
  const auto coordinate = [&](double centre, double u, double v) {
    return BigDyadic(centre) + BigDyadic(u) * BigDyadic(parameter.x) + BigDyadic(v) * BigDyadic(parameter.y);
  };
  return {coordinate(oval.centre.x, oval.u.x, oval.v.x), coordinate(oval.centre.y, oval.u.y, oval.v.y)};
}

BigDyadic exact_cross(const ExactPoint& a, const ExactPoint& b) { return a.x * b.y - a.y * b.x; }

}  // namespace

// The area is that of the polygon of all contacts, and of the cap that each stretch adds to its chord.
Measures measure(std::span<const Stretch> stretches) {
  const BigDyadic one(1);
  BigDyadic twice_area(0);
  BigDyadic curved(0);
  double straight = 0;
  const Stretch& last = stretches.back();
  ExactPoint previous = point_on(last.oval, contact_parameter(last.oval, last.to));
  for (const Stretch& stretch : stretches) {
    const Oval& oval = stretch.oval;
    const Point2 from = contact_parameter(oval, stretch.from);
    const Point2 to = contact_parameter(oval, stretch.to);
    const ExactPoint start = point_on(oval, from);
    twice_area = twice_area + exact_cross(previous, start);
    straight +=
        std::hypot(rounded_quotient(start.x - previous.x, one), rounded_quotient(start.y - previous.y, one));
    previous = oval.is_point() ? start : point_on(oval, to);
    if (oval.is_point()) continue;

    const BigDyadic axes =
        exact_cross({BigDyadic(oval.u.x), BigDyadic(oval.u.y)}, {BigDyadic(oval.v.x), BigDyadic(oval.v.y)});
    const double sweep =
        axes.sign() * std::atan2(std::abs(from.x * to.y - from.y * to.x), from.x * to.x + from.y * to.y);
    twice_area = twice_area + exact_cross(start, previous) + axes * BigDyadic(sweep - std::sin(sweep));
    int exponent = 0;
    const double length = oval_arc_length(unit_sized(oval, exponent), std::atan2(from.y, from.x), sweep);
    curved = curved + BigDyadic(length) * BigDyadic(std::ldexp(1, exponent));
  }
  return {std::max(0.0, rounded_quotient(twice_area, BigDyadic(2))),
          straight + rounded_quotient(curved, one)};
}

}  // namespace hullscope::objects
