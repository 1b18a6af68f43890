#include "hullscope/objects/nielsen_yvinec.hpp"

#include "hullscope/objects/divide.hpp"

namespace hullscope::objects {
namespace {

class TinyObjectSlabs : public ObjectSlabs {
 public:
  using ObjectSlabs::ObjectSlabs;

  schemes::Families<WalledObject> families(Index group_size) {
    schemes::Families<WalledObject> all;
    schemes::add_groups(all, half_.indices(), group_size, [&](std::span<const Index> members, Index family) {
      DivideObserver silent;
      const Chain hull = divide(half_, members.front(), members.back() + 1, silent);
      observer_.group_finished(family, members, hull);
      std::vector<WalledObject> tiny;
      for (std::size_t piece = 0; piece < hull.size(); ++piece) {
        const Facet arc = arc_facet(half_, hull[piece].object, hull[piece].from, piece_end(hull, piece));
        tiny.push_back(
            {arc.first, family, static_cast<Index>(all.items.size() + piece), arc.left, arc.right});
      }
      return tiny;
    });
    return all;
  }

  // Vertical lines separate the tiny objects of a family, so at most one of them spans a slab.
  static void thin(std::vector<WalledObject>& /*spanning*/, const ObjectSlab& /*slab*/) {}
};

}  // namespace

Chain nielsen_yvinec(Half& half, SlabObserver& observer) {
  TinyObjectSlabs slabs(half, observer);
  return slabs.chain_of(
      schemes::facets_by_estimates(slabs, half.size(), slabs.least_x(), slabs.greatest_x(), observer));
}

}  // namespace hullscope::objects
