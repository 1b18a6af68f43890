#pragma once

#include <vector>

#include "hullscope/hull3d/growth.hpp"

namespace hullscope {

/// Quickhull (Barber, Dobkin and Huhdanpaa 1996). Each waiting point is filed under one triangle that it
/// sees, and the farthest point of a triangle joins the hull next. O(n log n) on usual inputs, O(n²) at
/// worst.
Hull3 quickhull(Space& space, GrowthObserver& observer);

/// Up to four independent points of a non-empty space, each as far as can be from the span of those before
/// it.
std::vector<Index> widely_spread_points(Space& space);

}  // namespace hullscope
