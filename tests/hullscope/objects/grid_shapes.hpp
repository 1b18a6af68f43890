#pragma once

#include <array>
#include <cstdlib>

#include "io/problems/objects.hpp"
#include "support/suite.hpp"

namespace hullscope::testing {

/// HULLSCOPE_STRESS=20 in the environment runs twenty times as many seeds.
inline int object_stress() {
  const char* stress = std::getenv("HULLSCOPE_STRESS");
  return static_cast<int>(parse_whole(stress != nullptr ? stress : "").value_or(1));
}

/// Shapes on a small grid, which share tangents, vertices and walls, and touch each other.
inline Case grid_shapes_case(int seed, bool with_ellipses, Index most_items) {
  Random random(seed);
  const Index side = 2 + random.below(5);
  const double unit = std::array{1.0, 1.0, 1.0, 0.1, 0x1p600, 0x1p-600}[random.below(6)];
  const auto cell = [&](Index bound) { return random.below(bound) * unit; };
  Input input(Problem::objects);
  for (Index left = 2 + random.below(most_items - 1); left > 0; --left) {
    const Index kind = random.below(with_ellipses ? 5 : 2);
    std::vector<double> row{cell(side), cell(side)};
    if (kind == 0) {
      row.push_back(cell(3));
    } else if (kind == 1) {
      for (Index more = 2 * random.below(4); more > 0; --more) row.push_back(cell(side + 1));
    } else {
      row.insert(row.end(), {unit + cell(2), cell(3), random.below(4) == 0 ? 45.0 : 90.0 * random.below(2)});
    }
    input.add(kind == 0 ? plain_shape : kind == 1 ? polygon_shape : ellipse_shape, row);
  }
  return {text("shapes on a grid, seed {}", seed), input};
}

}  // namespace hullscope::testing
