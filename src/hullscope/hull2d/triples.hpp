#pragma once

#include <array>
#include <span>
#include <vector>

#include "hullscope/hull2d/brute_force.hpp"

namespace hullscope {

struct TriplesObserver : BruteForceObserver {
  /// `covered`: the other points in the closed triangle, or the middle one of the three if it is `flat`.
  virtual void triangle_tested(std::array<Index, 3> /*triangle*/, bool /*flat*/,
                               std::span<const Index> /*covered*/) {}
  virtual void ordered(std::span<const Index> /*corners*/) {}
};

/// Discards every point that a triangle of three others covers, and sorts the rest as in Hull2. Θ(n⁴).
std::vector<Index> triples(Plane& plane, TriplesObserver& observer);

}  // namespace hullscope
