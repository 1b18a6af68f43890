#pragma once

#include <optional>
#include <span>
#include <vector>

#include "hullscope/hull2d/calipers.hpp"
#include "hullscope/hull2d/monotone.hpp"
#include "hullscope/hull2d/tangent.hpp"
#include "hullscope/schemes/guess.hpp"

namespace hullscope {

/// The group size m and the step limit H of one round.
struct ChanRound {
  Index group_size, step_limit;
};

/// The refinements of the paper's section 4. The defaults give the algorithm of its section 2.
struct ChanOptions {
  /// Idea 1: points inside their group's hull take no part in later rounds.
  bool drop_inner_points = false;
  /// Idea 2: m = H⌈log₂ H⌉, which makes wrapping a lower-order cost.
  bool enlarge_groups = false;
  /// Idea 3: a round merges the hulls of the round before. Groups are then unions of whole earlier groups,
  /// with room for more than m/2 points and at most m.
  bool merge_hulls = false;
  /// Idea 4. Without idea 3, doubling costs O(n log² h). Arithmetic guesses are never optimal.
  GuessSequence guesses = GuessSequence::squaring;
  /// Idea 5: each group's tangent walks forward from the last one, with no binary search.
  bool walk_tangents = false;
  /// Replaces the guesses and idea 2. If the wrap does not close, m stays and H doubles. 0 counts as 1.
  std::optional<ChanRound> fixed;
};

struct ChanObserver : ScanObserver, TangentObserver, CaliperObserver {
  virtual void started(Index /*corner*/) {}
  virtual void round_started(int /*round*/, Index /*group_size*/, Index /*step_limit*/) {}
  /// Each run of `group_size` of these points is to be scanned.
  virtual void points_split(std::span<const Index> /*points*/, Index /*group_size*/) {}
  virtual void group_started(Index /*group*/, std::span<const Index> /*members*/) {}
  /// Each run of `parts` of the last round's hulls is to be merged.
  virtual void hulls_split(Index /*parts*/) {}
  /// These are the hulls that begin at the last round's groups `first` and `second`.
  virtual void merge_started(Index /*first*/, Index /*second*/) {}
  virtual void merged(std::span<const Index> /*hull*/) {}
  /// Follows a group's scan, or its merges.
  virtual void group_finished(Index /*group*/, std::span<const Index> /*hull*/) {}
  virtual void groups_finished() {}
  virtual void wrap_started(Index /*corner*/) {}
  virtual void tangent_started(Index /*group*/) {}
  /// `best`: the point beats the tangents of all earlier groups.
  virtual void tangent_found(Index /*group*/, Index /*corner*/, Index /*point*/, bool /*best*/) {}
  /// `next` is the first corner again when the hull closes.
  virtual void wrapped(Index /*corner*/, Index /*next*/) {}
  virtual void round_finished(bool /*complete*/) {}
};

/// Chan's algorithm (1996), ordered as in Hull2. O(n log h).
/// Round t takes m = H = min(2^(2^t), n), builds the hulls of ⌈n/m⌉ groups of consecutive points, and
/// wraps for at most H steps with one tangent search per group.
std::vector<Index> chan(Plane& plane, ChanObserver& observer, const ChanOptions& options = {});

}  // namespace hullscope
