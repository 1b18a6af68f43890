#pragma once

#include <span>

#include "hullscope/envelope/divide.hpp"
#include "hullscope/envelope/interval_tree.hpp"

namespace hullscope::envelopes {

struct HershbergerObserver : virtual TreeObserver, virtual DivideObserver {
  virtual void level_envelope_started(int /*level*/, std::span<const TreeNode> /*nodes*/) {}
  virtual void node_envelope_started(int /*level*/, const TreeNode& /*node*/) {}
  virtual void node_envelope_finished(int /*level*/, const Profile& /*envelope*/) {}
  virtual void level_envelope_finished(int /*level*/, const Profile& /*envelope*/) {}
  virtual void levels_finished(std::span<const Profile> /*envelopes*/) {}
};

/// Hershberger's algorithm (1989), on items of which none is upright. O(n log n) for segments.
/// Segments that reach one vertical line have an envelope of linear size, so divide and conquer loses no
/// factor α(n) inside a node of the interval tree. Only the log log n passes that merge the levels pay it.
Profile hershberger(Curves& curves, std::span<const Index> items, HershbergerObserver& observer);

inline Profile hershberger(Curves& curves, HershbergerObserver& observer) {
  return hershberger(curves, curves.wide_items(), observer);
}

}  // namespace hullscope::envelopes
