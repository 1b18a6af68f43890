#pragma once

#include <span>
#include <vector>

#include "hullscope/hull2d/chains.hpp"

namespace hullscope {

/// Where a supporting line touches the points, as seen from the wall.
enum class WallSide { left, both, right };

struct PruneObserver {
  virtual ~PruneObserver() = default;
  /// `copies` were paired with an equal point of lower index, and are out.
  virtual void paired(std::span<const ChainEdge> /*pairs*/, std::span<const Index> /*copies*/) {}
  /// The pairs before the median have slopes that come no later along the chain, and the others no earlier.
  virtual void median_slope_found(std::span<const ChainEdge> /*pairs*/, std::size_t /*median*/) {}
  /// `touched`: the first and last point on the supporting line of the median slope.
  virtual void supported(ChainEdge /*touched*/, WallSide /*side*/) {}
  /// The first pairs, up to the median, lose their left points; or the last, from the median, their right.
  virtual void pruned(std::span<const ChainEdge> /*pairs*/, WallSide /*side*/, std::size_t /*remaining*/) {}
};

/// The edge of the points' chain that crosses the wall just right of the point `wall`, by prune and search.
/// There must be a point on each side. O(n): each round drops a quarter of the candidates.
ChainEdge prune_to_bridge(Plane& plane, Chain chain, std::vector<Index> candidates, Index wall,
                          PruneObserver& observer);

}  // namespace hullscope
