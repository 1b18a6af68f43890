#pragma once

#include <cstdint>
#include <optional>

#include "hullscope/hull3d/growth.hpp"

namespace hullscope {

/// Quickhull (Barber, Dobkin and Huhdanpaa 1996). Each waiting point is filed under one triangle that it
/// sees, and the farthest point of a triangle joins the hull next. O(n log n) on usual inputs, O(n²) at
/// worst.
Hull3 quickhull(Space& space, GrowthObserver& observer);

/// The same, unless it passes `allowance` tests: it then gives up within O(n) more.
std::optional<Hull3> quickhull_within(Space& space, std::uint64_t allowance, GrowthObserver& observer);

}  // namespace hullscope
