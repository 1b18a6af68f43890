#pragma once

#include <span>
#include <vector>

#include "hullscope/kernel/plane.hpp"

namespace hullscope {

struct GrahamObserver {
  virtual ~GrahamObserver() = default;
  virtual void pivot_chosen(Index /*pivot*/) {}
  /// The other points by angle about the pivot, the nearer first on one ray.
  virtual void sorted(std::span<const Index> /*order*/) {}
  /// The point equals the top of the stack.
  virtual void skipped(Index /*point*/) {}
  /// `stack` still has the point on top.
  virtual void popping(std::span<const Index> /*stack*/, Index /*next*/, Turn /*turn*/) {}
  virtual void pushed(std::span<const Index> /*stack*/) {}
  virtual void closed(std::span<const Index> /*stack*/) {}
};

/// Graham's scan in polar order about the lowest point, ordered as in Hull2. O(n log n).
/// Angles are compared by turns alone.
std::vector<Index> graham(Plane& plane, GrahamObserver& observer);

}  // namespace hullscope
