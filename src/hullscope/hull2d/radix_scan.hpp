#pragma once

#include <span>
#include <vector>

#include "hullscope/kernel/counter.hpp"
#include "hullscope/schemes/subset.hpp"

namespace hullscope {

/// The hull of m of the points, ordered as in Hull2: Andrew's scan, fed by a radix sort on x. O(m) tests,
/// since a double has 64 bits. It holds 4 bytes a member, and at worst 4 more. Each chain is scanned by one
/// thread. Throws InvalidItem for the first member that is not finite.
std::vector<Index> radix_scan(std::span<const Point2> points, Subset members, TestCounter& counter,
                              unsigned threads = 1);

}  // namespace hullscope
