#pragma once

#include <span>

#include "hullscope/envelope/facet.hpp"
#include "hullscope/envelope/terrain.hpp"

namespace hullscope::envelopes {

struct ChanObserver : RayObserver, virtual FacetObserver {
  /// `last`: one group holds everything, so the trace has no limit.
  virtual void round_started(int /*round*/, Index /*guess*/, bool /*last*/) {}
  virtual void groups_formed(std::span<const std::span<const Index>> /*groups*/) {}
  virtual void group_finished(Index /*group*/, std::span<const Index> /*items*/,
                              const Profile& /*envelope*/) {}
  virtual void groups_finished() {}
  virtual void facet_started(const Abscissa& /*x*/) {}
  /// `ray` is the facet as far as the earlier groups allow.
  virtual void shot_started(Index /*group*/, const Fragment& /*ray*/) {}
  virtual void shot_finished(Index /*group*/, const Fragment& /*ray*/, bool /*shortened*/) {}
  virtual void facet_found(const Fragment& /*facet*/) {}
  virtual void round_finished(bool /*complete*/) {}
};

/// Chan's envelope algorithm (1996). O(n log h). Throws InvalidItem unless all items are segments.
/// Round t takes m = H = min(2^(2^t), n), builds the envelopes of ⌈n/m⌉ groups by Hershberger's algorithm,
/// and traces at most H facets, gaps included, with one ray shot per group and facet.
Profile chan(Graphs& curves, ChanObserver& observer);

}  // namespace hullscope::envelopes
