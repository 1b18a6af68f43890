#pragma once

#include <cstddef>
#include <span>

#include "hullscope/hull2d/wrap.hpp"

namespace hullscope {

/// One probe of the binary search. Positions count the polygon's vertices; its size stands for 0.
struct TangentProbe {
  std::size_t low, high;  ///< The tangent's position is in [low, high].
  std::size_t middle;
  bool improving;  ///< The vertex after `middle` beats it.
  bool beyond;     ///< The tangent comes after `middle`.
};

struct TangentObserver {
  virtual ~TangentObserver() = default;
  /// `improving`: the polygon's second vertex beats its first.
  virtual void search_started(Index /*corner*/, std::span<const Index> /*polygon*/, bool /*improving*/) {}
  virtual void probed(const TangentProbe& /*probe*/) {}
  /// A walk tested the vertex after `position`, and moves there if it is `improving`.
  virtual void walked(Index /*corner*/, std::span<const Index> /*polygon*/, std::size_t /*position*/,
                      bool /*improving*/) {}
};

/// The position of the vertex of `polygon` that wins the wrapping order seen from `corner`: the whole
/// polygon is on or to the left of the ray to it. `polygon` is a non-empty hull ordered as in Hull2, and
/// `corner` a strict corner of a hull that holds it, so it may be one of the vertices. O(log m).
std::size_t tangent(Plane& plane, Index corner, std::span<const Index> polygon, TangentObserver& observer);

/// The same position, by walking counter-clockwise from `position`, which must be the tangent from the
/// corner before `corner`, or 0 if `corner` is the leftmost. All the walks of one wrap take O(m + h)
/// together.
std::size_t walk_to_tangent(Plane& plane, Index corner, std::span<const Index> polygon, std::size_t position,
                            TangentObserver& observer);

}  // namespace hullscope
