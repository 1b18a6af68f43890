#pragma once

#include "hullscope/hull3d/growth.hpp"

namespace hullscope {

enum class InsertionOrder { random, given };

/// Clarkson and Shor's incremental algorithm with a conflict graph, which links each waiting point to each
/// triangle that it sees. Expected O(n log n) in random order, and O(n²) at worst.
/// The random order is pseudo-random: it depends on n alone, and is the same on every platform.
Hull3 incremental(Space& space, InsertionOrder order, GrowthObserver& observer);

}  // namespace hullscope
