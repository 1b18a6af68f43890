#pragma once

#include <span>
#include <string>

#include "hullscope/hull3d/hull3.hpp"

namespace hullscope::testing {

/// Why a solid `hull` is not the canonical hull of the points, or "". It is exact, shares only the kernel's
/// orientation tests with the algorithms, and is quick enough for a million points. It ignores the measures.
std::string solid_hull_fault(std::span<const Point3> points, const Hull3& hull);

}  // namespace hullscope::testing
