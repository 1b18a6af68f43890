#include "hullscope/envelope/facet.hpp"

namespace hullscope::envelopes {
namespace {

void cut_back(Curves& curves, std::span<const Member> members, Fragment& facet, const Abscissa& x,
              Towards way, FacetObserver& observer) {
  Abscissa& end = way == Towards::right ? facet.to : facet.from;
  for (const Member& rival : members) {
    if (rival.item == facet.item) continue;
    if (const auto place = takeover(curves, facet.item, rival, x, end, way)) {
      end = *place;
      observer.cut(facet, rival, way);
    }
  }
}

}  // namespace

std::optional<Abscissa> takeover(Curves& curves, Index owner, const Fragment& rival, const Abscissa& x,
                                 const Abscissa& limit, Towards way) {
  const bool rightwards = way == Towards::right;
  const auto before = [&](const Abscissa& a, const Abscissa& b) {
    return curves.compare(a, b) == (rightwards ? -1 : 1);
  };
  const Abscissa& near_end = rightwards ? rival.from : rival.to;
  const Abscissa& far_end = rightwards ? rival.to : rival.from;
  if (!before(x, far_end)) return std::nullopt;
  const Abscissa& start = before(x, near_end) ? near_end : x;
  if (!before(start, limit)) return std::nullopt;
  if (owner == no_index) return start;

  const Duel duel = curves.duel(owner, rival.item);
  const int passed = curves.crossings_before(duel, start, way);
  if (duel.winner_after(passed) == rival.item) return start;
  const int next = rightwards ? passed : passed - 1;
  if (next < 0 || next >= duel.crossings) return std::nullopt;
  const Abscissa crossing = duel.crossing(next);
  return before(crossing, far_end) && before(crossing, limit) ? std::optional(crossing) : std::nullopt;
}

Fragment top_after(Curves& curves, std::span<const Member> members, const Abscissa& x, const Fragment& bounds,
                   FacetObserver& observer) {
  Fragment top = bounds;
  for (const Member& member : members) {
    if (curves.compare(member.from, x) > 0 || curves.compare(member.to, x) <= 0) continue;
    const bool best = top.is_gap() || curves.winner(member.item, top.item, x, Towards::right) == member.item;
    if (best) top = static_cast<const Fragment&>(member);
    observer.met(member, x, best);
  }
  if (curves.compare(top.from, bounds.from) < 0) top.from = bounds.from;
  if (curves.compare(top.to, bounds.to) > 0) top.to = bounds.to;
  observer.owner_found(top, x);
  return top;
}

Fragment facet_from(Curves& curves, std::span<const Member> members, const Abscissa& from, const Abscissa& to,
                    FacetObserver& observer) {
  Fragment facet = top_after(curves, members, from, {no_index, from, to}, observer);
  cut_back(curves, members, facet, from, Towards::right, observer);
  return facet;
}

Fragment bridge_at(Curves& curves, std::span<const Member> members, const Abscissa& wall,
                   const Abscissa& from, const Abscissa& to, FacetObserver& observer) {
  Fragment facet = top_after(curves, members, wall, {no_index, from, to}, observer);
  cut_back(curves, members, facet, wall, Towards::left, observer);
  cut_back(curves, members, facet, wall, Towards::right, observer);
  return facet;
}

Fragment range_of(Curves& curves, std::span<const Index> items) {
  Fragment range = curves.whole(items.front());
  for (const Index item : items.subspan(1)) {
    const Fragment whole = curves.whole(item);
    if (curves.compare(whole.from, range.from) < 0) range.from = whole.from;
    if (curves.compare(whole.to, range.to) > 0) range.to = whole.to;
  }
  range.item = no_index;
  return range;
}

}  // namespace hullscope::envelopes
