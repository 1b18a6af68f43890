#pragma once

#include <cstddef>
#include <span>

#include "hullscope/hull2d/chains.hpp"

namespace hullscope {

// The bridge of two chains, one wholly left of the other, is the edge that joins them in the chain of their
// union. Where several points lie on its line, it runs between the outermost two.

/// One step of the logarithmic search, on an edge ab of the left chain and an edge cd of the right one.
/// A chain that is down to one vertex gives that vertex twice.
struct BridgeProbe {
  enum class Verdict {
    up_to_a,  ///< c is on or beyond the line ab, so the bridge starts at a or before.
    from_d,   ///< b is on or beyond the line cd, so the bridge ends at d or after.
    from_b,   ///< The right chain is within the line ab, so the bridge starts at b or after.
    up_to_c,  ///< The left chain is within the line cd, so the bridge ends at c or before.
  };

  Chain chain;
  ChainEdge ab, cd;
  /// The last point of the left side.
  Index separator;
  Verdict verdict;
};

/// Rules out one side of one of the two edges, in at most three tests. At least one must be a real edge.
BridgeProbe probe_bridge(Plane& plane, Chain chain, ChainEdge ab, ChainEdge cd, Index separator);

/// The positions of a bridge's ends in the left chain and in the right one.
struct BridgeEnds {
  std::size_t left, right;
};

struct ChainBridgeObserver {
  virtual ~ChainBridgeObserver() = default;
  /// One end of the segment has moved one vertex outwards.
  virtual void walked(ChainEdge /*before*/, ChainEdge /*after*/) {}
  /// `left` and `right` are the vertices that remain after the probe.
  virtual void probed(const BridgeProbe& /*probe*/, std::span<const Index> /*left*/,
                      std::span<const Index> /*right*/) {}
};

/// Walks outwards from the two nearest ends. Linear in the vertices that it passes.
BridgeEnds walk_to_bridge(Plane& plane, Chain chain, std::span<const Index> left,
                          std::span<const Index> right, ChainBridgeObserver& observer);

/// Halves one chain with each probe: O(log n), after Overmars and van Leeuwen.
BridgeEnds search_for_bridge(Plane& plane, Chain chain, std::span<const Index> left,
                             std::span<const Index> right, ChainBridgeObserver& observer);

}  // namespace hullscope
