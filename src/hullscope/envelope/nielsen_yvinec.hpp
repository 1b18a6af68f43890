#pragma once

#include <span>
#include <vector>

#include "hullscope/envelope/divide.hpp"
#include "hullscope/envelope/facet.hpp"
#include "hullscope/envelope/interval_tree.hpp"
#include "hullscope/schemes/estimate_size.hpp"

namespace hullscope::envelopes {

using Slab = schemes::Slab<Abscissa, Member, Fragment>;
using Families = schemes::Families<Member>;

struct NielsenYvinecObserver : schemes::EstimateObserver<Abscissa, Member, Fragment>,
                               virtual TreeObserver,
                               virtual DivideObserver,
                               virtual FacetObserver {
  virtual void group_started(Index /*family*/, int /*level*/, std::span<const Index> /*items*/) {}
  virtual void group_finished(Index /*family*/, const Profile& /*envelope*/) {}
  /// The i-th item of every leaf has joined the i-th of `count` new families.
  virtual void leaves_coloured(std::span<const Member> /*members*/, Index /*count*/) {}
};

/// Marriage before conquest on k given families of items, in O(n log h + hk). Two items of a family must not
/// cross inside both their intervals. Upright items are ignored.
Profile marriage(Curves& curves, std::span<const std::vector<Index>> families,
                 NielsenYvinecObserver& observer);

/// Nielsen and Yvinec's algorithm, with the families of section 5.1. O(n log h) for segments and lines, and
/// O(n β(h, k + 1) log h) for curves that cross k times.
Profile nielsen_yvinec(Curves& curves, NielsenYvinecObserver& observer);

}  // namespace hullscope::envelopes
