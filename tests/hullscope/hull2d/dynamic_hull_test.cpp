#include "hullscope/hull2d/dynamic_hull.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "hullscope/hull2d/auto.hpp"
#include "support/suite.hpp"

namespace hullscope::testing {
namespace {

using LivePoints = std::map<Index, Point2>;

std::vector<Index> fresh_vertices(const LivePoints& live) {
  std::vector<Index> ids;
  std::vector<Point2> points;
  for (const auto& [id, point] : live) {
    ids.push_back(id);
    points.push_back(point);
  }
  TestCounter counter;
  Plane plane(points, counter);
  std::vector<Index> vertices = auto_hull(plane);
  for (Index& vertex : vertices) vertex = ids[vertex];
  return vertices;
}

// Inserts with the given chance in a hundred, and otherwise erases; every other time, a corner.
void update_at_random(DynamicHull& hull, LivePoints& live, Point2 point, Index chance, Random& random) {
  if (live.empty() || random.below(100) < chance) {
    REQUIRE(live.emplace(hull.insert(point), point).second);
    return;
  }
  Index id = std::next(live.begin(), random.below(static_cast<Index>(live.size())))->first;
  if (random.below(2) == 0) {
    const std::vector<Index> corners = hull.vertices();
    id = corners[random.below(static_cast<Index>(corners.size()))];
  }
  hull.erase(id);
  live.erase(id);
}

Point2 grid_point(Random& random, Index side) { return {1.0 * random.below(side), 1.0 * random.below(side)}; }

// The answers below look at every corner or point. Small whole numbers make plain arithmetic exact.
double area_of(Point2 a, Point2 b, Point2 c) { return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x); }

HullLocation plain_location(const LivePoints& live, const std::vector<Index>& corners, Point2 q) {
  bool touches = false;
  bool within = corners.size() > 2;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const Point2 a = live.at(corners[i]);
    const Point2 b = live.at(corners[(i + 1) % corners.size()]);
    touches |= area_of(a, b, q) == 0 && (a.x - q.x) * (b.x - q.x) + (a.y - q.y) * (b.y - q.y) <= 0;
    within &= area_of(a, b, q) > 0;
  }
  return touches ? HullLocation::boundary : within ? HullLocation::inside : HullLocation::outside;
}

std::optional<Index> plain_extreme(const LivePoints& live, Point2 direction) {
  const auto key = [&](const auto& entry) {
    const Point2 p = entry.second;
    return std::array{-direction.x * p.x - direction.y * p.y, p.x, p.y};
  };
  if (live.empty()) return std::nullopt;
  return std::min_element(live.begin(), live.end(), [&](auto& a, auto& b) { return key(a) < key(b); })->first;
}

std::optional<HullTangents> plain_tangents(LivePoints live, Point2 outside) {
  if (live.empty()) return std::nullopt;
  live.emplace(no_index, outside);
  const std::vector<Index> corners = fresh_vertices(live);
  const std::size_t at = std::find(corners.begin(), corners.end(), no_index) - corners.begin();
  return HullTangents{corners[(at + 1) % corners.size()],
                      corners[(at + corners.size() - 1) % corners.size()]};
}

std::optional<LineCrossing> plain_crossing(const LivePoints& live, const std::vector<Index>& corners,
                                           Point2 from, Point2 to) {
  // Each part of the boundary that the line meets, with the distance along the line. Of a flat hull's two
  // edges, the one that is entered comes first.
  std::vector<std::pair<std::pair<double, bool>, BoundaryPart>> met;
  const auto along = [&](Point2 p) {
    return (p.x - from.x) * (to.x - from.x) + (p.y - from.y) * (to.y - from.y);
  };
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const Index a = corners[i];
    const Index b = corners[(i + 1) % corners.size()];
    const double at_a = area_of(from, to, live.at(a));
    const double at_b = area_of(from, to, live.at(b));
    if (at_a == 0) met.push_back({{along(live.at(a)), false}, {a, a}});
    if (at_a * at_b < 0)
      met.push_back(
          {{(at_a * along(live.at(b)) - at_b * along(live.at(a))) / (at_a - at_b), at_a < 0}, {a, b}});
  }
  if (met.empty()) return std::nullopt;
  const auto [first, last] =
      std::minmax_element(met.begin(), met.end(), [](auto& a, auto& b) { return a.first < b.first; });
  return LineCrossing{first->second, last->second};
}

void check_queries(const DynamicHull& hull, const LivePoints& live, Point2 p, Point2 q) {
  const std::vector<Index> corners = fresh_vertices(live);
  const HullLocation location = plain_location(live, corners, p);
  REQUIRE(hull.locate(p) == location);
  REQUIRE_EQ(hull.contains(p), location != HullLocation::outside);
  REQUIRE(hull.tangents(p) == (location == HullLocation::outside ? plain_tangents(live, p) : std::nullopt));
  if (p == q) return;
  REQUIRE(hull.extreme({q.x - p.x, q.y - p.y}) == plain_extreme(live, {q.x - p.x, q.y - p.y}));
  REQUIRE(hull.crossing(p, q) == plain_crossing(live, corners, p, q));
}

template <class Work>
double cost_of(const Plane& plane, Work work) {
  const std::uint64_t before = plane.counter().tests();
  work();
  return static_cast<double>(plane.counter().tests() - before);
}

}  // namespace

TEST_CASE("the dynamic hull equals a fresh one after each of 10,000 mixed updates") {
  Random random(1);
  DynamicHull hull;
  LivePoints live;
  for (int update = 0; update < 10'000; ++update) {
    // The set grows and shrinks in turn, from a small grid, a circle, a line and a disk.
    const int kind = update / 1000 % 4;
    Point2 point = grid_point(random, 7);
    if (kind == 1) point = on_unit_circle(random.below(500) / 500.0);
    if (kind == 2) point.x = 3;
    if (kind == 3) point = random.in_disk();
    update_at_random(hull, live, point, update % 1000 < 450 ? 75 : 25, random);
    INFO("update ", update);
    REQUIRE_EQ(hull.size(), live.size());
    REQUIRE(hull.vertices() == fresh_vertices(live));
  }
}

TEST_CASE("the dynamic hull is exact while points of awkward scales are erased") {
  for (const Case& test : nasty_cases(Problem::hull2d, 48, 24)) {
    INFO(test.name);
    Random random(2);
    DynamicHull hull;
    LivePoints live;
    for (const Point2 point : test.input.points2()) live.emplace(hull.insert(point), point);
    while (!live.empty()) {
      update_at_random(hull, live, {}, 0, random);
      REQUIRE(hull.vertices() == fresh_vertices(live));
    }
  }
}

TEST_CASE("the dynamic hull's queries agree with a look at every corner") {
  for (int seed = 0; seed < 60; ++seed) {
    INFO("seed ", seed);
    Random random(seed);
    const Index side = std::array{2, 3, 5, 9, 30}[seed % 5];
    DynamicHull hull;
    LivePoints live;
    const auto nearby = [&] {
      const Point2 p = grid_point(random, side + 2);
      return Point2{p.x - 1, p.y - 1};
    };
    for (int update = 0; update < 50; ++update) {
      for (int query = 0; query < 4; ++query) {
        const Point2 p = nearby();
        check_queries(hull, live, p, nearby());
      }
      update_at_random(hull, live, grid_point(random, side), 50 + seed % 4 * 15, random);
    }
  }
}

TEST_CASE("dynamic updates take log² n tests and queries log n, in sorted order too") {
  for (const Index n : {1 << 6, 1 << 11}) {
    std::vector<Point2> points = generate({"disk", n, n}).points2();
    const double log_n = std::log2(n);
    for (const bool sorted : {false, true}) {
      if (sorted)
        std::sort(points.begin(), points.end(), [](Point2 a, Point2 b) { return compare(a, b) < 0; });
      TestCounter counter;
      Plane plane(points, counter);
      HullTree tree;
      HullTreeObserver silent;
      double update = 0;
      for (Index i = 0; i < n; ++i)
        update = std::max(update, cost_of(plane, [&] { tree.insert(plane, i, silent); }));
      CHECK_LE(tree[tree.root()].height, 1.45 * log_n);

      const HullQueries hull(plane, tree);
      Random random(n);
      double query = 0;
      for (int i = 0; i < 200; ++i) {
        const Point2 p{random.between(-1.5, 1.5), random.between(-1.5, 1.5)};
        const Point2 q = random.in_disk();
        query = std::max({query, cost_of(plane, [&] { hull.locate(p); }),
                          cost_of(plane, [&] { hull.extreme(p); }), cost_of(plane, [&] { hull.tangents(p); }),
                          cost_of(plane, [&] { hull.crossing(p, q); })});
      }
      CHECK_LE(query, 16 * log_n);

      for (Index i = 0; i < n; ++i)
        update = std::max(update, cost_of(plane, [&] { tree.erase(plane, i, silent); }));
      CHECK_LE(update, 7 * log_n * log_n);
      CHECK_EQ(tree.root(), no_index);
    }
  }
}

TEST_CASE("a dynamic hull refuses bad arguments, and its copies are independent") {
  DynamicHull hull;
  const Index first = hull.insert({0, 0});
  const Index second = hull.insert({1, 2});
  const DynamicHull copy = hull;
  hull.erase(first);
  CHECK_THROWS_WITH_AS(hull.erase(first), "the dynamic hull has no point with the id 0", std::out_of_range);
  CHECK_THROWS_AS(hull.point(7), std::out_of_range);
  CHECK_THROWS_AS(hull.insert({NAN, 0}), InvalidItem);
  CHECK_THROWS_AS(hull.locate({0, INFINITY}), std::invalid_argument);
  CHECK_THROWS_AS(hull.tangents({NAN, 0}), std::invalid_argument);
  CHECK_THROWS_AS(hull.extreme({0, 0}), std::invalid_argument);
  CHECK_THROWS_AS(hull.crossing({1, 1}, {1, 1}), std::invalid_argument);
  CHECK(hull.vertices() == std::vector{second});
  CHECK(copy.vertices() == std::vector{first, second});
  CHECK(copy.point(second) == Point2{1, 2});
}

}  // namespace hullscope::testing
