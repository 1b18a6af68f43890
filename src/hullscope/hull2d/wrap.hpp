#pragma once

#include "hullscope/kernel/plane.hpp"

namespace hullscope {

/// The lexicographically smallest point, which is always a corner. There must be at least one point.
Index leftmost(Plane& plane);

/// The lexicographically largest point, with the lowest index among its copies.
Index rightmost(Plane& plane);

/// How a challenger compares with the best point so far, seen from a corner of the hull.
enum class Contest {
  right,    ///< It wins: it is to the right of the ray to the best point.
  farther,  ///< It wins: it is on that ray, and farther.
  earlier,  ///< It wins: it is the same point, with a lower index.
  left,     ///< It loses: it is to the left of the ray.
  nearer,   ///< It loses: it is on the ray, and nearer.
  later,    ///< It loses: it is the same point, with an index that is not lower.
};

inline bool wins(Contest contest) { return contest <= Contest::earlier; }

/// The wrapping order, with Chan's tie rule. `corner` must be a strict corner of a hull that holds
/// the other two; the order is then strict and total, and copies of the corner come last.
inline Contest wrap_contest(Plane& plane, Index corner, Index best, Index challenger) {
  const Turn turn = plane.turn(corner, best, challenger);
  if (turn != Turn::straight) return turn == Turn::right ? Contest::right : Contest::left;
  // Both lie on one ray from the corner, along which lexicographic order is monotone.
  const int order = plane.compare(best, challenger);
  if (order == 0) return challenger < best ? Contest::earlier : Contest::later;
  return order == plane.compare(corner, challenger) ? Contest::farther : Contest::nearer;
}

}  // namespace hullscope
