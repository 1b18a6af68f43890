#include "scene/veil.hpp"

#include <doctest/doctest.h>

#include <algorithm>

namespace hullscope::testing {
namespace {

// A square at depth 0 that faces the viewer.
Sprite veiling_square() {
  return {0,
          Form::facet,
          Pane::stage,
          Role::confirmed,
          no_index,
          light_theme().look(Role::confirmed),
          {{100, 100}, {100, 200}, {200, 200}, {200, 100}},
          nullptr};
}

}  // namespace

TEST_CASE("in space, a line is cut where it goes behind a facet and where it comes through") {
  std::vector<Sprite> sprites{veiling_square()};
  const Box box{0, 0, 400, 400};
  const std::vector<Seen> rising{{0, 150, -150}, {300, 150, 150}};
  const auto runs = Veil(sprites, box).runs(rising, false);
  REQUIRE_EQ(runs.size(), 3);
  CHECK((!runs[0].hidden && runs[1].hidden && !runs[2].hidden));
  CHECK_EQ(runs[1].points.front().x, doctest::Approx(100));
  CHECK_EQ(runs[1].points.back().x, doctest::Approx(150).epsilon(0.001));

  const auto rim = Veil(sprites, box).runs(sprites[0].points, true);
  CHECK((rim.size() == 1 && !rim[0].hidden));
  std::reverse(sprites[0].points.begin(), sprites[0].points.end());
  CHECK_EQ(Veil(sprites, box).runs(rising, false).size(), 1);
}

TEST_CASE("in space, only the part of a sheet in front of a facet is painted over it") {
  const std::vector<Seen> part =
      part_before({{0, 0, -150}, {300, 0, 150}, {300, 300, 150}, {0, 300, -150}}, veiling_square().points);
  REQUIRE_EQ(part.size(), 4);
  for (const Seen corner : part) {
    CHECK_EQ(std::abs(corner.x - 175), doctest::Approx(25).epsilon(0.01));
    CHECK_EQ(std::abs(corner.y - 150), doctest::Approx(50));
  }
}

}  // namespace hullscope::testing
