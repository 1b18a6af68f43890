#include "hullscope/envelope/chan.hpp"

#include <optional>
#include <utility>

#include "hullscope/envelope/hershberger.hpp"
#include "hullscope/schemes/groups.hpp"
#include "hullscope/schemes/guess.hpp"

namespace hullscope::envelopes {
namespace {

std::vector<Terrain> group_terrains(Graphs& curves, std::span<const Index> items, Index size,
                                    ChanObserver& observer) {
  const std::vector<std::span<const Index>> groups = schemes::groups_of(items, size);
  observer.groups_formed(groups);
  HershbergerObserver silent;
  std::vector<Terrain> terrains;
  terrains.reserve(groups.size());
  for (Index group = 0; group < groups.size(); ++group) {
    terrains.emplace_back(curves, hershberger(curves, groups[group], silent));
    observer.group_finished(group, groups[group], terrains.back().pieces());
  }
  observer.groups_finished();
  return terrains;
}

Fragment next_facet(Graphs& curves, std::span<const Terrain> terrains, const Fragment& rest,
                    ChanObserver& observer) {
  std::vector<Member> next_pieces;
  for (Index group = 0; group < terrains.size(); ++group) {
    const Profile& pieces = terrains[group].pieces();
    const std::size_t next = first_ending_after(curves, pieces, rest.from);
    if (next < pieces.size()) next_pieces.push_back({pieces[next], group});
  }
  Fragment facet = top_after(curves, next_pieces, rest.from, rest, observer);
  for (const Member& next : next_pieces) {
    // The owner's own group stops the ray where its piece ends, which is where the facet ends already.
    if (next.item == facet.item) continue;
    observer.shot_started(next.family, facet);
    const std::optional<Abscissa> hit =
        facet.is_gap()
            ? takeover(curves, no_index, next, facet.from, facet.to, Towards::right)
            : terrains[next.family].shoot(facet.item, facet.from, facet.to, next.item < facet.item, observer);
    if (hit) facet.to = *hit;
    observer.shot_finished(next.family, facet, hit.has_value());
  }
  return facet;
}

std::optional<Profile> trace_terrains(Graphs& curves, std::span<const Terrain> terrains, Fragment rest,
                                      std::uint64_t step_limit, ChanObserver& observer) {
  Profile pieces;
  for (std::uint64_t step = 0; step < step_limit; ++step) {
    observer.facet_started(rest.from);
    const Fragment facet = next_facet(curves, terrains, rest, observer);
    observer.facet_found(facet);
    if (!facet.is_gap()) pieces.push_back(facet);
    rest.from = facet.to;
    if (curves.compare(rest.from, rest.to) == 0) return pieces;
  }
  return std::nullopt;
}

}  // namespace

Profile chan(Graphs& curves, ChanObserver& observer) {
  curves.require_segments();
  const std::vector<Index> items = curves.wide_items();
  if (items.empty()) return {};
  const Fragment range = range_of(curves, items);
  for (int round = 1;; ++round) {
    const Index guess = squared_guess(round, static_cast<Index>(items.size()));
    const bool last = guess == items.size();
    observer.round_started(round, guess, last);
    const std::vector<Terrain> terrains = group_terrains(curves, items, guess, observer);
    auto pieces = trace_terrains(curves, terrains, range, last ? UINT64_MAX : guess, observer);
    observer.round_finished(pieces.has_value());
    if (pieces) return std::move(*pieces);
  }
}

}  // namespace hullscope::envelopes
