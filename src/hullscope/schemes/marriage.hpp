#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <variant>
#include <vector>

#include "hullscope/schemes/select.hpp"
#include "hullscope/schemes/slab.hpp"

namespace hullscope::schemes {

template <class X, class Item, class Facet>
struct MarriageObserver {
  using ObservedSlab = Slab<X, Item, Facet>;

  virtual ~MarriageObserver() = default;
  /// The slab has too many walls to march in, and this is their median. The root's depth is 0.
  virtual void wall_chosen(const ObservedSlab& /*slab*/, const X& /*wall*/, int /*depth*/) {}
  virtual void bridge_found(const ObservedSlab& /*slab*/, const Facet& /*bridge*/) {}
  /// What the bridge leaves of the slab. A side with no width is null.
  virtual void filtered(const ObservedSlab& /*slab*/, const ObservedSlab* /*left*/,
                        const ObservedSlab* /*right*/) {}
  /// The slab has few enough walls, and waits for the march.
  virtual void set_aside(const ObservedSlab& /*slab*/) {}
  /// Only terminal slabs are left. A run that passes its limit earlier never gets here.
  virtual void bridges_finished() {}
  virtual void march_started(const ObservedSlab& /*slab*/) {}
  virtual void marched(const ObservedSlab& /*slab*/, const Facet& /*facet*/) {}
  virtual void march_finished() {}
};

template <class G>
using MarriageObserverOf = MarriageObserver<typename G::X, typename G::Item, typename G::Facet>;

inline constexpr std::uint64_t any_number_of_facets = UINT64_MAX;

struct MarriageLimits {
  /// A slab with no more walls than this is terminal: k, for k families.
  std::size_t terminal_walls;
  /// The run gives up at the first facet past this many.
  std::uint64_t facets = any_number_of_facets;
};

/// One run of `marriage_before_conquest`.
template <SlabGeometry G>
class Marriage {
 public:
  using X = typename G::X;
  using Item = typename G::Item;
  using Facet = typename G::Facet;

  Marriage(G& geometry, MarriageLimits limits, MarriageObserverOf<G>& observer)
      : geometry_(geometry), limits_(limits), observer_(observer) {}

  std::optional<std::vector<Facet>> run(std::span<const Item> items, const X& from, const X& to) {
    std::optional<SlabOf<G>> whole = clipped(items, {from, to});
    if (whole && !split(std::move(*whole), 0)) return std::nullopt;
    observer_.bridges_finished();
    std::vector<Facet> facets;
    for (auto& part : parts_) {
      if (const Facet* bridge = std::get_if<0>(&part)) {
        facets.push_back(*bridge);
      } else if (!march(std::move(std::get<1>(part)), facets)) {
        return std::nullopt;
      }
    }
    return facets;
  }

 private:
  /// Gives an empty slab its items and walls, if it has any width.
  std::optional<SlabOf<G>> clipped(std::span<const Item> items, SlabOf<G> slab) {
    if (geometry_.compare(slab.from, slab.to) >= 0) return std::nullopt;
    std::vector<Item> spanning;
    for (const Item& item : items) {
      const X left = geometry_.left(item);
      const X right = geometry_.right(item);
      if (geometry_.compare(left, slab.to) >= 0 || geometry_.compare(right, slab.from) <= 0) continue;
      const std::size_t walls_before = slab.walls.size();
      if (geometry_.compare(left, slab.from) > 0) slab.walls.push_back(left);
      if (geometry_.compare(right, slab.to) < 0) slab.walls.push_back(right);
      (slab.walls.size() > walls_before ? slab.items : spanning).push_back(item);
    }
    geometry_.thin(spanning, slab);
    slab.items.insert(slab.items.end(), spanning.begin(), spanning.end());
    slab.spanning = spanning.size();
    return slab;
  }

  /// The paper's PartialMBC. False if it passes the limit.
  bool split(SlabOf<G> slab, int depth) {
    if (slab.walls.size() <= limits_.terminal_walls) {
      observer_.set_aside(slab);
      parts_.emplace_back(std::in_place_index<1>, std::move(slab));
      return true;
    }
    const X wall =
        select_median(slab.walls, [&](const X& a, const X& b) { return geometry_.compare(a, b) < 0; });
    observer_.wall_chosen(slab, wall, depth);
    const Facet bridge = geometry_.bridge(slab, wall);
    observer_.bridge_found(slab, bridge);
    if (++found_ > limits_.facets) return false;

    auto left = clipped(slab.items, {slab.from, geometry_.from(bridge), slab.before, bridge});
    auto right = clipped(slab.items, {geometry_.to(bridge), slab.to, bridge, slab.after});
    observer_.filtered(slab, left ? &*left : nullptr, right ? &*right : nullptr);
    if (left && !split(std::move(*left), depth + 1)) return false;
    parts_.emplace_back(std::in_place_index<0>, bridge);
    return !right || split(std::move(*right), depth + 1);
  }

  /// The slab's left edge follows the march; its items stay as they are. False if it passes the limit.
  bool march(SlabOf<G> slab, std::vector<Facet>& facets) {
    observer_.march_started(slab);
    do {
      facets.push_back(geometry_.march(slab));
      observer_.marched(slab, facets.back());
      slab.from = geometry_.to(facets.back());
      slab.before = facets.back();
    } while (++found_ <= limits_.facets && geometry_.compare(slab.from, slab.to) < 0);
    observer_.march_finished();
    return found_ <= limits_.facets;
  }

  G& geometry_;
  MarriageLimits limits_;
  MarriageObserverOf<G>& observer_;
  /// Bridges and terminal slabs, left to right.
  std::vector<std::variant<Facet, SlabOf<G>>> parts_;
  std::uint64_t found_ = 0;
};

/// The facets between `from` and `to`, left to right, or nothing if there are more than the limit
/// (Nielsen and Yvinec, sections 3.2 and 3.3). It finds the bridge at each slab's median wall until the slabs
/// are terminal, and then marches through those. O(n log h + hk), if `thin` leaves O(k) items and k is the
/// limit on walls.
template <SlabGeometry G>
std::optional<std::vector<typename G::Facet>> marriage_before_conquest(
    G& geometry, std::span<const typename G::Item> items, const typename G::X& from, const typename G::X& to,
    MarriageLimits limits, MarriageObserverOf<G>& observer) {
  return Marriage<G>(geometry, limits, observer).run(items, from, to);
}

}  // namespace hullscope::schemes
