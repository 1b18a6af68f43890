#include "hullscope/hull2d/wrap.hpp"

namespace hullscope {

Index leftmost(Plane& plane) {
  Index best = 0;
  for (Index point = 1; point < plane.size(); ++point) {
    if (plane.precedes(point, best)) best = point;
  }
  return best;
}

Index rightmost(Plane& plane) {
  Index best = 0;
  for (Index point = 1; point < plane.size(); ++point) {
    if (plane.compare(point, best) > 0) best = point;
  }
  return best;
}

Contest wrap_contest(Plane& plane, Index corner, Index best, Index challenger) {
  const Turn turn = plane.turn(corner, best, challenger);
  if (turn != Turn::straight) return turn == Turn::right ? Contest::right : Contest::left;
  // Both lie on one ray from the corner, along which lexicographic order is monotone.
  const int order = plane.compare(best, challenger);
  if (order == 0) return challenger < best ? Contest::earlier : Contest::later;
  return order == plane.compare(corner, challenger) ? Contest::farther : Contest::nearer;
}

}  // namespace hullscope
