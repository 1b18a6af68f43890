#include "hullscope/hull3d/fold.hpp"

namespace hullscope {

Fold fold_contest(Space& space, Hinge hinge, Index best, Index challenger) {
  const auto [a, b] = hinge;
  if (challenger == a || challenger == b) return Fold::on_hinge;
  if (best == no_index) return space.collinear(a, b, challenger) ? Fold::on_hinge : Fold::first;
  if (const int side = space.side(a, b, best, challenger)) return side > 0 ? Fold::above : Fold::below;

  // The points fill less than a half-turn about an edge, so both are on the same side of it.
  const Turn inwards = space.turn(a, b, challenger);
  if (inwards == Turn::straight) return Fold::on_hinge;
  const Turn turn = space.turn(b, best, challenger);
  if (turn != Turn::straight) return turn == inwards ? Fold::narrower : Fold::wider;
  const int order = space.compare(challenger, best);
  if (order == 0) return challenger < best ? Fold::earlier_copy : Fold::later_copy;
  return order == space.compare(best, b) ? Fold::farther : Fold::nearer;
}

}  // namespace hullscope
