#pragma once

#include <span>
#include <vector>

#include "hullscope/hull2d/bridge.hpp"

namespace hullscope {

enum class BridgeMethod { walk, search };

/// A hull as its two chains, each from left to right.
struct ChainPair {
  std::vector<Index> lower, upper;
};

struct DivideSortedObserver : ChainBridgeObserver {
  /// The points in order of (x, y), with repeats left out.
  virtual void sorted(std::span<const Index> /*order*/) {}
  virtual void divided(std::span<const Index> /*left*/, std::span<const Index> /*right*/) {}
  /// One or two points are their own hull.
  virtual void base_reached(std::span<const Index> /*points*/) {}
  virtual void bridge_started(Chain /*chain*/, std::span<const Index> /*left*/,
                              std::span<const Index> /*right*/) {}
  virtual void bridge_found(Chain /*chain*/, ChainEdge /*bridge*/) {}
  /// The hulls of the last two halves that were finished are now one.
  virtual void merged(const ChainPair& /*hull*/) {}
};

/// Sorts, finds the hulls of the left and right halves, and joins them by two bridges. Ordered as in Hull2.
/// O(n log n). After the sort, either method makes O(n) tests in all; a single search makes O(log n).
std::vector<Index> divide_sorted(Plane& plane, BridgeMethod method, DivideSortedObserver& observer);

}  // namespace hullscope
