#include <doctest/doctest.h>

#include <cmath>
#include <numbers>

#include "hullscope/objects/auto.hpp"
#include "hullscope/objects/bridge.hpp"
#include "hullscope/objects/grid_shapes.hpp"
#include "hullscope/objects/marriage.hpp"
#include "io/errors.hpp"
#include "io/problems/objects.hpp"
#include "io/rows.hpp"
#include "support/suite.hpp"

namespace hullscope::testing {
namespace {

ObjectHull hull_of_rows(std::string_view rows) {
  return convex_hull(objects_of(read_rows(rows, Problem::objects)));
}

doctest::Approx nearly(double value) { return doctest::Approx(value).epsilon(1e-13); }

// The facet just right of x, read off the whole chain.
std::optional<objects::Facet> facet_by_chain(objects::Half& half, double x) {
  const objects::Chain chain = objects::auto_chain(half);
  for (std::size_t i = 0; i < chain.size(); ++i) {
    const objects::Normal& end = objects::piece_end(chain, i);
    const Index next = chain[std::min(i + 1, chain.size() - 1)].object;
    for (const objects::Facet& facet : {objects::arc_facet(half, chain[i].object, chain[i].from, end),
                                        objects::segment_facet(half, chain[i].object, next, end)}) {
      const objects::Abscissa wall{{x}};
      if (half.compare(facet.left, wall) <= 0 && half.compare(wall, facet.right) < 0) return facet;
    }
  }
  return std::nullopt;
}

}  // namespace

TEST_CASE("objects: measures and angles match closed forms") {
  constexpr double pi = std::numbers::pi;
  const ObjectHull stadium = hull_of_rows("0 0 1\n4 0 1");
  CHECK(stadium.arcs == std::vector<Arc>{{0, pi / 2, 1.5 * pi}, {1, -pi / 2, pi / 2}});
  CHECK_EQ(stadium.area, nearly(8 + pi));
  CHECK_EQ(stadium.perimeter, nearly(8 + 2 * pi));

  const ObjectHull ellipse = hull_of_rows("ellipse 5 5 2 1 33");
  CHECK(ellipse.arcs == std::vector<Arc>{{0, -pi, pi}});
  CHECK_EQ(ellipse.area, nearly(2 * pi));
  // 8 E(m = 3/4).
  CHECK_EQ(ellipse.perimeter, nearly(9.688448220547676));
  // The same ellipse by conjugate semi-axes, in clockwise order.
  const std::vector<ConvexObject> sheared{Ellipse{{0, 0}, {1.2, 0.8}, {1.6, -0.6}}};
  CHECK_EQ(convex_hull(sheared).perimeter, nearly(ellipse.perimeter));
  CHECK_EQ(convex_hull(sheared).area, nearly(ellipse.area));

  const std::vector<ConvexObject> flat{Ellipse{{1, 1}, {3, -3}, {-4, 4}}};
  CHECK_EQ(convex_hull(flat).perimeter, nearly(20 * std::sqrt(2)));
  CHECK_EQ(convex_hull(flat).area, 0);
  // The first semi-axis turns counter-clockwise, so this one reaches the point and its mirror image does not.
  CHECK_EQ(hull_of_rows("ellipse 0 0 3 1 30\n2.4 1.4 0").arcs.size(), 1);
  CHECK_EQ(hull_of_rows("ellipse 0 0 3 1 -30\n2.4 1.4 0").arcs.size(), 2);
}

TEST_CASE("objects: disks of radius 0 give the planar hull") {
  for (const Case& test : nasty_cases(Problem::hull2d, 48, 30)) {
    INFO(test.name);
    const Hull2 planar = convex_hull(test.input.points2());
    Input disks(Problem::objects);
    for (const Point2 point : test.input.points2()) disks.add({point.x, point.y, 0});
    for (const Algorithm& algorithm : subject_of(Problem::objects).algorithms) {
      const auto hull = std::get<ObjectHull>(solve(algorithm, disks).result);
      std::vector<Index> owners;
      for (const Arc& arc : hull.arcs) owners.push_back(arc.index);
      CHECK(owners == planar.vertices);
      CHECK_EQ(hull.area, planar.area);
    }
  }
}

TEST_CASE("objects: all algorithms give the same bits on inputs too large for the oracle") {
  std::vector<Case> cases = generated_cases(Problem::objects, {90});
  for (int seed = 0; seed < 24 * object_stress(); ++seed)
    cases.push_back(grid_shapes_case(seed, seed % 8 == 0, 60));
  for (const Case& test : cases) {
    const Result expected = convex_hull(objects_of(test.input));
    for (const Algorithm& algorithm : subject_of(Problem::objects).algorithms) {
      CHECK_MESSAGE(solve(algorithm, test.input).result == expected, test.name, " by ",
                    std::string(algorithm.name));
    }
  }
}

TEST_CASE("objects: the bridge is the hull's facet just right of the wall") {
  for (const Case& test : suite_of(Problem::objects).cases()) {
    if (test.input.size() == 0 || test.name.starts_with("mixed,")) continue;
    TestCounter counter;
    objects::Half half(objects_of(test.input), objects::Half::upper, counter);
    for (const double x : {test.input[0].values[0], 0.5, 2.0}) {
      INFO(test.name, " at ", x);
      const auto found = objects::bridge(half, x);
      const auto expected = facet_by_chain(half, x);
      REQUIRE_EQ(found.has_value(), expected.has_value());
      if (!found) continue;
      CHECK(std::pair{found->first, found->last} == std::pair{expected->first, expected->last});
      CHECK_EQ(half.compare(found->from, expected->from), 0);
      CHECK_EQ(half.compare(found->to, expected->to), 0);
    }
  }
}

TEST_CASE("objects: generators keep their promises") {
  for (const Index n : {2, 3, 9, 2000}) {
    CHECK_EQ(convex_hull(objects_of(generate({"most-arcs", n}))).arcs.size(), 2 * n - 2);
  }
  for (const Index h : {3, 4, 100})
    CHECK_EQ(convex_hull(objects_of(generate({"disk-ring", 300, h}))).arcs.size(), h);
  for (const Index layers : {1, 3}) {
    const Input input = generate({layers == 1 ? "hard-disks" : "disk-layers", 200});
    double least_gap = 1;
    for (Index i = 0; i < input.size(); ++i) {
      for (Index j = i + layers; j < input.size(); j += layers) {
        const auto a = input[i].values;
        const auto b = input[j].values;
        least_gap = std::min(least_gap, std::hypot(a[0] - b[0], a[1] - b[1]) - a[2] - b[2]);
      }
    }
    CHECK_GT(least_gap, 0);
  }
}

TEST_CASE("objects: bad input is refused with its place") {
  CHECK_THROWS_WITH_AS(hull_of_rows("0 0 1\n\n1 1 -2"), "line 3 (item 1): the radius -2 is negative",
                       InputError);
  CHECK_THROWS_WITH_AS(hull_of_rows("ellipse 0 0 1 -1 0"), "line 1 (item 0): the semi-axis -1 is negative",
                       InputError);
  CHECK_THROWS_WITH_AS(hull_of_rows("polygon 0 0 1"), doctest::Contains("the last vertex has no y"),
                       InputError);
  CHECK_THROWS_WITH_AS(hull_of_rows("ellipse 1e308 0 1e308 0 0"), doctest::Contains("is flat"), InputError);
  const auto after_a_disk = [](const ConvexObject& object) {
    return convex_hull(std::vector<ConvexObject>{Disk{{0, 0}, 1}, object});
  };
  CHECK_THROWS_WITH_AS(after_a_disk(Disk{{0, 0}, -1}), "item 1: the radius is negative", InvalidItem);
  CHECK_THROWS_WITH_AS(after_a_disk(ConvexPolygon{}), "item 1: the polygon has no vertices", InvalidItem);
  CHECK_THROWS_WITH_AS(after_a_disk(Ellipse{{0, 0}, {NAN, 0}, {0, 1}}), "item 1: a coordinate is NaN",
                       InvalidItem);

  TestCounter counter;
  objects::Half half(objects_of(generate({"hard-disks", 3})), objects::Half::upper, counter);
  objects::SlabObserver silent;
  CHECK_THROWS_AS(objects::bridge(half, NAN), std::invalid_argument);
  CHECK_THROWS_AS(objects::marriage(half, std::vector<Index>{0, 1}, silent), std::invalid_argument);
  CHECK_THROWS_AS(complete_options(algorithm_named(Problem::objects, "marriage"), {{"families", "0"}}),
                  UsageError);
}

TEST_CASE("objects: every handle of every tool's shape follows the pointer") {
  const Subject& subject = subject_of(Problem::objects);
  const auto check_at = [](Spot found, Spot expected) {
    CHECK_LT(std::hypot(found.x - expected.x, found.y - expected.y), 1e-12);
  };
  for (const Tool& tool : subject.tools) {
    INFO(std::string(tool.label));
    const std::vector<double> values = tool.make({1, 1}, {3, 2});
    REQUIRE_EQ(item_fault(format_of(Problem::objects).shapes[tool.shape], values), "");
    const Item item{tool.shape, values};
    const std::vector<Spot> handles = subject.handles(item);
    const std::vector<double> shifted = subject.translate(item, {5, -1});
    for (std::size_t i = 0; i < handles.size(); ++i) {
      check_at(subject.handles({tool.shape, shifted})[i], {handles[i].x + 5, handles[i].y - 1});
      // A disk's rim and an ellipse's second semi-axis only resize, so they follow along their own line.
      const bool resizes = tool.shape != polygon_shape && i + 1 == handles.size();
      const Spot to =
          !resizes ? Spot{-2, 4} : Spot{2 * handles[i].x - handles[0].x, 2 * handles[i].y - handles[0].y};
      const std::vector<double> dragged = subject.drag_handle(item, i, to);
      check_at(subject.handles({tool.shape, dragged})[i], to);
    }
  }
}

}  // namespace hullscope::testing
