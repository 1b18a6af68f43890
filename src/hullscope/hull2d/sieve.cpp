#include "hullscope/hull2d/sieve.hpp"

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <limits>

#include "hullscope/hull2d/chains.hpp"

namespace hullscope {
namespace {

constexpr double unbounded = std::numeric_limits<double>::infinity();

// Follows one chain of a polygon from left to right.
class ChainFollower {
 public:
  ChainFollower(std::span<const Point2> polygon, Chain chain, TestCounter& counter)
      : polygon_(polygon), outward_(outward(chain)), counter_(counter) {}

  /// A y such that (x, y) is on the chain or on its inner side; infinitely far inwards if none is found.
  /// x must be at least the polygon's least x and below its greatest.
  double inner_height(double x) {
    for (; corner(edge_ + 1).x <= x; ++edge_) counter_.count();
    for (; corner(edge_).x > x; --edge_) counter_.count();
    counter_.count(4);
    const Point2 a = corner(edge_), b = corner(edge_ + 1);
    if (a.y == b.y) return a.y;
    const double estimate = a.y + (b.y - a.y) * ((x - a.x) / (b.x - a.x));
    const double y = estimate - outward_ * (std::abs(b.y - a.y) * 0x1p-40 + std::abs(estimate) * DBL_EPSILON);
    return std::isfinite(y) && outward_ * cross_sign(a, b, a, {x, y}) <= 0 ? y : -outward_ * unbounded;
  }

 private:
  Point2 corner(std::size_t step) const {
    return polygon_[outward_ < 0 || step == 0 ? step : polygon_.size() - step];
  }

  std::span<const Point2> polygon_;
  int outward_;
  TestCounter& counter_;
  std::size_t edge_ = 0;
};

}  // namespace

Sieve::Sieve(std::span<const Point2> polygon, std::size_t columns, TestCounter& counter)
    : last_place_(rounder + static_cast<double>(columns)), ranges_(columns + 1, {unbounded, -unbounded}) {
  if (polygon.size() < 3) return;
  const double least = polygon.front().x;
  double greatest = least;
  for (const Point2 corner : polygon) greatest = std::max(greatest, corner.x);
  counter.count(polygon.size());
  const double width = (greatest - least) / static_cast<double>(columns);
  if (!std::isnormal(width)) return;
  origin_ = least;
  scale_ = 1 / width;

  ChainFollower lower(polygon, Chain::lower, counter), upper(polygon, Chain::upper, counter);
  for (std::size_t k = 1; k < columns; ++k) {
    const double middle = least + static_cast<double>(k) * width;
    const double reach = 0.501 * width + std::abs(middle) * DBL_EPSILON;
    const double left = middle - reach, right = middle + reach;
    counter.count(4);
    if (!(least <= left && right < greatest && column(left) < k && k < column(right))) continue;
    const double low_left = lower.inner_height(left), high_left = upper.inner_height(left);
    ranges_[k] = {std::max(low_left, lower.inner_height(right)),
                  std::min(high_left, upper.inner_height(right))};
    counter.count(2);
  }
}

}  // namespace hullscope
