#pragma once

#include "hullscope/hull3d/wrap_facets.hpp"

namespace hullscope {

/// Gift wrapping (Chand and Kapur 1970) with Chan's rule for ties. O(nh).
/// Each point is a group of its own, so the observer's groups are points.
Hull3 gift_wrap(Space& space, FoldObserver& observer);

}  // namespace hullscope
