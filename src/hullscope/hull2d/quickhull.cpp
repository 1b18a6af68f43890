#include "hullscope/hull2d/quickhull.hpp"

#include <utility>

#include "hullscope/hull2d/wrap.hpp"

namespace hullscope {
namespace {

// Equally far points lie on one line, so the smallest of them is an end of that row, and a strict corner.
Index farthest_from(Plane& plane, const Chord& chord, PlanarQuickhullObserver& observer) {
  Index farthest = chord.outside.front();
  for (const Index point : std::span(chord.outside).subspan(1)) {
    const int order = plane.cross(chord.from, chord.to, point, farthest);
    const bool wins = order != 0 ? order > 0 : plane.precedes(point, farthest);
    observer.measured(chord, farthest, point, order, wins);
    if (wins) farthest = point;
  }
  return farthest;
}

// Points outside neither from → apex nor apex → to are in the triangle, and are dropped.
std::pair<Chord, Chord> chords_through(Plane& plane, Index from, Index apex, Index to,
                                       std::span<const Index> points) {
  Chord first{from, apex, {}};
  Chord second{apex, to, {}};
  for (const Index point : points) {
    if (point == from || point == apex) continue;
    if (plane.turn(from, apex, point) == Turn::right) {
      first.outside.push_back(point);
    } else if (plane.turn(apex, to, point) == Turn::right) {
      second.outside.push_back(point);
    }
  }
  return {std::move(first), std::move(second)};
}

}  // namespace

std::vector<Index> quickhull(Plane& plane, PlanarQuickhullObserver& observer) {
  if (plane.size() == 0) return {};
  const Index left = leftmost(plane);
  const Index right = rightmost(plane);
  if (left == right) return {left};
  auto [lower, upper] = chords_through(plane, left, right, left, plane.indices());
  observer.started(lower, upper);

  std::vector<Index> hull;
  std::vector<Chord> waiting;
  waiting.push_back(std::move(upper));
  waiting.push_back(std::move(lower));
  while (!waiting.empty()) {
    const Chord chord = std::move(waiting.back());
    waiting.pop_back();
    if (chord.outside.empty()) {
      hull.push_back(chord.from);
      observer.edge_found(chord.from, chord.to);
      continue;
    }
    observer.chord_started(chord);
    const Index apex = farthest_from(plane, chord, observer);
    observer.farthest_found(chord, apex);
    auto [first, second] = chords_through(plane, chord.from, apex, chord.to, chord.outside);
    observer.split(chord, first, second);
    waiting.push_back(std::move(second));
    waiting.push_back(std::move(first));
  }
  return hull;
}

}  // namespace hullscope
