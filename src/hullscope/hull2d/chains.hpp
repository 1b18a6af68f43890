#pragma once

#include <vector>

#include "hullscope/kernel/plane.hpp"

namespace hullscope {

/// The two halves of a hull's boundary, between its smallest and its largest point by (x, y).
/// That order is the order by x after an infinitesimal shear, which changes no turn. So "left of" never
/// ties on distinct points, and a vertical edge needs no case of its own.
enum class Chain { lower, upper };

/// The sign of a turn away from the hull, for one who walks the chain from left to right.
inline int outward(Chain chain) { return chain == Chain::upper ? 1 : -1; }

/// Two points, the left one first.
struct ChainEdge {
  Index left = no_index, right = no_index;
  friend bool operator==(const ChainEdge&, const ChainEdge&) = default;
};

/// 1 if the point is beyond the edge's line (above it, for the upper chain), 0 if on it, and −1 if within.
inline int beyond(Plane& plane, Chain chain, ChainEdge edge, Point2 point) {
  return outward(chain) * static_cast<int>(plane.turn(plane[edge.left], plane[edge.right], point));
}

/// The order of Hull2, from two chains that run from left to right and share their ends.
inline std::vector<Index> joined_chains(std::vector<Index> lower, const std::vector<Index>& upper) {
  if (upper.size() > 2) lower.insert(lower.end(), upper.rbegin() + 1, upper.rend() - 1);
  return lower;
}

}  // namespace hullscope
