#include "hullscope/objects/auto.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>

#include "hullscope/objects/disk_filter.hpp"
#include "hullscope/objects/halves.hpp"
#include "io/problems/objects.hpp"
#include "io/random.hpp"
#include "support/suite.hpp"

namespace hullscope::testing {
namespace {

struct DiskFrame {
  double scale, offset;

  Disk operator()(Point2 centre, double radius) const {
    return {{centre.x * scale + offset, centre.y * scale - offset}, radius * scale};
  }
};

constexpr DiskFrame disk_frames[] = {{1, 0},     {1, 1e9},    {1, 1e13},   {1e150, 0},
                                     {1e307, 0}, {1e-160, 0}, {1e-305, 0}, {1e-320, 0}};

std::vector<ConvexObject> scattered_disks(Random& random, Index count, double radius, DiskFrame frame) {
  std::vector<ConvexObject> disks(count);
  for (ConvexObject& disk : disks) {
    const Point2 centre = random.in_disk();
    disk = frame(centre, random.between(0, radius));
  }
  return disks;
}

void check_against_unsifted(const std::vector<ConvexObject>& all) {
  TestCounter counter;
  CHECK(convex_hull(all) == objects::hull_by_halves(all, counter, objects::auto_chain));
}

}  // namespace

TEST_CASE("auto objects: sifting changes nothing, at any offset or scale") {
  Random random(1);
  for (const DiskFrame frame : disk_frames) {
    for (const double radius : {0.0, 0.5})
      check_against_unsifted(scattered_disks(random, 300, radius, frame));
  }
}

TEST_CASE("auto objects: sifting changes nothing on ties and mixed shapes") {
  for (const Case& test : generated_cases(Problem::objects, {300})) {
    INFO(test.name);
    check_against_unsifted(objects_of(test.input));
  }
  // No filter rules out a copy, so these are thinned in batches.
  Random random(2);
  const std::vector<ConvexObject> originals = scattered_disks(random, 12, 0.3, {1, 0});
  std::vector<ConvexObject> copies(2000);
  for (Index i = 0; i < copies.size(); ++i) copies[i] = originals[random.below(1 + i / 170)];
  check_against_unsifted(copies);
}

TEST_CASE("auto objects: the filter keeps disks that touch the hull or pass it by an ulp") {
  Random random(3);
  for (const DiskFrame frame : disk_frames) {
    for (const double radius : {0.0, 1e-15, 0.3}) {
      // The hull is a rounded rectangle, whose sides are normal to edges of cones.
      const Point2 corner{random.between(0.5, 1), random.between(0.5, 1)};
      const Disk low = frame({-corner.x, -corner.y}, radius), high = frame(corner, radius);
      TestCounter counter;
      objects::DiskFilter filter(1000, counter);
      bool sound = true;
      for (int round = 0; round < 8; ++round) {
        filter.start_run(32);
        for (const double x : {low.centre.x, high.centre.x}) {
          for (const double y : {low.centre.y, high.centre.y}) sound &= filter.admits({{x, y}, low.radius});
        }
      }
      for (int probe = 0; probe < 100; ++probe) {
        Disk disk = frame({random.between(-0.4, 0.4), random.between(-0.4, 0.4)}, radius);
        const Point2 side = probe % 2 == 0 ? low.centre : high.centre;
        (probe % 4 < 2 ? disk.centre.x : disk.centre.y) = probe % 4 < 2 ? side.x : side.y;
        if (probe % 3 == 0) disk.radius = std::nextafter(disk.radius, HUGE_VAL);
        filter.start_run(1);
        sound &= filter.retains(disk) && filter.admits(disk);
      }
      CHECK(sound);
      if (frame.scale > 1e-310) CHECK_FALSE(filter.admits(frame({0.1, 0}, radius)));
    }
  }
}

TEST_CASE("auto objects: the filter rules out nearly all, in any order and far from the origin") {
  constexpr Index count = 20'000;
  Random random(4);
  for (const double offset : {0.0, 1e9}) {
    std::vector<ConvexObject> disks = scattered_disks(random, count, 0.01, {1, offset});
    const auto check_tests = [&] {
      TestCounter counter;
      objects::sifted_hull(disks, counter);
      CHECK_LT(counter.tests(), 22 * count);
    };
    check_tests();
    std::stable_sort(disks.begin(), disks.end(), [](const ConvexObject& a, const ConvexObject& b) {
      return std::get<Disk>(a).centre.x < std::get<Disk>(b).centre.x;
    });
    check_tests();
    if (offset == 0) check_against_unsifted(disks);
  }
}

TEST_CASE("auto objects: the first bad disk is named, however well hidden") {
  Random random(5);
  std::vector<ConvexObject> disks = scattered_disks(random, 3000, 0.1, {1, 0});
  disks[2900] = Disk{{0, NAN}, 0};
  CHECK_THROWS_WITH_AS(convex_hull(disks), "item 2900: a coordinate is NaN", InvalidItem);
  disks[2000] = Disk{{0, 0}, HUGE_VAL};
  CHECK_THROWS_WITH_AS(convex_hull(disks), "item 2000: a coordinate is infinite", InvalidItem);
  disks[1234] = Disk{{0, 0}, -0.01};
  CHECK_THROWS_WITH_AS(convex_hull(disks), "item 1234: the radius is negative", InvalidItem);
}

}  // namespace hullscope::testing
