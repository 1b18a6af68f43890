#pragma once

#include <optional>
#include <vector>

#include "hullscope/envelope/curves.hpp"

namespace hullscope::envelopes {

/// The envelope's height at some x, and an item that has that height there.
struct Value {
  Index index;
  double y;
};

/// An algorithm's profile completed by its spikes, with break points still exact. The curves must outlive it.
class ExactEnvelope {
 public:
  /// O(v log h) for v upright items, with spikes counted in h.
  ExactEnvelope(Curves& curves, Profile pieces);

  Envelope rounded() const;

  /// The farthest point of any item at x, ends and spikes included, or nothing in a gap. O(log h).
  /// Throws std::invalid_argument unless x is finite.
  std::optional<Value> at(double x) const;

 private:
  Curves* curves_;
  Profile pieces_;
  std::vector<Index> spikes_;
};

}  // namespace hullscope::envelopes
