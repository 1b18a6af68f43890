#pragma once

#include <span>
#include <vector>

#include "hullscope/hull2d/calipers.hpp"

namespace hullscope {

struct DivideUnsortedObserver : CaliperObserver {
  /// Halves the points with indices in [begin, end).
  virtual void divided(Index /*begin*/, Index /*middle*/, Index /*end*/) {}
  virtual void base_reached(Index /*point*/) {}
  /// These are the hulls of the last two halves that were finished.
  virtual void merge_started(std::span<const Index> /*first*/, std::span<const Index> /*second*/) {}
  virtual void merged(std::span<const Index> /*hull*/) {}
};

/// Halves the points as they come, and merges the two overlapping hulls in linear time.
/// Ordered as in Hull2. O(n log n), and O(n) when the hull of k points has O(k^c) corners for some c < 1.
std::vector<Index> divide_unsorted(Plane& plane, DivideUnsortedObserver& observer);

}  // namespace hullscope
