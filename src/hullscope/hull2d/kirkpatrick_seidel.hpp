#pragma once

#include <span>
#include <vector>

#include "hullscope/hull2d/prune_bridge.hpp"
#include "hullscope/schemes/select.hpp"

namespace hullscope {

struct KirkpatrickSeidelObserver : PruneObserver, SelectionObserver {
  virtual void chain_started(Chain /*chain*/, ChainEdge /*ends*/) {}
  /// The chain between two corners is sought among `points`, which include them. The selection's events
  /// that follow give positions in `points`.
  virtual void gap_started(ChainEdge /*ends*/, std::span<const Index> /*points*/) {}
  virtual void wall_found(Index /*median*/) {}
  virtual void bridge_found(ChainEdge /*bridge*/) {}
  /// The points that remain on each side of the bridge, not counting corners.
  virtual void narrowed_to(std::span<const Index> /*left*/, std::span<const Index> /*right*/) {}
  /// No point is left between two corners.
  virtual void gap_closed(ChainEdge /*edge*/) {}
};

/// Kirkpatrick and Seidel's marriage before conquest (1986), ordered as in Hull2. O(n log h) at worst:
/// it finds the edge over the median x in linear time, drops the points under it, and only then recurses.
std::vector<Index> kirkpatrick_seidel(Plane& plane, KirkpatrickSeidelObserver& observer);

}  // namespace hullscope
