#pragma once

#include <span>

#include "hullscope/hull3d/hierarchy.hpp"
#include "hullscope/hull3d/preparata_hong.hpp"
#include "hullscope/hull3d/wrap_facets.hpp"

namespace hullscope {

/// The refinements of Chan's section 4.
struct Chan3Ideas {
  /// Idea 1: points that are no vertices of their group's hull are left out of later rounds.
  bool drop_inner_points = false;
  /// Idea 2: m = H log₂ H, which makes wrapping a lower-order cost.
  bool enlarge_groups = false;
};

struct Chan3Round {
  int number;
  /// Each run of `group_size` of these is a group.
  std::span<const Index> points;
  Index group_size;
  /// H. A round with one group has no limit, since wrapping then costs no more than building did.
  std::optional<Index> step_limit;
};

struct Chan3Observer : FoldObserver, DescentObserver {
  virtual void round_started(const Chan3Round& /*round*/) {}
  /// Returns the observer of the group's hull.
  virtual BandObserver& group_started(Index /*group*/, std::span<const Index> /*members*/) { return silent_; }
  /// The hierarchy lasts until the round has finished.
  virtual void group_finished(Index /*group*/, const Hull3& /*hull*/, const Hierarchy& /*hierarchy*/) {}
  virtual void groups_finished() {}
  virtual void query_started(Index /*group*/, Hinge /*hinge*/) {}
  virtual void round_finished(bool /*complete*/) {}

 private:
  BandObserver silent_;
};

/// Chan's algorithm in space (1996, section 3). O(n log h).
/// Round t takes m = H = min(2^(2^t), n), builds the hull and the hierarchy of each of ⌈n/m⌉ groups of
/// consecutive points, and wraps for at most H steps with one query per group.
Hull3 chan(Space& space, Chan3Ideas ideas, Chan3Observer& observer);

}  // namespace hullscope
