#pragma once

#include <concepts>
#include <cstddef>
#include <optional>
#include <vector>

#include "hullscope/kernel/shapes.hpp"

// The vocabulary of Nielsen and Yvinec's scheme. It finds a chain of facets that runs from left to right:
// an upper envelope, or the upper boundary of a hull.
namespace hullscope::schemes {

/// An open range of x in which the chain is still unknown.
template <class X, class Item, class Facet>
struct Slab {
  X from, to;
  /// The facets that end at `from` and begin at `to`. The chain's own ends have none.
  std::optional<Facet> before, after;
  /// Those that reach into the range and may still matter. The last `spanning` have no wall in it.
  std::vector<Item> items;
  std::size_t spanning = 0;
  /// The items' ends that lie strictly inside, in no order, with repeats.
  std::vector<X> walls;
};

template <class G>
using SlabOf = Slab<typename G::X, typename G::Item, typename G::Facet>;

/// All that the scheme knows of the geometry, which counts its own tests.
template <class G>
concept SlabGeometry = requires(G& geometry, const typename G::X& x, const typename G::Item& item,
                                const typename G::Facet& facet, const SlabOf<G>& slab,
                                std::vector<typename G::Item>& spanning) {
  // The sign of a − b.
  { geometry.compare(x, x) } -> std::convertible_to<int>;
  // An item's walls, which may be equal.
  { geometry.left(item) } -> std::convertible_to<typename G::X>;
  { geometry.right(item) } -> std::convertible_to<typename G::X>;
  // A facet's ends, which lie in the closed slab that it was found in.
  { geometry.from(facet) } -> std::convertible_to<typename G::X>;
  { geometry.to(facet) } -> std::convertible_to<typename G::X>;
  // The whole facet just right of a wall inside the slab, in time linear in the slab's items.
  { geometry.bridge(slab, x) } -> std::convertible_to<typename G::Facet>;
  // The facet that begins at `slab.from`, in the same time.
  { geometry.march(slab) } -> std::convertible_to<typename G::Facet>;
  // Drops items that span the slab and cannot matter in it, in time linear in their number.
  // The slab's own `items` are not yet complete.
  geometry.thin(spanning, slab);
};

/// The usual way to `thin`: items of a family do not cross, so of those that span a slab only one matters.
class FamilyTops {
 public:
  /// Linear time. `hides(a, b)` is asked only of two items of one family.
  template <class Item, class FamilyOf, class Hides>
  void thin(std::vector<Item>& spanning, FamilyOf family_of, Hides hides) {
    std::vector<Item> tops;
    for (const Item& item : spanning) {
      const Index family = family_of(item);
      if (family >= places_.size()) places_.resize(std::size_t{family} + 1, no_index);
      if (Index& place = places_[family]; place == no_index) {
        place = static_cast<Index>(tops.size());
        tops.push_back(item);
      } else if (hides(item, tops[place])) {
        tops[place] = item;
      }
    }
    for (const Item& top : tops) places_[family_of(top)] = no_index;
    spanning.swap(tops);
  }

 private:
  /// Each family's place among the tops. It is kept between calls, so that none pays for absent families.
  std::vector<Index> places_;
};

}  // namespace hullscope::schemes
