// The tuned path, at sizes that reach its sieve.
#include "hullscope/hull3d/auto.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <functional>

#include "hullscope/hull3d/checker.hpp"
#include "hullscope/hull3d/column_sieve.hpp"
#include "hullscope/hull3d/quickhull.hpp"
#include "hullscope/hull3d/tuned_quickhull.hpp"
#include "hullscope/kernel/big_dyadic.hpp"
#include "hullscope/kernel/space_vector.hpp"
#include "support/suite.hpp"

namespace hullscope::testing {
namespace {

using Cloud = std::vector<Point3>;

Cloud cloud_of(const char* shape, Index n, std::uint64_t seed = 1) {
  return generate({shape, n, {}, seed}, Problem::hull3d).points3();
}

Cloud warped(Cloud points, Point3 (*warp)(Point3)) {
  for (Point3& point : points) point = warp(point);
  return points;
}

Cloud times(Cloud points, double factor) {
  for (Point3& p : points) p = {p.x * factor, p.y * factor, p.z * factor};
  return points;
}

void check_against_textbook(const Cloud& points) {
  TestCounter counter;
  Space space(points, counter);
  GrowthObserver silent;
  CHECK(sifted_hull(points, counter) == quickhull(space, silent));
}

bool in_polytope(const Cloud& corners, const Hull3& hull, const Point3& point) {
  return std::all_of(hull.facets.begin(), hull.facets.end(), [&](const std::vector<Index>& facet) {
    return side_of_plane(corners[facet[0]], corners[facet[1]], corners[facet[2]], point) <= 0;
  });
}

// The last double from `inside` towards `outside` for which `holds` does.
double last_holding(double inside, double outside, const std::function<bool(double)>& holds) {
  while (true) {
    const double middle = inside + (outside - inside) / 2;
    if (middle == inside || middle == outside) return inside;
    (holds(middle) ? inside : outside) = middle;
  }
}

struct Warp {
  const char* name;
  Point3 (*apply)(Point3);
};

const Warp spatial_warps[] = {{"plain", [](Point3 p) { return p; }},
                              {"offset",
                               [](Point3 p) {
                                 return Point3{p.x + 1e9, p.y - 1e9, p.z + 1e9};
                               }},
                              {"offset until few doubles are left",
                               [](Point3 p) {
                                 return Point3{p.x + 1e14, p.y - 1e15, p.z + 1e14};
                               }},
                              {"thin in x",
                               [](Point3 p) {
                                 return Point3{1 + 1e-14 * p.x, p.y, p.z};
                               }},
                              {"thin in z",
                               [](Point3 p) {
                                 return Point3{p.x, p.y, 1e-200 * p.z};
                               }},
                              {"leaning",
                               [](Point3 p) {
                                 return Point3{p.x + 0.3 * p.y, p.y, p.z - 0.7 * p.x};
                               }},
                              {"a slanted slab",
                               [](Point3 p) {
                                 return Point3{p.x, p.y, p.x + p.y + 1e-15 * p.z};
                               }},
                              {"a needle",
                               [](Point3 p) {
                                 return Point3{p.x, p.x + 1e-9 * p.y, p.x + 1e-9 * p.z};
                               }},
                              {"large",
                               [](Point3 p) {
                                 return Point3{1e100 * p.x, 1e100 * p.y, 1e100 * p.z};
                               }},
                              {"small",
                               [](Point3 p) {
                                 return Point3{1e-100 * p.x, 1e-100 * p.y, 1e-100 * p.z};
                               }},
                              {"mixed scales", [](Point3 p) {
                                 return Point3{1e290 * p.x, 1e-290 * p.y, p.z};
                               }}};

}  // namespace

TEST_CASE("in space, auto agrees with quickhull on offsets, slivers and scales") {
  for (const char* shape : {"cube", "grid"}) {
    for (const Warp& warp : spatial_warps) {
      INFO(std::string(shape), ", ", std::string(warp.name));
      check_against_textbook(warped(cloud_of(shape, 4200), warp.apply));
    }
  }
  // Here differences or their products overflow or underflow.
  for (const double factor : {1.7e308, 1e104, 1e-107, 1e-320}) {
    INFO(factor);
    check_against_textbook(times(cloud_of("cube", 4100), factor));
  }
}

TEST_CASE("in space, auto agrees with quickhull on sorted, repeated and flat input") {
  for (const char* shape :
       {"ball", "gaussian", "grid", "sphere", "cylinder", "prism", "coplanar", "collinear"}) {
    INFO(std::string(shape));
    Cloud points = cloud_of(shape, 4500);
    std::sort(points.begin(), points.end(), [](Point3 a, Point3 b) { return compare(a, b) < 0; });
    check_against_textbook(points);
  }
  // Enough survive to be put in order by place, and each has copies before and after it.
  const Cloud once = cloud_of("sphere", 4200);
  Cloud repeated;
  for (int copy = 0; copy < 4; ++copy) {
    repeated.insert(repeated.end(), once.begin(), once.end());
    std::reverse(repeated.begin(), repeated.end());
  }
  check_against_textbook(repeated);
}

TEST_CASE("in space, auto finds points one ulp outside a facet, and none on or inside it") {
  for (const bool leaning : {false, true}) {
    Cloud points = cloud_of("grid", 8000);
    for (int corner = 0; corner < 8; ++corner) {
      points.insert(points.end(), 50, {19.0 * (corner & 1), 19.0 * (corner >> 1 & 1), 19.0 * (corner >> 2)});
    }
    if (leaning) points = warped(points, [](Point3 p) { return Point3{p.x, p.y, p.z + p.x / 4 - p.y / 2}; });
    for (const double floor_or_roof : {0.0, 19.0}) {
      const double z = floor_or_roof + (leaning ? 7.5 / 4 - 11.25 / 2 : 0),
                   outwards = floor_or_roof == 0 ? -99 : 99;
      for (const double way : {-outwards, z, outwards}) {
        Cloud more = points;
        more.push_back({7.5, 11.25, std::nextafter(z, way)});
        const Hull3 hull = convex_hull(more);
        CHECK_EQ(hull.vertices.size(), way == outwards ? 9 : 8);
        CHECK_EQ(solid_hull_fault(more, hull), "");
      }
    }
  }
}

TEST_CASE("in space, the outermost points that the sieve discards are in its polytope") {
  int probed = 0;
  for (const char* shape : {"ball", "grid"}) {
    for (const Warp& warp : spatial_warps) {
      INFO(std::string(shape), ", ", std::string(warp.name));
      const Cloud corners = warped(cloud_of(shape, 30), warp.apply);
      const Hull3 hull = convex_hull(corners);
      if (hull.dimension < 3) continue;
      TestCounter counter;
      const ColumnSieve sieve(corners, hull, 13, counter);
      for (const Index vertex : hull.vertices) CHECK(sieve.keeps(corners[vertex]));
      Box3 box;
      for (const Point3& corner : corners) box.cover(corner);
      int turn = 0;
      for (Point3 point : warped(cloud_of(shape, 60, 2), warp.apply)) {
        if (sieve.keeps(point)) continue;
        ++turn;
        int bit = 1;
        for (const auto axis : {&Point3::z, &Point3::x, &Point3::y}) {
          const double beyond = (turn & bit ? box.high : box.low).*axis;
          bit *= 2;
          point.*axis = last_holding(point.*axis, beyond, [&](double value) {
            Point3 moved = point;
            moved.*axis = value;
            return !sieve.keeps(moved);
          });
        }
        CHECK(in_polytope(corners, hull, point));
        ++probed;
      }
    }
  }
  CHECK_GE(probed, 100);
}

TEST_CASE("in space, the sieve's vectors keep the same points, and it discards most of a ball") {
  const Cloud corners = cloud_of("ball", 2000);
  TestCounter counter;
  const ColumnSieve sieve(corners, convex_hull(corners), 40, counter);
  Cloud points = cloud_of("ball", 1000, 2);
  std::size_t next = 0;
  for (const auto axis : {&Point3::x, &Point3::y, &Point3::z}) {
    for (const double value : {double{NAN}, HUGE_VAL, -HUGE_VAL, 1e300, -1e300}) {
      points[next += 7].*axis = value;
      CHECK(sieve.keeps(points[next]));
    }
  }
  std::vector<std::uint64_t> marks(16), expected(16);
  sieve.mark_kept(points, marks.data());
  std::size_t kept = 0;
  for (std::size_t i = 0; i < points.size(); ++i) {
    expected[i / 64] |= std::uint64_t{sieve.keeps(points[i])} << i % 64;
    kept += sieve.keeps(points[i]);
  }
  CHECK_EQ(marks, expected);
  CHECK_LT(kept, 250);
}

TEST_CASE("in space, auto names the first point that is not finite") {
  for (const char* shape : {"ball", "sphere"}) {
    Cloud points = cloud_of(shape, 5000);
    for (std::size_t i = 4000; i < 5000; ++i) points[i].y = NAN;
    CHECK_THROWS_WITH_AS(convex_hull(points), "item 4000: a coordinate is NaN", InvalidItem);
    points[1234] = {0, 0, HUGE_VAL};
    CHECK_THROWS_WITH_AS(convex_hull(points), "item 1234: a coordinate is infinite", InvalidItem);
  }
}

TEST_CASE("in space, threads change neither auto's result nor its tests") {
  const Cloud points = cloud_of("cube", 400'001);
  TestCounter alone, shared;
  CHECK(sifted_hull(points, alone, 1) == sifted_hull(points, shared, 3));
  CHECK_EQ(alone.tests(), shared.tests());
  CHECK_LT(alone.tests(), 6 * points.size());
  const Cloud round = cloud_of("sphere", 17'000);
  const Hull3 hull = convex_hull(round);
  CHECK(measured_hull(round, hull, 2) == hull);
}

TEST_CASE("in space, the tuned quickhull stops soon after its allowance") {
  const Cloud points = cloud_of("sphere", 2000);
  TestCounter counter;
  Space space(points, counter);
  CHECK_FALSE(tuned_quickhull(space, 20 * points.size()));
  CHECK_LT(counter.tests(), 36 * points.size());
}

TEST_CASE("in space, the quick measures match the exact ones") {
  for (const Warp& warp : spatial_warps) {
    INFO(std::string(warp.name));
    const Cloud points = warped(cloud_of("sphere", 300), warp.apply);
    const Hull3 hull = convex_hull(points);
    BigDyadic six_volumes(0), two_areas(0);
    for (const std::vector<Index>& facet : hull.facets) {
      for (std::size_t i = 2; i < facet.size(); ++i) {
        const auto normal = normal_of<BigDyadic>(points[facet[0]], points[facet[i - 1]], points[facet[i]]);
        six_volumes = six_volumes + normal.dot(Vector3<BigDyadic>::to(points[facet[0]]));
        two_areas = two_areas + normal.dot(normal).sqrt(80);
      }
    }
    CHECK_EQ(hull.volume, rounded_quotient(six_volumes, BigDyadic(6)));
    CHECK_LT(std::abs(hull.area / rounded_quotient(two_areas, BigDyadic(2)) - 1), 1e-15);
  }
}

}  // namespace hullscope::testing
