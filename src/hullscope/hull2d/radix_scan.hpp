#pragma once

#include <span>
#include <vector>

#include "hullscope/kernel/counter.hpp"
#include "hullscope/kernel/shapes.hpp"

namespace hullscope {

/// The hull of an ascending subset of the points, ordered as in Hull2: Andrew's scan, fed by a radix sort on
/// x. O(m) for m points, since a double has 64 bits. It holds 8 bytes a point, `subset` included, and the
/// result. The two chains may take a thread each. Throws InvalidItem for the subset's first point that is not
/// finite.
std::vector<Index> radix_scan(std::span<const Point2> points, std::vector<Index> subset, TestCounter& counter,
                              unsigned threads = 1);

}  // namespace hullscope
