#pragma once

#include <array>
#include <span>
#include <vector>

#include "hullscope/kernel/plane.hpp"

namespace hullscope {

/// What a supporting line touches: a counter-clockwise edge, or one vertex twice.
struct Contact {
  Index from, to;
  bool is_edge() const { return from != to; }
};

/// Two parallel supporting lines, one for each hull, stopped where one or both lie along an edge.
struct CaliperStop {
  std::array<Contact, 2> contacts;
  /// Positive if the first hull's line is the outer one, negative if the second's is, and 0 if they coincide.
  int lead;
};

struct CaliperObserver {
  virtual ~CaliperObserver() = default;
  /// `corners`: those of the merged hull so far. The first is repeated at the end when the hull closes.
  virtual void stopped(const CaliperStop& /*stop*/, std::span<const Index> /*corners*/) {}
};

/// The hull of two non-empty hulls, which may overlap in any way. All three are ordered as in Hull2.
/// Linear: two parallel lines turn once around the hulls, and the outer one touches the corners in order.
std::vector<Index> merge_by_calipers(Plane& plane, std::span<const Index> first,
                                     std::span<const Index> second, CaliperObserver& observer);

}  // namespace hullscope
