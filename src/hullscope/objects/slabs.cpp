#include "hullscope/objects/slabs.hpp"

namespace hullscope::objects {

ObjectSlabs::ObjectSlabs(Half& half, SlabObserver& observer)
    : half_(half),
      observer_(observer),
      leftmost_(half.leader(half.indices(), west, Lean::after)),
      rightmost_(half.leader(half.indices(), east, Lean::before)),
      least_x_(half.contact(leftmost_, west, Lean::after)),
      greatest_x_(half.contact(rightmost_, east, Lean::before)) {}

// A segment may end at a corner on the slab's edge, whose object need not reach into the slab.
std::vector<Index> ObjectSlabs::objects_in(const ObjectSlab& slab) const {
  const Index first = slab.before ? slab.before->last : leftmost_;
  const Index last = slab.after ? slab.after->first : rightmost_;
  std::vector<Index> objects{first};
  for (const WalledObject& item : slab.items) {
    if (item.object != first && item.object != last) objects.push_back(item.object);
  }
  if (last != first) objects.push_back(last);
  return objects;
}

Facet ObjectSlabs::bridge(const ObjectSlab& slab, const Abscissa& wall) {
  const std::optional<Facet> found =
      objects::bridge(half_, objects_in(slab), wall, observer_, first_normal(slab), last_normal(slab));
  // Only walls of ellipses that were wrongly called equal can lose the bridge. Any facet then makes progress.
  return found ? *found : march(slab);
}

Facet ObjectSlabs::march(const ObjectSlab& slab) {
  const std::vector<Index> objects = objects_in(slab);
  const Piece current{objects.front(), first_normal(slab)};
  const Normal& limit = last_normal(slab);
  Piece next{no_index, current.from};
  if ((!slab.before || slab.before->is_segment) && half_.compare(current.from, limit) < 0) {
    next = next_piece(half_, objects, current, limit, observer_);
    // The arc of a corner has no width in x, so it is no facet.
    const Facet arc = arc_facet(half_, current.object, current.from, next.from);
    if (half_.compare(arc.left, arc.right) < 0) return arc;
  }
  if (half_.compare(next.from, limit) >= 0) {
    Facet closing = segment_facet(half_, current.object, slab.after ? slab.after->first : rightmost_, limit);
    closing.right = slab.to;
    return closing;
  }
  if (next.object == no_index) next.object = half_.leader(objects, next.from, Lean::after);
  return segment_facet(half_, current.object, next.object, next.from);
}

Chain ObjectSlabs::chain_of(std::span<const Facet> facets) {
  Chain chain{{leftmost_, west}};
  for (const Facet& facet : facets) {
    // The normals always advance when walls are compared exactly. This keeps the chain convex regardless.
    if (facet.last != chain.back().object && half_.compare(chain.back().from, facet.from) < 0 &&
        facet.from.name != east.name) {
      chain.push_back({facet.last, facet.from});
    }
  }
  return chain;
}

}  // namespace hullscope::objects
