#pragma once

#include <span>
#include <vector>

#include "hullscope/hull3d/mesh.hpp"

namespace hullscope {

/// One turn of the band about its edge from `left`, in the left hull, to `right`.
struct BandTurn {
  Index left, right;
  /// The neighbour of each end that the turning plane meets first; no_index for a hull of one point.
  Index left_candidate, right_candidate;
  /// The candidate that completes the triangle.
  Index winner;
};

/// Sets of points come in the order by x. Partial hulls are made of triangles, of which some may be
/// coplanar or have no area; a hull of three points is two triangles, and a smaller one has none.
struct BandObserver {
  virtual ~BandObserver() = default;
  virtual void sorted(std::span<const Index> /*order*/, Index /*repeats*/) {}
  /// There are at least two points. Both halves' events follow, and then their merge's.
  virtual void divided(std::span<const Index> /*left*/, std::span<const Index> /*right*/) {}
  /// The band's first edge, which is the lower common tangent in the projection to xy.
  virtual void bridged(Index /*left*/, Index /*right*/) {}
  virtual void band_turned(const BandTurn& /*turn*/) {}
  /// The band has closed over this triangle of one of the halves.
  virtual void buried(const Triangle& /*triangle*/) {}
  virtual void merged() {}
};

/// Preparata and Hong's divide and conquer (1977) on a subset of the points. O(n log n) at worst.
/// It sorts by x, finds the hull of each half, and wraps a band around the two in linear time.
Hull3 preparata_hong(Space& space, std::vector<Index> subset, BandObserver& observer);

}  // namespace hullscope
