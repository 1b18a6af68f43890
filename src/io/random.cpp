#include "io/random.hpp"

#include <cmath>
#include <numbers>

namespace hullscope {
namespace {

// ln x = 2 artanh((x − 1) / (x + 1)), after taking out the power of two.
double portable_log(double positive) {
  int exponent = 0;
  const double fraction = std::frexp(positive, &exponent);
  const double ratio = (fraction - 1) / (fraction + 1);
  double series = 0;
  for (int odd = 35; odd >= 1; odd -= 2) series = series * ratio * ratio + 1.0 / odd;
  return 2 * ratio * series + exponent * std::numbers::ln2;
}

}  // namespace

std::uint64_t Random::next() {
  std::uint64_t mixed = state_ += 0x9e3779b97f4a7c15;
  mixed = (mixed ^ (mixed >> 30)) * 0xbf58476d1ce4e5b9;
  mixed = (mixed ^ (mixed >> 27)) * 0x94d049bb133111eb;
  return mixed ^ (mixed >> 31);
}

double Random::between(double low, double high) {
  return low + (high - low) * (static_cast<double>(next() >> 11) * 0x1p-53);
}

Point2 Random::in_disk() {
  while (true) {
    const Point2 point{between(-1, 1), between(-1, 1)};
    const double square = point.x * point.x + point.y * point.y;
    if (square > 0 && square < 1) return point;
  }
}

// Marsaglia's polar method.
double Random::gaussian() {
  const Point2 point = in_disk();
  const double square = point.x * point.x + point.y * point.y;
  return point.x * std::sqrt(-2 * portable_log(square) / square);
}

Point2 on_unit_circle(double turns) {
  const double angle = 2 * std::numbers::pi * (turns - std::floor(turns + 0.5));
  double cosine = 1;
  double sine = 1;
  for (int even = 30; even >= 2; even -= 2) {
    cosine = 1 - cosine * angle * angle / (even * (even - 1));
    sine = 1 - sine * angle * angle / (even * (even + 1));
  }
  return {cosine, sine * angle};
}

}  // namespace hullscope
