#pragma once

#include "hullscope/hull3d/hull3.hpp"
#include "hullscope/kernel/space.hpp"

namespace hullscope {

/// The default path, unobserved. O(n log n) at worst: it runs Quickhull, and starts again with Preparata and
/// Hong's algorithm if that passes 12 n log₂ n tests.
Hull3 auto_hull(Space& space);

}  // namespace hullscope
