#pragma once

#include <span>
#include <vector>

#include "hullscope/kernel/plane.hpp"

namespace hullscope {

/// Two corners of the hull, with the points strictly to the right of from → to.
struct Chord {
  Index from, to;
  std::vector<Index> outside;
};

struct PlanarQuickhullObserver {
  virtual ~PlanarQuickhullObserver() = default;
  /// The segment between the leftmost and rightmost points, once in each direction.
  virtual void started(const Chord& /*lower*/, const Chord& /*upper*/) {}
  /// The chord has points outside it. Chords are taken last in, first out.
  virtual void chord_started(const Chord& /*chord*/) {}
  /// `order` is positive if the point is farther from the chord than `farthest`, and 0 if it is as far.
  virtual void measured(const Chord& /*chord*/, Index /*farthest*/, Index /*point*/, int /*order*/,
                        bool /*wins*/) {}
  virtual void farthest_found(const Chord& /*chord*/, Index /*point*/) {}
  virtual void split(const Chord& /*chord*/, const Chord& /*first*/, const Chord& /*second*/) {}
  virtual void edge_found(Index /*from*/, Index /*to*/) {}
};

/// Quickhull, ordered as in Hull2. O(nh), so O(n²) at worst; O(n log n) when the splits are even.
/// Waiting chords are kept on the heap, so lopsided splits cannot overflow the call stack.
std::vector<Index> quickhull(Plane& plane, PlanarQuickhullObserver& observer);

}  // namespace hullscope
