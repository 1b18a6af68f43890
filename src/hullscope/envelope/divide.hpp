#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "hullscope/envelope/merge.hpp"

namespace hullscope::envelopes {

struct DivideObserver : MergeObserver {
  virtual void merging_started(std::span<const Profile> /*envelopes*/) {}
  virtual void pass_started(std::span<const Profile> /*envelopes*/) {}
  /// The pass's envelopes 2 · pair and 2 · pair + 1 become the next one's envelope `pair`.
  virtual void merge_started(std::size_t /*pair*/, const Profile& /*first*/, const Profile& /*second*/) {}
  virtual void merge_finished(std::size_t /*pair*/, const Profile& /*merged*/) {}
  virtual void pass_finished(std::span<const Profile> /*envelopes*/) {}
  virtual void merging_finished() {}
};

/// The envelope of k envelopes of different items, by ⌈log₂ k⌉ passes that merge them in pairs.
Profile merge_all(Curves& curves, std::vector<Profile> envelopes, DivideObserver& observer);

/// Divide and conquer, run from the bottom up, on items of which none is upright. O(λ(n) log n), where λ(n)
/// bounds the size of an envelope of n of them: O(n α(n)) for segments.
Profile divide(Curves& curves, std::span<const Index> items, DivideObserver& observer);

inline Profile divide(Curves& curves, DivideObserver& observer) {
  return divide(curves, curves.wide_items(), observer);
}

}  // namespace hullscope::envelopes
