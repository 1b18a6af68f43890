// The stated bounds, shown by counting tests.
#include <doctest/doctest.h>

#include <cmath>

#include "hullscope/hull2d/bridge.hpp"
#include "hullscope/hull2d/calipers.hpp"
#include "hullscope/hull2d/monotone.hpp"
#include "hullscope/hull2d/tangent.hpp"
#include "io/errors.hpp"
#include "support/suite.hpp"

namespace hullscope::testing {

TEST_CASE("a tangent search is logarithmic and finds the wrapping order's best vertex") {
  for (const Index size : {3, 4, 7, 64, 1000, 4096}) {
    std::vector<Point2> points = generate({"disk", size, size}).points2();
    for (int i = 0; i < 24; ++i)
      points.push_back({3 * on_unit_circle(i / 24.0).x, 3 * on_unit_circle(i / 24.0).y});
    TestCounter counter;
    Plane plane(points, counter);
    std::vector<Index> members = plane.indices();
    members.resize(size);
    ScanObserver scan;
    const std::vector<Index> polygon = monotone(plane, members, scan);
    REQUIRE_EQ(polygon.size(), size);
    // The corners are outside the polygon, and then some of its own vertices.
    for (Index corner = size - 3; corner < plane.size(); ++corner) {
      TangentObserver silent;
      const std::uint64_t before = counter.tests();
      const Index found = polygon[tangent(plane, corner, polygon, silent)];
      CHECK_LE(counter.tests() - before, 2 * std::ceil(std::log2(size)) + 9);
      CHECK_NE(found, corner);
      CHECK(std::none_of(polygon.begin(), polygon.end(),
                         [&](Index other) { return plane.turn(corner, found, other) == Turn::right; }));
    }
  }
}

TEST_CASE("monotone is n log n, and jarvis is nh") {
  for (const Index n : {1 << 8, 1 << 13}) {
    CHECK_LE(tests_of("monotone", generate({"disk", n})), n * (std::log2(n) + 5));
    for (const Index h : {4, 64}) {
      const std::uint64_t tests = tests_of("jarvis", generate({"disk", n, h}));
      CHECK_GE(tests, (n - 2) * h);
      CHECK_LE(tests, n * (h + 1));
    }
  }
}

TEST_CASE("pairs is n³, triples is n⁴, and a budget stops them") {
  for (const Index n : {12, 36}) {
    const Input input = generate({"disk", n});
    const double pair_tests = 1.0 * n * (n - 1) * (n - 2);
    const double triangle_tests = pair_tests / 6 * (n - 3);
    CHECK_GE(tests_of("pairs", input), pair_tests);
    CHECK_LE(tests_of("pairs", input), pair_tests + n * n);
    CHECK_GE(tests_of("triples", input), triangle_tests);
    CHECK_LE(tests_of("triples", input), 3 * triangle_tests);
  }
  CHECK_THROWS_WITH_AS(
      teach(algorithm_named(Problem::hull2d, "triples"), generate({"disk", 5000}), {}, 1'000'000),
      "triples is O(n⁴) and was stopped after 1,000,000 tests on 5,000 points. Try the algorithm chan, or "
      "fewer items.",
      InputError);
}

TEST_CASE("graham and both kinds of divide and conquer are n log n") {
  for (const Index n : {1 << 8, 1 << 13}) {
    for (const Input& input : {generate({"disk", n}), generate({"disk", n, n})}) {
      const double log_n = std::log2(n);
      CHECK_LE(tests_of("graham", input), n * (log_n + 5));
      CHECK_LE(tests_of("divide-sorted", input), n * (log_n + 6));
      CHECK_LE(tests_of("divide-sorted", input, {{"bridge", "search"}}), n * (log_n + 8));
      CHECK_LE(tests_of("divide-unsorted", input), 3 * n * log_n);
    }
  }
}

TEST_CASE("quickhull is quadratic on its worst input, with a thousand splits in a row") {
  Input input;
  for (int i = -500; i < 500; ++i) input.add({std::ldexp(1, i), std::ldexp(1, 2 * i)});
  const Solution solution = solve(algorithm_named(Problem::hull2d, "quickhull"), input);
  CHECK_EQ(std::get<Hull2>(solution.result).vertices.size(), 1000);
  CHECK_GE(solution.tests, 1000 * 1000 / 4);
  CHECK_LE(tests_of("quickhull", generate({"disk", 1000, 1000})), 3 * 1000 * 10);
}

TEST_CASE("a bridge search is logarithmic, and finds the bridge that a walk finds") {
  for (const Index size : {1, 2, 3, 10, 100, 4096}) {
    for (int trial = 0; trial < 24; ++trial) {
      // Two parabolic caps side by side, at heights that move the bridge all along them.
      Random random(trial);
      const Chain chain = trial % 2 == 0 ? Chain::upper : Chain::lower;
      std::vector<Point2> points;
      std::array<std::vector<Index>, 2> sides;
      for (std::vector<Index>& side : sides) {
        const double peak = random.below(size);
        const double height = random.below(size * size);
        for (Index i = 0; i < size; ++i) {
          side.push_back(static_cast<Index>(points.size()));
          points.push_back({1.0 * side.back(), outward(chain) * (height - (i - peak) * (i - peak))});
        }
      }
      TestCounter counter;
      Plane plane(points, counter);
      ChainBridgeObserver silent;
      const BridgeEnds found = search_for_bridge(plane, chain, sides[0], sides[1], silent);
      CHECK_LE(counter.tests(), 6 * std::ceil(std::log2(size)));
      const BridgeEnds walked = walk_to_bridge(plane, chain, sides[0], sides[1], silent);
      CHECK_EQ(found.left, walked.left);
      CHECK_EQ(found.right, walked.right);
    }
  }
}

TEST_CASE("merging two hulls is linear, even when every edge of the result is a bridge") {
  for (const Index n : {16, 4096}) {
    std::vector<Point2> points;
    std::array<std::vector<Index>, 2> halves;
    for (Index i = 0; i < n; ++i) {
      points.push_back(on_unit_circle(1.0 * i / n));
      halves[i % 2].push_back(i);
    }
    TestCounter counter;
    Plane plane(points, counter);
    ScanObserver scan;
    for (std::vector<Index>& half : halves) half = monotone(plane, half, scan);
    const std::vector<Index> whole = monotone(plane, scan);
    const std::uint64_t before = counter.tests();
    CaliperObserver silent;
    CHECK(merge_by_calipers(plane, halves[0], halves[1], silent) == whole);
    CHECK_LE(counter.tests() - before, 3 * n);
  }
}

TEST_CASE("at fixed h, output-sensitive tests per point do not grow with n") {
  // `circle` puts the inner points on a smaller circle, so that every group's hull is as large as can be.
  for (const char* shape : {"disk", "circle"}) {
    const Input small = generate({shape, 1 << 11, 12});
    const Input large = generate({shape, 1 << 17, 12});
    for (const std::string algorithm : {"chan", "kirkpatrick-seidel"}) {
      INFO(algorithm, " on ", std::string(shape));
      CHECK_LE(tests_of(algorithm, large) / 64.0, 1.25 * tests_of(algorithm, small));
    }
  }
}

TEST_CASE("at fixed n, output-sensitive tests grow as log h") {
  constexpr Index n = 1 << 13;
  for (const Index h : {4, 16, 256, 4096}) {
    const Input input = generate({"circle", n, h});
    const auto per_level = [&](std::string_view algorithm, const Options& options) {
      return tests_of(algorithm, input, options) / (n * std::log2(h));
    };
    INFO("h = ", h);
    const double chan = per_level("chan", {});
    const double refined =
        per_level("chan", {{"enlarge", "on"}, {"merge", "on"}, {"guess", "doubling"}, {"walk", "on"}});
    const double marriage = per_level("kirkpatrick-seidel", {});
    CHECK((4 <= chan && chan <= 8));
    CHECK((2 <= refined && refined <= 7));
    CHECK((20 <= marriage && marriage <= 35));
  }
}

}  // namespace hullscope::testing
