#pragma once

#include <span>
#include <vector>

#include "hullscope/objects/bridge.hpp"
#include "hullscope/objects/jarvis.hpp"
#include "hullscope/schemes/estimate_size.hpp"

namespace hullscope::objects {

/// An object, or a tiny object: the part of one between two walls, outside which it is not on the hull.
struct WalledObject {
  Index object, family;
  /// Its position among all the items of a run.
  Index number;
  Abscissa left, right;
};

using ObjectSlab = schemes::Slab<Abscissa, WalledObject, Facet>;

struct SlabObserver : schemes::EstimateObserver<Abscissa, WalledObject, Facet>, BridgeObserver, WrapObserver {
  /// The item spans a slab under another that does.
  virtual void spanning_hidden(const WalledObject& /*item*/) {}
  virtual void group_finished(Index /*family*/, std::span<const Index> /*members*/, const Chain& /*hull*/) {}
};

/// What `marriage` and `nielsen_yvinec` share of a schemes::SlabGeometry, for one or more objects.
class ObjectSlabs {
 public:
  using X = Abscissa;
  using Item = WalledObject;
  using Facet = objects::Facet;

  ObjectSlabs(Half& half, SlabObserver& observer);

  /// The ends of the hull.
  const Abscissa& least_x() const { return least_x_; }
  const Abscissa& greatest_x() const { return greatest_x_; }
  /// The chain that has these facets, given from left to right.
  Chain chain_of(std::span<const Facet> facets);

  int compare(const Abscissa& a, const Abscissa& b) { return half_.compare(a, b); }
  static const Abscissa& left(const WalledObject& item) { return item.left; }
  static const Abscissa& right(const WalledObject& item) { return item.right; }
  static const Abscissa& from(const Facet& facet) { return facet.left; }
  static const Abscissa& to(const Facet& facet) { return facet.right; }
  Facet bridge(const ObjectSlab& slab, const Abscissa& wall);
  Facet march(const ObjectSlab& slab);

 protected:
  /// The hull's normals at the slab's edges.
  static const Normal& first_normal(const ObjectSlab& slab) { return slab.before ? slab.before->to : west; }
  static const Normal& last_normal(const ObjectSlab& slab) { return slab.after ? slab.after->from : east; }

  Half& half_;
  SlabObserver& observer_;

 private:
  std::vector<Index> objects_in(const ObjectSlab& slab) const;

  Index leftmost_, rightmost_;
  Abscissa least_x_, greatest_x_;
};

}  // namespace hullscope::objects
