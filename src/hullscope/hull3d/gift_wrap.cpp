#include "hullscope/hull3d/gift_wrap.hpp"

namespace hullscope {

Hull3 gift_wrap(Space& space, FoldObserver& observer) {
  if (space.size() == 0) return {};
  const Hinge start = first_edge(space);
  observer.first_edge_found(start);
  const FoldGroups points{space.size(), [](Index point, Hinge /*hinge*/) { return point; }};
  return *wrap_facets(space, start, points, UINT64_MAX, observer);
}

}  // namespace hullscope
