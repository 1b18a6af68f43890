#pragma once

#include <span>
#include <vector>

#include "hullscope/kernel/plane.hpp"

namespace hullscope {

/// The vertices of Hull2 by the tuned path: find the hull of a sample, discard what a Sieve shows to be
/// inside it, and scan the rest in radix order. O(n log n) at worst, in about 8 bytes a point at most.
/// Throws InvalidItem for the first point with a NaN or infinite coordinate.
///
/// Every predicate and comparison of coordinates counts as a test, and so does placing a coordinate in a
/// column or a bucket. They are counted in bulk, and their number depends on neither the platform nor the
/// threads.
std::vector<Index> sifted_hull(std::span<const Point2> points, TestCounter& counter, unsigned threads = 1);

/// The same on one thread, in the form of the named algorithms.
inline std::vector<Index> auto_hull(Plane& plane) { return sifted_hull(plane.points(), plane.counter()); }

}  // namespace hullscope
