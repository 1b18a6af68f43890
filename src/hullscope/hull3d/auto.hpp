#pragma once

#include <span>

#include "hullscope/hull3d/hull3.hpp"
#include "hullscope/kernel/space.hpp"

namespace hullscope {

/// The hull, without its measures, by the tuned path: find the hull of a sample, discard what a ColumnSieve
/// shows to be inside it, and run `tuned_quickhull` on the rest. O(n log n) at worst: past 12 n log₂ n tests
/// it starts again with Preparata and Hong's algorithm.
/// Throws InvalidItem for the first point with a NaN or infinite coordinate.
///
/// Tests are counted in bulk, and their number depends on neither the platform nor the threads.
Hull3 sifted_hull(std::span<const Point3> points, TestCounter& counter, unsigned threads = 1);

/// The same on one thread, in the form of the named algorithms.
inline Hull3 auto_hull(Space& space) { return sifted_hull(space.points(), space.counter()); }

}  // namespace hullscope
