#include "io/globe.hpp"

#include <doctest/doctest.h>

#include <cmath>
#include <numbers>
#include <set>

#include "hullscope/kernel/predicates.hpp"
#include "io/errors.hpp"
#include "io/rows.hpp"
#include "support/suite.hpp"

namespace hullscope::testing {
namespace {

constexpr double radians_per_degree = std::numbers::pi / 180;
constexpr double square_radius = 6371.0088 * 6371.0088;

Input places(std::string_view rows) {
  Input input = read_rows(rows, Problem::hull2d, most_items, RowLayout::link);
  input.set_geographic(true);
  return input;
}

std::vector<Index> globe_corners(const Input& input, std::string_view algorithm = "auto") {
  return std::get<Hull2>(solve(algorithm_named(Problem::hull2d, algorithm), input).result).vertices;
}

double extent_of(const Input& input) { return area_km2(input, globe_corners(input)); }

Point3 on_sphere(Item item) {
  const double around = item.values[0] * radians_per_degree, up = item.values[1] * radians_per_degree;
  return {std::cos(up) * std::cos(around), std::cos(up) * std::sin(around), std::sin(up)};
}

// The edges that have all other points on their left. Points in general position have some if and only if
// they fit in a hemisphere.
std::set<std::pair<Index, Index>> edges_by_brute_force(const Input& input) {
  std::vector<Point3> points;
  for (Index item = 0; item < input.size(); ++item) points.push_back(on_sphere(input[item]));
  std::set<std::pair<Index, Index>> edges;
  for (Index a = 0; a < input.size(); ++a) {
    for (Index b = 0; b < input.size(); ++b) {
      bool is_edge = a != b;
      for (Index c = 0; c < input.size() && is_edge; ++c) {
        is_edge = c == a || c == b || orientation(Point3{}, points[a], points[b], points[c]) > 0;
      }
      if (is_edge) edges.emplace(a, b);
    }
  }
  return edges;
}

}  // namespace

TEST_CASE("the globe's hull is the brute-force one, or is refused exactly when there is none") {
  Random random(5);
  int refused = 0;
  for (int round = 0; round < 300; ++round) {
    const Point2 middle{random.between(-180, 180), random.between(-90, 90)};
    const double spread = round % 3 == 0 ? 0.01 : random.between(1, 170);
    Input input = places("");
    for (Index n = 3 + random.below(10); n > 0; --n) {
      const Point2 offset = random.in_disk();
      const double latitude = std::asin(std::sin((middle.y + spread * offset.y) * radians_per_degree));
      input.add({std::remainder(middle.x + spread * offset.x, 360), latitude / radians_per_degree});
    }
    INFO(write_rows(input, RowLayout::link));
    const auto expected = edges_by_brute_force(input);
    if (expected.empty()) {
      ++refused;
      CHECK_THROWS_AS(globe_corners(input), InputError);
      continue;
    }
    const std::vector<Index> corners = globe_corners(input);
    std::set<std::pair<Index, Index>> found;
    for (std::size_t i = 0; i < corners.size(); ++i)
      found.emplace(corners[i], corners[(i + 1) % corners.size()]);
    CHECK(found == expected);
  }
  CHECK_GT(refused, 10);
}

TEST_CASE("the globe's areas match closed forms") {
  const auto near = [](double value) { return doctest::Approx(value).epsilon(1e-7).scale(0); };
  CHECK(extent_of(places("0,0;90,0;0,90")) == near(std::numbers::pi / 2 * square_radius));
  CHECK(extent_of(places("135,0;-135,0;17,-90")) == near(std::numbers::pi / 2 * square_radius));
  // One face of a cube, seen from its centre.
  const double corner = std::atan(std::sqrt(0.5)) / radians_per_degree;
  CHECK(extent_of(places(text("0,{0};90,{0};180,{0};-90,{0}", corner))) ==
        near(2 * std::numbers::pi / 3 * square_radius));
  const double side = 1e-5 * radians_per_degree;
  CHECK(extent_of(places("179.999995,0;-179.999995,0;179.999995,1e-5;-179.999995,1e-5")) ==
        near(side * side * square_radius));
}

TEST_CASE("every algorithm handles the globe's degenerate inputs") {
  using Corners = std::vector<Index>;
  for (const Algorithm& algorithm : subject_of(Problem::hull2d).algorithms) {
    INFO(std::string(algorithm.name));
    const auto corners = [&](std::string_view rows) { return globe_corners(places(rows), algorithm.name); };
    CHECK(corners("").empty());
    CHECK(corners("10,90;-70,90") == Corners{0});
    CHECK(corners("180,5;-180,5") == Corners{0});
    CHECK(corners("13,2;13,7;13,1;13,4;13,3;13,9;13,5") == Corners{2, 5});
    CHECK(corners("11,80;-169,80;0,90;11,85") == Corners{1, 0});
    CHECK(corners("11,0;12,0;13,0;14,0;11,1;11,2;11,3") == Corners{0, 3, 6});
    CHECK_THROWS_AS(corners("0,0;180,0"), InputError);
    CHECK_THROWS_AS(corners("0,91"), InputError);
  }
}

TEST_CASE("the globe's chart maps both ways, and holds still under a small edit") {
  Input input = places("179,60;-178,61;178,62");
  const Chart chart(input);
  const Point2 back = chart.to_data(chart.to_stage({-178, 61}));
  CHECK(back.x == doctest::Approx(-178));
  CHECK(back.y == doctest::Approx(61));
  input.replace(0, std::vector{179.01, 60.01});
  CHECK(Chart(input) == chart);
  CHECK(Chart(Input()).to_stage({500, 7}) == Point2{500, 7});
}

TEST_CASE("a lesson on the globe names items by their labels and ends with the extent") {
  Input input = places("0,0;90,0;0,90");
  input.set_label(1, "Indian Ocean");
  input.set_label(2, std::string(40, 'n'));
  const Lesson lesson = teach(algorithm_named(Problem::hull2d, "jarvis"), input);
  const Timeline& timeline = lesson.timeline;
  CHECK_EQ(timeline.item_name(0), "p₀");
  CHECK_EQ(timeline.item_name(1), "Indian Ocean");
  CHECK_EQ(timeline.item_name(2), std::string(23, 'n') + "…");
  CHECK(timeline[timeline.size() - 1].sentence.ends_with("is 63,758,235 km²."));
}

}  // namespace hullscope::testing
