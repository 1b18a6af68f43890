#pragma once

#include <span>

#include "hullscope/objects/slabs.hpp"

namespace hullscope::objects {

/// Marriage before conquest on one or more objects (Nielsen and Yvinec, sections 3.2 and 3.3).
///
/// `families` gives each object a family from 0 to k − 1, within which no two overlap: O(n log h + hk).
/// If some do overlap, only the bound is lost. If it is empty, no partition is known: O(n log h + δh), where
/// no object meets more than δ others.
/// Throws std::invalid_argument unless it is empty, or holds a number below n for each of the n objects.
Chain marriage(Half& half, std::span<const Index> families, SlabObserver& observer);

}  // namespace hullscope::objects
