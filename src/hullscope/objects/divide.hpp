#pragma once

#include "hullscope/objects/half.hpp"

namespace hullscope::objects {

struct DivideObserver {
  virtual ~DivideObserver() = default;
  virtual void split(Index /*first*/, Index /*middle*/, Index /*last*/) {}
  virtual void merge_started(const Chain& /*a*/, const Chain& /*b*/) {}
  /// Between two normals, the objects a and b lead their chains. `merged` now reaches `to`.
  virtual void overlaid(Index /*a*/, Index /*b*/, const Normal& /*from*/, const Normal& /*to*/,
                        const Chain& /*merged*/) {}
  virtual void merge_finished(Index /*first*/, Index /*last*/, const Chain& /*merged*/) {}
};

/// The hull of the one or more objects [first, last) as the upper envelope of their support functions, by
/// divide and conquer (Nielsen and Yvinec, section 2). O(λ(n, m) log n) for objects of type m: a merge is
/// linear, and an envelope has at most λ(n, m) pieces, which is 2n − 1 for disks.
Chain divide(Half& half, Index first, Index last, DivideObserver& observer);

}  // namespace hullscope::objects
