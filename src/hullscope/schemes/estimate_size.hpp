#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "hullscope/schemes/groups.hpp"
#include "hullscope/schemes/guess.hpp"
#include "hullscope/schemes/marriage.hpp"

// Section 4 of Nielsen and Yvinec: any input is made into families that do not cross, under a guess of h.
namespace hullscope::schemes {

/// Items with the same chain as the input, in `count` families within each of which none cross.
template <class Item>
struct Families {
  std::vector<Item> items;
  Index count = 0;
};

/// Grouping (section 4.1). Each run of `size` inputs adds one family: `decompose(members, family)`, the
/// vertical decomposition of their own chain, as a vector of items.
template <class Item, class Decompose>
void add_groups(Families<Item>& families, std::span<const Index> inputs, Index size, Decompose decompose) {
  for (const std::span<const Index> members : groups_of(inputs, size)) {
    const std::vector<Item> family = decompose(members, families.count++);
    families.items.insert(families.items.end(), family.begin(), family.end());
  }
}

/// `families(p)` makes O(n/p + log p) families in about n log p tests, as `add_groups` does.
template <class G>
concept GroupingGeometry = SlabGeometry<G> && requires(G& geometry, Index guess) {
  { geometry.families(guess) } -> std::same_as<Families<typename G::Item>>;
};

template <class X, class Item, class Facet>
struct EstimateObserver : MarriageObserver<X, Item, Facet> {
  /// `last`: the guess has reached n, so this round has no limit.
  virtual void round_started(int /*round*/, Index /*guess*/, bool /*last*/) {}
  virtual void families_made(const Families<Item>& /*families*/) {}
  virtual void round_finished(bool /*complete*/) {}
};

template <class G>
using EstimateObserverOf = EstimateObserver<typename G::X, typename G::Item, typename G::Facet>;

/// The facets of n inputs between `from` and `to`, in O(n β(h) log h), where β(p) bounds the items that
/// `families(p)` makes for each input. Round t asks "is h > p?" for p = min(2^(2^t), n) (section 4.2).
/// A round that answers no has found every facet, so the paper's closing run (section 4.3) is left out.
template <GroupingGeometry G>
std::vector<typename G::Facet> facets_by_estimates(G& geometry, Index n, const typename G::X& from,
                                                   const typename G::X& to, EstimateObserverOf<G>& observer) {
  for (int round = 0;; ++round) {
    const Index guess = squared_guess(round, std::max<Index>(n, 1));
    // h can exceed n, so the last guess bounds only the groups.
    const bool last = guess >= n;
    observer.round_started(round, guess, last);
    const Families<typename G::Item> families = geometry.families(guess);
    observer.families_made(families);
    auto facets = marriage_before_conquest(geometry, families.items, from, to,
                                           {families.count, last ? any_number_of_facets : guess}, observer);
    observer.round_finished(facets.has_value());
    if (facets) return std::move(*facets);
  }
}

}  // namespace hullscope::schemes
