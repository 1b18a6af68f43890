#pragma once

#include <span>
#include <vector>

#include "hullscope/hull2d/chains.hpp"

namespace hullscope {

struct ScanObserver {
  virtual ~ScanObserver() = default;
  /// The points in order of (x, y), with repeats left out.
  virtual void sorted(std::span<const Index> /*order*/, Index /*repeats*/) {}
  virtual void chain_started(Chain /*chain*/) {}
  /// a and b are the top of the stack, and c is the next point.
  virtual void tested(Index /*a*/, Index /*b*/, Index /*c*/, Turn /*turn*/) {}
  virtual void popped(Index /*point*/) {}
  virtual void pushed(Index /*point*/) {}
  virtual void chain_finished(Chain /*chain*/, std::span<const Index> /*corners*/) {}
};

/// The hull of distinct points already sorted by (x, y), ordered as in Hull2.
/// O(n): in each of the two chains, a point is pushed once and popped at most once.
std::vector<Index> scan_sorted(Plane& plane, std::span<const Index> sorted, ScanObserver& observer);

/// Sorts points by (x, y) and keeps the lowest index of each set of equal ones. O(n log n).
std::vector<Index> sorted_distinct(Plane& plane, std::vector<Index> points);

/// Andrew's form of Graham's scan on a subset of the points, ordered as in Hull2. O(n log n).
std::vector<Index> monotone(Plane& plane, std::vector<Index> subset, ScanObserver& observer);

/// The same on all points.
std::vector<Index> monotone(Plane& plane, ScanObserver& observer);

}  // namespace hullscope
