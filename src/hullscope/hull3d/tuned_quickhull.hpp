#pragma once

#include <cstdint>
#include <optional>

#include "hullscope/hull3d/hull3.hpp"
#include "hullscope/kernel/space.hpp"

namespace hullscope {

/// Quickhull for speed, unobserved: the mesh and the waiting points are flat arrays, a point is tested
/// against a cone's planes without branching, and "farthest" is judged in doubles. Which side a point is on
/// stays exact. Once it passes `allowance` tests it gives up, within O(n) more.
std::optional<Hull3> tuned_quickhull(Space& space, std::uint64_t allowance);

}  // namespace hullscope
