#include "hullscope/objects/marriage.hpp"

#include <algorithm>
#include <stdexcept>

namespace hullscope::objects {
namespace {

class WholeObjectSlabs : public ObjectSlabs {
 public:
  WholeObjectSlabs(Half& half, bool partitioned, SlabObserver& observer)
      : ObjectSlabs(half, observer), partitioned_(partitioned) {}

  void thin(std::vector<WalledObject>& spanning, const ObjectSlab& slab) {
    if (spanning.size() < 2) return;
    if (partitioned_) {
      keep_family_tops(spanning, slab);
    } else {
      keep_those_that_meet_the_top(spanning, slab);
    }
  }

 private:
  // Whether the item has no arc inside the slab on the hull of the two. Of two spanning objects that do not
  // overlap, this holds for the lower.
  bool is_hidden(const WalledObject& item, Index cover, const ObjectSlab& slab) {
    const Normal& to = last_normal(slab);
    Chain pair;
    if (half_.compare(first_normal(slab), to) < 0) {
      half_.hull_of_two(item.object, cover, first_normal(slab), to, pair);
    }
    for (std::size_t piece = 0; piece < pair.size(); ++piece) {
      if (pair[piece].object != item.object) continue;
      const Facet arc = arc_facet(half_, item.object, pair[piece].from,
                                  piece + 1 < pair.size() ? pair[piece + 1].from : to);
      if (compare(arc.right, slab.from) > 0 && compare(arc.left, slab.to) < 0) return false;
    }
    observer_.spanning_hidden(item);
    return true;
  }

  void keep_family_tops(std::vector<WalledObject>& spanning, const ObjectSlab& slab) {
    std::vector<WalledObject> overlapping;
    const auto replaces = [&](const WalledObject& item, const WalledObject& top) {
      if (is_hidden(item, top.object, slab)) return false;
      if (is_hidden(top, item.object, slab)) return true;
      overlapping.push_back(item);
      return false;
    };
    tops_.thin(
        spanning, [](const WalledObject& item) { return item.family; }, replaces);
    spanning.insert(spanning.end(), overlapping.begin(), overlapping.end());
  }

  // The bridge of the spanning objects at the slab's left edge passes over the whole slab, or else it shows
  // an object that is the topmost on some vertical line in the slab.
  void keep_those_that_meet_the_top(std::vector<WalledObject>& spanning, const ObjectSlab& slab) {
    std::vector<Index> objects;
    objects.reserve(spanning.size());
    for (const WalledObject& item : spanning) objects.push_back(item.object);
    BridgeObserver silent;
    const std::optional<Facet> top = objects::bridge(half_, objects, slab.from, silent);
    if (!top) return;
    if (top->is_segment && compare(top->right, slab.to) >= 0) {
      for (const WalledObject& item : spanning) observer_.spanning_hidden(item);
      return spanning.clear();
    }
    std::erase_if(spanning, [&](const WalledObject& item) {
      return item.object != top->last && is_hidden(item, top->last, slab);
    });
  }

  bool partitioned_;
  schemes::FamilyTops tops_;
};

}  // namespace

Chain marriage(Half& half, std::span<const Index> families, SlabObserver& observer) {
  const Index last_family = families.empty() ? 0 : *std::max_element(families.begin(), families.end());
  if (!families.empty() && (families.size() != half.size() || last_family >= half.size())) {
    throw std::invalid_argument("a partition needs one family for each object, numbered below their count");
  }
  std::vector<WalledObject> items;
  items.reserve(half.size());
  for (Index object = 0; object < half.size(); ++object) {
    const Facet whole = arc_facet(half, object, west, east);
    items.push_back({object, families.empty() ? 0 : families[object], object, whole.left, whole.right});
  }
  WholeObjectSlabs slabs(half, !families.empty(), observer);
  return slabs.chain_of(*schemes::marriage_before_conquest(slabs, items, slabs.least_x(), slabs.greatest_x(),
                                                           {last_family + 1}, observer));
}

}  // namespace hullscope::objects
