#include "hullscope/envelope/march.hpp"

namespace hullscope::envelopes {

Profile march(Curves& curves, MarchObserver& observer) {
  const std::vector<Index> items = curves.wide_items();
  if (items.empty()) return {};
  std::vector<Member> members;
  members.reserve(items.size());
  for (const Index item : items) members.push_back({curves.whole(item)});

  Profile pieces;
  for (Fragment rest = range_of(curves, items); curves.compare(rest.from, rest.to) < 0;) {
    observer.facet_started(rest.from);
    const Fragment facet = facet_from(curves, members, rest.from, rest.to, observer);
    observer.facet_found(facet);
    if (!facet.is_gap()) pieces.push_back(facet);
    rest.from = facet.to;
  }
  return pieces;
}

}  // namespace hullscope::envelopes
