#include <doctest/doctest.h>

#include <array>
#include <cfloat>

#include "hullscope/hullscope.hpp"
#include "hullscope/kernel/exact_sign.hpp"
#include "hullscope/kernel/plane.hpp"
#include "support/rational.hpp"
#include "support/suite.hpp"

namespace hullscope::testing {
namespace {

template <class N>
int certain_sign(N value) {
  return value.certain() ? value.sign() : 2;
}

double any_double(Random& random) {
  const double fraction = random.between(-1, 1);
  return std::ldexp(fraction, static_cast<int>(random.below(2098)) - 1074);
}

}  // namespace

TEST_CASE("each stage of a predicate settles what the one before cannot") {
  const Point2 origin{0, 0};
  CHECK_EQ(certain_sign(area_determinant<Estimate>(origin, {1, 0}, {0, 1})), 1);

  for (const double unit : {1.0, 0x1p-1074, 0x1p980}) {
    const Point2 b{3e8 * unit, 7e8 * unit};
    const Point2 c{9e8 * unit, 21e8 * unit};
    CHECK_FALSE(area_determinant<Estimate>(origin, b, c).certain());
    CHECK_EQ(certain_sign(area_determinant<ShortDyadic>(origin, b, c)), 0);
  }

  const Point2 speck{0, 1e-300};
  CHECK_FALSE(area_determinant<Estimate>(speck, {1, 1}, {2, 2}).certain());
  CHECK_FALSE(area_determinant<ShortDyadic>(speck, {1, 1}, {2, 2}).certain());
  CHECK_EQ(area_determinant<BigDyadic>(speck, {1, 1}, {2, 2}).sign(), 1);
  CHECK(orientation(speck, {1, 1}, {2, 2}) == Turn::left);
}

TEST_CASE("orientation in the plane is exact next to a line, at every scale") {
  for (const double scale : {1.0, 0x1p-1000, 0x1p-530, 0x1p510, 0x1p1018}) {
    int wrong = 0;
    for (int i = 0; i < 32; ++i) {
      for (int j = 0; j < 32; ++j) {
        const Point2 p{(0.5 + i * 0x1p-53) * scale, (0.5 + j * 0x1p-53) * scale};
        wrong += static_cast<int>(orientation(p, {12 * scale, 12 * scale}, {24 * scale, 24 * scale})) !=
                 compare(j, i);
      }
    }
    CHECK_EQ(wrong, 0);
  }
}

TEST_CASE("orientation agrees with integer arithmetic on degenerate input") {
  for (const Case& test : nasty_cases(Problem::hull3d, 400, 24)) {
    const std::vector<Point3> p = test.input.points3();
    const std::vector<Integer> v = scaled(test.input.values()).integers;
    for (std::size_t i = 0; i + 3 < p.size(); ++i) {
      const auto at = [&](std::size_t row, std::size_t axis) {
        return Integer(v[3 * (i + row) + axis] - v[3 * i + axis]);
      };
      const auto minor = [&](std::size_t s, std::size_t t) {
        return Integer(at(1, s) * at(2, t) - at(1, t) * at(2, s));
      };
      const auto flat = [&](std::size_t row) { return Point2{p[i + row].x, p[i + row].y}; };
      CHECK_EQ(static_cast<int>(orientation(flat(0), flat(1), flat(2))), minor(0, 1).sign());
      const Integer volume = at(3, 0) * minor(1, 2) - at(3, 1) * minor(0, 2) + at(3, 2) * minor(0, 1);
      CHECK_EQ(orientation(p[i], p[i + 1], p[i + 2], p[i + 3]), volume.sign());
    }
  }
}

TEST_CASE("quotients are rounded to the nearest double over the whole range") {
  Random random(7);
  for (int trial = 0; trial < 400; ++trial) {
    const std::array v{any_double(random), any_double(random), any_double(random)};
    if (v[2] == 0) continue;
    CHECK_EQ(rounded_quotient(BigDyadic(v[0]), BigDyadic(v[2])), v[0] / v[2]);
    CHECK_EQ(rounded_quotient(BigDyadic(v[0]) * BigDyadic(v[1]), BigDyadic(1)), v[0] * v[1]);
    CHECK_EQ(rounded_quotient(BigDyadic(v[0]) - BigDyadic(v[1]), BigDyadic(v[2])),
             nearest_double((exact(v[0]) - exact(v[1])) / exact(v[2])));
    CHECK_EQ(rounded_quotient(BigDyadic(std::abs(v[0])).sqrt(120), BigDyadic(1)), std::sqrt(std::abs(v[0])));
  }
  CHECK_EQ(rounded_quotient(BigDyadic(DBL_TRUE_MIN), BigDyadic(2)), 0);
  CHECK_EQ(rounded_quotient(BigDyadic(3 * DBL_TRUE_MIN), BigDyadic(2)), 2 * DBL_TRUE_MIN);
}

TEST_CASE("tests are counted, and stopped at the budget") {
  const std::vector<Point2> points{{0, 0}, {1, 0}, {0, 1}};
  TestCounter counter(2);
  Plane plane(points, counter);
  CHECK(plane.turn(0, 1, 2) == Turn::left);
  CHECK(plane.precedes(2, 1));
  CHECK_EQ(counter.tests(), 2);
  CHECK_THROWS_AS(plane.compare(0, 1), BudgetExceeded);
}

TEST_CASE("NaN and infinity are refused with the item's index") {
  CHECK_THROWS_WITH_AS(convex_hull(std::vector<Point2>{{0, 0}, {1, NAN}}), "item 1: a coordinate is NaN",
                       InvalidItem);
  CHECK_THROWS_WITH_AS(convex_hull(std::vector<Point2>{{0, 0}, {1, 1}, {-INFINITY, 0}}),
                       "item 2: a coordinate is infinite", InvalidItem);
}

}  // namespace hullscope::testing
