#pragma once

#include "hullscope/objects/slabs.hpp"

namespace hullscope::objects {

/// Nielsen and Yvinec's algorithm (section 4) on one or more objects that may overlap freely.
/// Under a guess p, the vertical decomposition of the hull of each p objects is a family of tiny objects that
/// do not overlap, and marriage before conquest on those finds the hull or shows that h > p.
/// O(n β(h, m) log h) for objects of type m, which is O(n log h) for disks and for homothets.
Chain nielsen_yvinec(Half& half, SlabObserver& observer);

}  // namespace hullscope::objects
