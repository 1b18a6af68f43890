#pragma once

#include <span>

#include "hullscope/envelope/curves.hpp"

namespace hullscope::envelopes {

struct MergeObserver {
  virtual ~MergeObserver() = default;
  /// The sweep gave a stretch to an item, over a rival from the other envelope or no_index for none.
  /// `crossed`: the stretch ends where the two cross.
  virtual void swept(const Fragment& /*stretch*/, Index /*rival*/, bool /*crossed*/) {}
};

/// The envelope of two envelopes of different items, by one sweep. Linear in their sizes.
Profile merge(Curves& curves, std::span<const Fragment> first, std::span<const Fragment> second,
              MergeObserver& observer);

}  // namespace hullscope::envelopes
