// The stated bounds, shown by counting tests.
#include <doctest/doctest.h>

#include <cmath>

#include "hullscope/hull2d/monotone.hpp"
#include "hullscope/hull2d/tangent.hpp"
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

TEST_CASE("at fixed h, chan's tests per point do not grow with n") {
  const auto per_point = [](Index n) {
    return static_cast<double>(tests_of("chan", generate({"circle", n, 12}))) / n;
  };
  CHECK_LE(per_point(1 << 17), 1.25 * per_point(1 << 11));
}

}  // namespace hullscope::testing
