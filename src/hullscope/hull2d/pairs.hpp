#pragma once

#include <span>
#include <vector>

#include "hullscope/hull2d/brute_force.hpp"

namespace hullscope {

/// What the other points say of a directed pair. It is an edge when `right` and `past_ends` are empty.
struct PairVerdict {
  std::vector<Index> right;
  std::vector<Index> past_ends;  ///< On its line, outside the segment.
  std::vector<Index> between;

  bool is_edge() const { return right.empty() && past_ends.empty(); }
};

struct PairsObserver : BruteForceObserver {
  virtual void pair_tested(Index /*from*/, Index /*to*/, const PairVerdict& /*verdict*/) {}
  virtual void linked(std::span<const Index> /*corners*/) {}
};

/// Keeps each directed pair that has every other point to its left or strictly between its ends, and links
/// those edges as in Hull2. Θ(n³).
std::vector<Index> pairs(Plane& plane, PairsObserver& observer);

}  // namespace hullscope
