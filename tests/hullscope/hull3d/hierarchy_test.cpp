#include "hullscope/hull3d/hierarchy.hpp"

#include <doctest/doctest.h>

#include <cmath>
#include <numeric>

#include "hullscope/hull3d/auto.hpp"
#include "hullscope/hull3d/preparata_hong.hpp"
#include "support/suite.hpp"

namespace hullscope::testing {
namespace {

Index extreme_by_scan(Space& space, std::span<const Index> vertices, const Point3& direction) {
  Index best = vertices[0];
  for (const Index vertex : vertices) {
    const int order = space.compare_along(direction, vertex, best);
    if (order > 0 || (order == 0 && space.compare(vertex, best) > 0)) best = vertex;
  }
  return best;
}

Index support_by_scan(Space& space, std::span<const Index> vertices, Hinge hinge) {
  Index best = no_index;
  for (const Index vertex : vertices) {
    if (wins(fold_contest(space, hinge, best, vertex))) best = vertex;
  }
  return best;
}

std::vector<Hinge> edges_of(const Hull3& hull) {
  std::vector<Hinge> edges;
  for (const auto& facet : hull.facets) {
    for (std::size_t i = 0; i < facet.size(); ++i) edges.push_back({facet[i], facet[(i + 1) % facet.size()]});
  }
  return edges;
}

// The hierarchy is that of the first points, and the hinges are the edges of the hull of all.
void check_queries(const std::vector<Point3>& points, Index members) {
  TestCounter counter;
  Space space(points, counter);
  std::vector<Index> subset(members);
  std::iota(subset.begin(), subset.end(), 0);
  BandObserver band;
  const Hull3 part = preparata_hong(space, subset, band);
  const Hierarchy hierarchy(space, part);
  DescentObserver silent;
  int wrong = 0;
  for (const Hinge hinge : edges_of(auto_hull(space))) {
    wrong += hierarchy.support(space, hinge, silent) != support_by_scan(space, part.vertices, hinge);
  }
  for (const double x : {-1, 0, 1}) {
    for (const double y : {-1, 0, 1, 2}) {
      for (const double z : {-1, 0, 1}) {
        wrong +=
            hierarchy.extreme(space, {x, y, z}, silent) != extreme_by_scan(space, part.vertices, {x, y, z});
      }
    }
  }
  CHECK_EQ(wrong, 0);
}

// Lattice points near a sphere: many vertices, and ties of every kind among them.
std::vector<Point3> lattice_ball(int radius, Random& random) {
  std::vector<Point3> points;
  for (int x = -radius; x <= radius; ++x) {
    for (int y = -radius; y <= radius; ++y) {
      const int room = radius * radius - x * x - y * y;
      if (room < 0) continue;
      for (const int way : {-1, 1}) points.push_back({1.0 * x, 1.0 * y, way * std::floor(std::sqrt(room))});
    }
  }
  random.shuffle(points);
  return points;
}

}  // namespace

TEST_CASE("in space, hierarchy queries agree with a scan, ties included") {
  for (const auto& cases :
       {generated_cases(Problem::hull3d, {1, 6, 45}), nasty_cases(Problem::hull3d, 32, 40)}) {
    for (const Case& test : cases) {
      INFO(test.name);
      for (const Index members : {test.input.size(), test.input.size() / 2 + 1})
        check_queries(test.input.points3(), members);
    }
  }
  for (int seed = 0; seed < 12; ++seed) {
    INFO(seed);
    Random random(seed);
    const std::vector<Point3> points = lattice_ball(3 + seed % 4, random);
    check_queries(points, static_cast<Index>(points.size() / (1 + seed % 3)));
  }
}

TEST_CASE("in space, a hierarchy is linear to build and logarithmic to query") {
  for (const std::string shape : {"sphere", "cone", "prism", "polygon"}) {
    for (const Index m : {101, 10'001}) {
      INFO(shape, " ", m);
      std::vector<Point3> points =
          generate({shape == "polygon" ? "cone" : shape, m}, Problem::hull3d).points3();
      if (shape == "polygon") std::erase_if(points, [](const Point3& point) { return point.z > 0; });
      TestCounter counter;
      Space space(points, counter);
      const Hull3 hull = auto_hull(space);
      REQUIRE_GE(hull.vertices.size(), m - 1);
      std::uint64_t before = counter.tests();
      const Hierarchy hierarchy(space, hull);
      CHECK_LE(counter.tests() - before, 6 * m);
      CHECK_LE(hierarchy.levels(), 3 * std::log2(m));
      std::size_t total = 0;
      for (int level = 0; level < hierarchy.levels(); ++level) total += hierarchy.vertices(level).size();
      CHECK_LE(total, 5 * m);

      DescentObserver silent;
      Random random(m);
      const std::vector<Hinge> edges = edges_of(hull);
      std::uint64_t most = 0;
      for (int query = 0; query < 600; ++query) {
        const Hinge hinge = edges[random.below(static_cast<Index>(edges.size()))];
        const Point3 direction{random.gaussian(), random.gaussian(), random.gaussian()};
        before = counter.tests();
        const Index found = query % 2 == 0 ? hierarchy.support(space, hinge, silent)
                                           : hierarchy.extreme(space, direction, silent);
        most = std::max(most, counter.tests() - before);
        if (query >= 6) continue;
        CHECK_EQ(found, query % 2 == 0 ? support_by_scan(space, hull.vertices, hinge)
                                       : extreme_by_scan(space, hull.vertices, direction));
      }
      CHECK_LE(most, 20 * std::log2(m));
    }
  }
}

}  // namespace hullscope::testing
