#pragma once

#include "hullscope/kernel/space.hpp"

namespace hullscope {

/// A directed edge of the hull. Folding a plane about it finds the facet that has a → b on its
/// counter-clockwise boundary, and that facet's next corner after b.
struct Hinge {
  Index a, b;

  Hinge reversed() const { return {b, a}; }
  std::uint64_t key() const { return std::uint64_t{a} << 32 | b; }
};

/// How a challenger stands to the best point so far. The winning outcomes come first.
enum class Fold {
  first,         ///< There was no best point.
  above,         ///< Above the plane through the hinge and the best point.
  wider,         ///< In that plane, at a wider angle at b.
  farther,       ///< On the ray from b through the best point, and beyond it.
  earlier_copy,  ///< The same point, with a lower index.
  later_copy,
  nearer,
  narrower,
  below,
  on_hinge,  ///< On the hinge's line, so that it spans no plane.
};

inline bool wins(Fold fold) { return fold <= Fold::earlier_copy; }
inline bool is_tie(Fold fold) { return fold >= Fold::wider && fold <= Fold::narrower; }

/// Chan's wrapping order: by the angle about the hinge, then the angle within the plane, then distance.
/// `best` is no_index or off the hinge's line. Both points are in a hull of which the hinge is an edge.
Fold fold_contest(Space& space, Hinge hinge, Index best, Index challenger);

}  // namespace hullscope
