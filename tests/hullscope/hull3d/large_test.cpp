// Inputs too large for the oracle, confirmed by the exact checker.
#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>

#include "hullscope/hull3d/checker.hpp"
#include "support/suite.hpp"

namespace hullscope::testing {

TEST_CASE("in space, the checker rejects each kind of wrong hull") {
  std::vector<Point3> cube;
  for (const double z : {0, 2}) {
    for (const double y : {0, 2}) cube.insert(cube.end(), {{0, y, z}, {2, y, z}});
  }
  const Hull3 hull = convex_hull(cube);
  REQUIRE_EQ(solid_hull_fault(cube, hull), "");
  const auto with_first_facet = [&](std::vector<std::vector<Index>> parts) {
    parts.insert(parts.end(), hull.facets.begin() + 1, hull.facets.end());
    return solid_hull_fault(cube, hull_of_facets(parts));
  };
  REQUIRE_EQ(hull.facets[0], std::vector<Index>{0, 1, 5, 4});
  CHECK_EQ(with_first_facet({}), "the surface is not closed");
  CHECK_EQ(with_first_facet({{0, 1, 5}, {0, 5, 4}}), "an edge is flat or reflex");
  CHECK_EQ(with_first_facet({{0, 4, 5, 1}}), "an edge is used twice");
  CHECK_EQ(with_first_facet({{0, 5, 1, 4}}), "a facet is not strictly convex");
  CHECK_EQ(with_first_facet({{0, 1, 5, 6}}), "a facet is not planar");

  std::vector<Point3> more = cube;
  more.push_back({1, 1, std::nextafter(2.0, 3.0)});
  CHECK_EQ(solid_hull_fault(more, hull), "a point is outside");
  more.back() = cube[7];
  Hull3 renamed = hull;
  for (auto& facet : renamed.facets) std::replace(facet.begin(), facet.end(), 7, 8);
  CHECK_EQ(solid_hull_fault(more, hull_of_facets(renamed.facets)), "a vertex has an earlier copy");
}

TEST_CASE("in space, all algorithms give the checked hull of large inputs") {
  for (const Recipe& recipe : {Recipe{"ball", 5000},
                               {"grid", 4000},
                               {"sphere", 700},
                               {"cylinder", 1200},
                               {"cone", 500},
                               {"prism", 500}}) {
    INFO(recipe.name);
    const Input input = generate(recipe, Problem::hull3d);
    const Hull3 hull = convex_hull(input.points3());
    CHECK_EQ(solid_hull_fault(input.points3(), hull), "");
    for (const Algorithm& algorithm : subject_of(Problem::hull3d).algorithms) {
      CHECK_MESSAGE(std::get<Hull3>(solve(algorithm, input).result) == hull, std::string(algorithm.name));
    }
  }
}

TEST_CASE("in space, generators give the hull size asked for") {
  for (const Generator& generator : format_of(Problem::hull3d).generators) {
    if (!generator.takes_hull_size) continue;
    for (const Index h : {4, 5, 6, 7, 30, 99, 100}) {
      const Input input = generate({std::string(generator.name), 400, h, h}, Problem::hull3d);
      CHECK_EQ(convex_hull(input.points3()).vertices.size(), h);
    }
  }
}

TEST_CASE("in space, a NaN is refused with its index") {
  const std::vector<Point3> points{{0, 0, 0}, {1, 1, NAN}};
  CHECK_THROWS_WITH_AS(convex_hull(points), "item 1: a coordinate is NaN", InvalidItem);
}

}  // namespace hullscope::testing
