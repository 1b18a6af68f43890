// The tuned path, at sizes that reach the sieve, the buckets and the threads.
#include "hullscope/hull2d/auto.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <utility>

#include "hullscope/hull2d/hull2.hpp"
#include "hullscope/hull2d/monotone.hpp"
#include "hullscope/hull2d/sieve.hpp"
#include "hullscope/kernel/product_sum.hpp"
#include "hullscope/schemes/buckets.hpp"
#include "hullscope/schemes/parallel.hpp"
#include "io/random.hpp"

namespace hullscope::testing {
namespace {

using Cloud = std::vector<Point2>;

struct CloudShape {
  std::string name;
  std::function<Point2(Random&)> draw;

  Cloud cloud(std::size_t count, std::uint64_t seed) const {
    Random random(seed);
    Cloud points(count);
    for (Point2& point : points) point = draw(random);
    return points;
  }
};

double ulps_away(double value, int ulps) {
  for (int i = 0; i < std::abs(ulps); ++i) value = std::nextafter(value, ulps * HUGE_VAL);
  return value;
}

Point2 jostled(Point2 point, Random& random) {
  return {ulps_away(point.x, static_cast<int>(random.below(3)) - 1),
          ulps_away(point.y, static_cast<int>(random.below(3)) - 1)};
}

Point2 near_an_edge(const Cloud& polygon, Random& random) {
  const std::size_t edge = random.below(polygon.size());
  const Point2 a = polygon[edge], b = polygon[(edge + 1) % polygon.size()];
  const double along = random.below(1025) / 1024.0;
  return jostled({a.x * (1 - along) + b.x * along, a.y * (1 - along) + b.y * along}, random);
}

double of_any_size(Random& random) {
  const double mantissa = random.between(-1, 1);
  return std::ldexp(mantissa, static_cast<int>(random.below(2099)) - 1075);
}

// Draws from the unit disk, and maps the point.
CloudShape mapped_disk(const char* name, Point2 (*map)(Point2)) {
  return {name, [=](Random& random) { return map(random.in_disk()); }};
}

const CloudShape plain_disk = mapped_disk("disk", [](Point2 p) { return p; });
const CloudShape plain_circle{"circle", [](Random& r) { return on_unit_circle(r.between(0, 1)); }};

const std::vector<CloudShape> ordinary_shapes{
    plain_disk,
    plain_circle,
    {"gaussian",
     [](Random& r) {
       return Point2{r.gaussian(), r.gaussian()};
     }},
    {"small grid",
     [](Random& r) {
       return Point2{-1.0 * r.below(3), -1.0 * r.below(3)};
     }},
    {"signed zeros",
     [](Random& r) {
       return Point2{std::round(r.between(-0.5, 2)), std::round(r.between(-1, 0.5))};
     }},
    {"repeats on a circle", [](Random& r) { return on_unit_circle(r.below(300) / 300.0); }},
    {"one ulp from an edge",
     [](Random& r) {
       return near_an_edge({{1, 1}, {5, 1}, {7, 4}, {7, 9}, {1.5, 6}}, r);
     }},
    {"clusters within clusters",
     [](Random& r) {
       const double mantissa = 1 + r.below(9) * 0x1p-52;
       const double x = std::ldexp(mantissa, -static_cast<int>(r.below(90)));
       return Point2{x, x * x};
     }},
    {"a crowd beside an outlier",
     [](Random& r) {
       const double x = r.below(400) == 0 ? r.between(-1, 1) : r.between(0, 1e-9);
       return Point2{x, x * x};
     }},
    mapped_disk("rounded disk",
                [](Point2 p) {
                  return Point2{std::round(40 * p.x), std::round(40 * p.y)};
                }),
    mapped_disk("offset",
                [](Point2 p) {
                  return Point2{1e9 + p.x, p.y - 1e12};
                }),
    mapped_disk("offset of a few ulps",
                [](Point2 p) {
                  return Point2{0x1p52 + 30 * p.x, 9 * p.y - 0x1p52};
                }),
    mapped_disk("flat sliver",
                [](Point2 p) {
                  return Point2{p.x, 1 + 1e-14 * p.y};
                }),
    mapped_disk("upright sliver",
                [](Point2 p) {
                  return Point2{1 + 1e-15 * p.x, p.y};
                }),
    mapped_disk("slanted sliver",
                [](Point2 p) {
                  return Point2{p.x, 0.7 * p.x + 1e-13 * p.y};
                }),
    mapped_disk("slanted line",
                [](Point2 p) {
                  return Point2{p.x, -2 * p.x};
                }),
    mapped_disk("upright line",
                [](Point2 p) {
                  return Point2{3, p.y};
                }),
    mapped_disk("heavy tails",
                [](Point2 p) {
                  return Point2{1 / (p.x * p.x * p.x), 1 / p.y};
                }),
    mapped_disk("one point",
                [](Point2) {
                  return Point2{2, 5};
                }),
};

// Nearly every predicate on these needs big integers.
const std::vector<CloudShape> extreme_shapes{
    mapped_disk("widest",
                [](Point2 p) {
                  return Point2{DBL_MAX * p.x, DBL_MAX * p.y};
                }),
    mapped_disk("tallest",
                [](Point2 p) {
                  return Point2{p.x, DBL_MAX * p.y};
                }),
    mapped_disk("huge",
                [](Point2 p) {
                  return Point2{1e300 * p.x, 1e300 * p.y};
                }),
    mapped_disk("tiny",
                [](Point2 p) {
                  return Point2{1e-300 * p.x, 1e-300 * p.y};
                }),
    mapped_disk("subnormal",
                [](Point2 p) {
                  return Point2{1e-321 * p.x, 1e-321 * p.y};
                }),
    {"every size",
     [](Random& r) {
       return Point2{of_any_size(r), of_any_size(r)};
     }},
};

std::vector<Index> scanned_hull(const Cloud& points) {
  TestCounter counter;
  Plane plane(points, counter);
  ScanObserver silent;
  return monotone(plane, silent);
}

Cloud corners_of(const Cloud& points) {
  Cloud corners;
  for (const Index corner : scanned_hull(points)) corners.push_back(points[corner]);
  return corners;
}

void check_in_three_orders(Cloud points) {
  CHECK(convex_hull(points).vertices == scanned_hull(points));
  std::stable_sort(points.begin(), points.end(), [](Point2 a, Point2 b) { return a.y > b.y; });
  CHECK(convex_hull(points).vertices == scanned_hull(points));
  std::stable_sort(points.begin(), points.end(), [](Point2 a, Point2 b) { return a.x < b.x; });
  CHECK(convex_hull(points).vertices == scanned_hull(points));
}

// Moves a discarded point along one axis, by bisection, to where the sieve is about to keep it.
Point2 at_frontier(const Sieve& sieve, Point2 point, double Point2::*axis, double kept) {
  for (int step = 0; step < 80; ++step) {
    Point2 middle = point;
    middle.*axis = point.*axis / 2 + kept / 2;
    (sieve.keeps(middle) ? kept : point.*axis) = middle.*axis;
  }
  return point;
}

// Returns how many probes the sieve of the polygon discards. It checks those, and some corners of their
// ranges.
std::size_t checked_discards(const Cloud& polygon, std::size_t columns, Cloud probes) {
  TestCounter counter;
  const Sieve sieve(polygon, columns, counter);
  const auto discards =
      std::count_if(probes.begin(), probes.end(), [&](Point2 p) { return !sieve.keeps(p); });
  for (std::size_t i = 0; i < 60; ++i) {
    if (sieve.keeps(probes[i])) continue;
    for (const Point2 corner : polygon) {
      probes.push_back(
          at_frontier(sieve, at_frontier(sieve, probes[i], &Point2::y, corner.y), &Point2::x, corner.x));
    }
  }
  std::vector<std::uint64_t> marks((probes.size() + 63) / 64);
  sieve.mark_kept(probes, marks.data());
  std::size_t wrong_marks = 0, wrong_discards = 0;
  for (std::size_t i = 0; i < probes.size(); ++i) {
    wrong_marks += sieve.keeps(probes[i]) != ((marks[i / 64] >> i % 64 & 1) != 0);
    if (sieve.keeps(probes[i])) continue;
    for (std::size_t edge = 0; edge < polygon.size(); ++edge) {
      wrong_discards +=
          orientation(polygon[edge], polygon[(edge + 1) % polygon.size()], probes[i]) != Turn::left;
    }
  }
  CHECK_EQ(wrong_marks, 0);
  CHECK_EQ(wrong_discards, 0);
  return discards;
}

double tests_per_point(const Cloud& points, unsigned threads = 1) {
  TestCounter counter;
  sifted_hull(points, counter, threads);
  return static_cast<double>(counter.tests()) / static_cast<double>(points.size());
}

}  // namespace

TEST_CASE("auto in the plane agrees with the scan on large, sorted, offset, thin and extreme input") {
  for (const CloudShape& shape : ordinary_shapes) {
    CAPTURE(shape.name);
    check_in_three_orders(shape.cloud(1024, 1));
    const Cloud large = shape.cloud(20011, 2);
    CHECK(convex_hull(large).vertices == scanned_hull(large));
  }
  for (const CloudShape& shape : {plain_disk, plain_circle}) check_in_three_orders(shape.cloud(20011, 3));
  for (const CloudShape& shape : extreme_shapes) {
    CAPTURE(shape.name);
    check_in_three_orders(shape.cloud(1500, 4));
  }
}

TEST_CASE("auto in the plane keeps a corner that is one ulp outside a full square, wherever it is listed") {
  Cloud points = mapped_disk("square", [](Point2 p) {
                   return Point2{std::clamp(3 * p.x, -1.0, 1.0), std::clamp(3 * p.y, -1.0, 1.0)};
                 }).cloud(2051, 1);
  const double past = ulps_away(1, 1);
  for (const Point2 corner : {Point2{0.3, past}, {0.3, -past}, {past, 0.3}, {-past, 0.3}}) {
    for (const Index place : {0, 1, 2, 3, 63, 64, 1000, 2050}) {
      const Point2 replaced = std::exchange(points[place], corner);
      const std::vector<Index> vertices = convex_hull(points).vertices;
      CHECK_EQ(vertices.size(), 5);
      CHECK_EQ(std::count(vertices.begin(), vertices.end(), place), 1);
      points[place] = replaced;
    }
  }
}

TEST_CASE("the sieve discards only points strictly inside, and its vector code agrees") {
  for (const auto* shapes : {&ordinary_shapes, &extreme_shapes}) {
    for (const CloudShape& shape : *shapes) {
      CAPTURE(shape.name);
      const Cloud polygon = corners_of(shape.cloud(12, 5));
      Cloud probes = shape.cloud(500, 6);
      Random random(7);
      for (int i = 0; i < 2000; ++i) probes.push_back(near_an_edge(polygon, random));
      for (const std::size_t columns : {2, 7, 1024}) checked_discards(polygon, columns, probes);
    }
  }
  CHECK_GT(checked_discards(corners_of(plain_circle.cloud(100, 1)), 512, plain_disk.cloud(1000, 2)), 980);
}

TEST_CASE("auto in the plane names the first point that is not finite") {
  Cloud points = plain_disk.cloud(5000, 1);
  for (const double bad : {std::nan(""), -std::nan(""), HUGE_VAL, -HUGE_VAL}) {
    const std::string cause = std::isnan(bad) ? ": a coordinate is NaN" : ": a coordinate is infinite";
    for (const Point2 point : {Point2{bad, 0}, {0, bad}, {bad, bad}}) {
      for (const Index place : {0, 1234, 4999}) {
        Cloud spoiled = points;
        spoiled[place] = point;
        const std::string message = "item " + std::to_string(place) + cause;
        CHECK_THROWS_WITH_AS(convex_hull(spoiled), message.c_str(), InvalidItem);
        std::fill(spoiled.begin() + place, spoiled.end(), point);
        CHECK_THROWS_WITH_AS(convex_hull(spoiled), message.c_str(), InvalidItem);
      }
    }
  }
}

TEST_CASE("auto in the plane takes a bounded number of tests a point, and obeys a budget") {
  for (const CloudShape& shape : ordinary_shapes) {
    CAPTURE(shape.name);
    const double tests = tests_per_point(shape.cloud(30000, 1));
    CHECK_GE(tests, 3);
    CHECK_LE(tests, 40);
  }
  const Cloud points = plain_disk.cloud(100000, 1);
  CHECK_LE(tests_per_point(points), 4);
  TestCounter counter(points.size());
  CHECK_THROWS_AS(sifted_hull(points, counter), BudgetExceeded);
}

TEST_CASE("threads change neither the planar hull nor its count") {
  for (const Cloud& points : {plain_disk.cloud(400003, 1), plain_circle.cloud(100003, 1)}) {
    const Hull2 alone = convex_hull(points);
    for (const unsigned threads : {0, 3}) CHECK(convex_hull(points, threads) == alone);
    CHECK_EQ(tests_per_point(points, 2), tests_per_point(points));
  }
  std::vector<int> visits(3);
  const auto failing = [&](unsigned part) {
    ++visits[part];
    if (part == 2) throw InvalidItem(part, "refused");
  };
  CHECK_THROWS_WITH_AS(in_parallel(3, failing), "item 2: refused", InvalidItem);
  CHECK(visits == std::vector<int>{1, 1, 1});
}

TEST_CASE("buckets keep order and stay in range") {
  Random random(1);
  for (int trial = 0; trial < 500; ++trial) {
    std::vector<double> values{0.0, -0.0, of_any_size(random), of_any_size(random), of_any_size(random)};
    if (trial % 5 == 0) values.insert(values.end(), {-DBL_MAX, DBL_MAX});
    if (trial % 5 == 1) values = {0.0, -0.0, 5e-324, -5e-324};
    std::sort(values.begin(), values.end());
    const std::uint32_t count = 2 + random.below(70000);
    for (const auto spacing : {Buckets::Spacing::even, Buckets::Spacing::bits}) {
      const Buckets bucket(values.front(), values.back(), count, spacing);
      CHECK(std::is_sorted(values.begin(), values.end(),
                           [&](double a, double b) { return bucket(a) < bucket(b); }));
      CHECK_LT(bucket(values.front()), bucket(values.back()));
      CHECK_LT(bucket(values.back()), count);
      CHECK_EQ(bucket(0.0), bucket(-0.0));
    }
  }
}

TEST_CASE("the quick ways out of a near tie agree with big integers") {
  Random random(1);
  int ties = 0, wrong = 0;
  for (int trial = 0; trial < 20000; ++trial) {
    const int exponent = std::array{0, 0, -537, -560, -1074, 490, 990}[trial % 7];
    const std::uint32_t range = std::array{2, 9, 1 << 26, 1 << 27, 1 << 30}[trial % 5];
    const auto scaled = [&](double x, double y) {
      return Point2{std::ldexp(x, exponent), std::ldexp(y, exponent)};
    };
    // The cross product of (k, k + 1) and (k + step, k + step + 1) is −step.
    const double k = random.below(range), step = random.below(3) - 1.0;
    const Point2 a = trial % 3 == 0 ? jostled({0, 0}, random) : Point2{0, 0};
    const Point2 b = scaled(k, k + 1), c{0, 0}, d = scaled(k + step, k + step + 1);
    using N = BigDyadic;
    const int sign = ((N(b.x) - N(a.x)) * N(d.y) - (N(b.y) - N(a.y)) * N(d.x)).sign();
    wrong += staged_cross_sign(a, b, c, d) != sign || staged_cross_sign(c, d, a, b) != -sign;
    ties += sign == 0;
  }
  CHECK_EQ(wrong, 0);
  CHECK_GT(ties, 1000);
}

TEST_CASE("a sum of products is exact at every scale, and past its carries") {
  Random random(1);
  for (int trial = 0; trial < 40; ++trial) {
    ProductSum sum;
    BigDyadic expected(0);
    for (int term = 0; term < trial; ++term) {
      const double a = of_any_size(random), b = of_any_size(random);
      sum.add(ProductSum::Factor(a), ProductSum::Factor(b));
      const double c = term % 2 == 0 ? of_any_size(random) : -0.75 * b;
      sum.add_difference(ProductSum::Factor(b), ProductSum::Factor(a), ProductSum::Factor(c));
      sum.add_difference(ProductSum::Factor(a), ProductSum::Factor(c), ProductSum::Factor(b));
      expected = expected + BigDyadic(a) * BigDyadic(b) + (BigDyadic(a) - BigDyadic(b)) * BigDyadic(c);
    }
    CHECK_EQ((sum.total() - expected).sign(), 0);
  }
  for (const double value : {DBL_MAX, -DBL_MAX, 5e-324, 0x1.fffffffffffffp0}) {
    for (int shift = 0; shift < 8; ++shift) {
      const double other = std::ldexp(DBL_MAX, -shift);
      ProductSum sum;
      for (int term = 0; term < 20000; ++term) sum.add(ProductSum::Factor(value), ProductSum::Factor(other));
      CHECK_EQ((sum.total() - BigDyadic(20000) * BigDyadic(value) * BigDyadic(other)).sign(), 0);
      for (int term = 0; term < 20000; ++term)
        sum.add_difference(ProductSum::Factor(value), ProductSum::Factor(other), ProductSum::Factor(-other));
      CHECK_EQ((sum.total() - BigDyadic(60000) * BigDyadic(value) * BigDyadic(other)).sign(), 0);
    }
  }
}

}  // namespace hullscope::testing
