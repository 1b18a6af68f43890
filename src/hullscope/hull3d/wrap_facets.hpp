#pragma once

#include <functional>
#include <optional>
#include <span>

#include "hullscope/hull3d/fold.hpp"
#include "hullscope/hull3d/hull3.hpp"

namespace hullscope {

struct FoldObserver {
  virtual ~FoldObserver() = default;
  virtual void first_edge_found(Hinge /*edge*/) {}
  /// The hinge has left the queue of open edges.
  virtual void fold_started(Hinge /*hinge*/) {}
  virtual void challenged(Hinge /*hinge*/, Index /*group*/, Index /*best*/, Index /*challenger*/,
                          Fold /*fold*/) {}
  /// `corner` is no_index if all points are on the hinge's line.
  virtual void fold_finished(Hinge /*hinge*/, Index /*corner*/) {}
  /// The facet is no triangle: it has gained the last of these corners.
  virtual void facet_extended(std::span<const Index> /*corners*/) {}
  /// Its edges that were not open have joined the queue, reversed.
  virtual void facet_finished(std::span<const Index> /*corners*/) {}
};

/// An edge of the hull of a non-empty space, from its lexicographically smallest point. Its ends are the
/// same index if there is only one distinct point. O(n).
Hinge first_edge(Space& space);

/// The points as groups, each of which can name its best point about a hinge.
struct FoldGroups {
  Index count;
  /// The winner of `fold_contest` in the group; no_index or a point on the hinge's line if it has none.
  std::function<Index(Index group, Hinge hinge)> candidate;
};

/// Wraps the hull facet by facet from a queue of open edges, or gives up if that takes more than
/// `step_limit` steps. A facet with k corners is k − 2 steps, so a hull with h vertices is 2h − 4.
/// A step asks each group for at most two candidates.
std::optional<Hull3> wrap_facets(Space& space, Hinge start, const FoldGroups& groups,
                                 std::uint64_t step_limit, FoldObserver& observer);

}  // namespace hullscope
