#include "hullscope/hull3d/wrap_facets.hpp"

#include <unordered_set>
#include <utility>
#include <vector>

namespace hullscope {
namespace {

// Returns the best of all candidates, and lists the groups whose candidates are in its plane.
Index fold_about(Space& space, Hinge hinge, const FoldGroups& groups, std::vector<Index>& touching,
                 FoldObserver& observer) {
  observer.fold_started(hinge);
  Index best = no_index;
  for (Index group = 0; group < groups.count; ++group) {
    const Index challenger = groups.candidate(group, hinge);
    const Fold fold = challenger == no_index ? Fold::on_hinge : fold_contest(space, hinge, best, challenger);
    observer.challenged(hinge, group, best, challenger, fold);
    if (wins(fold) && !is_tie(fold)) touching.clear();
    if (wins(fold) || is_tie(fold)) touching.push_back(group);
    if (wins(fold)) best = challenger;
  }
  observer.fold_finished(hinge, best);
  return best;
}

// The corner after the facet's last. Only groups that touch its plane can hold it.
Index next_corner(Space& space, std::span<const Index> facet, const FoldGroups& groups,
                  std::span<const Index> touching) {
  const Hinge hinge{facet[facet.size() - 2], facet.back()};
  Index best = facet.front();
  for (const Index group : touching) {
    const Index challenger = groups.candidate(group, hinge);
    if (challenger != no_index && wins(fold_contest(space, hinge, best, challenger))) best = challenger;
  }
  return best;
}

}  // namespace

Hinge first_edge(Space& space) {
  Index a = 0;
  for (Index point = 1; point < space.size(); ++point) {
    if (space.compare(point, a) < 0) a = point;
  }
  // This is a fold about the vertical line through a, whose ties go to the lowest slope.
  Index b = a;
  for (Index point = 0; point < space.size(); ++point) {
    const Turn turn = space.turn(a, b, point);
    if (turn == Turn::right || (turn == Turn::straight && space.compare(point, b) > 0)) b = point;
  }
  return {a, b};
}

std::optional<Hull3> wrap_facets(Space& space, Hinge start, const FoldGroups& groups,
                                 std::uint64_t step_limit, FoldObserver& observer) {
  if (start.a == start.b) return hull_of_segment(start.a, start.b);
  std::vector<std::vector<Index>> facets;
  std::vector<Hinge> queue{start};
  std::unordered_set<std::uint64_t> closed;
  std::vector<Index> touching;
  std::uint64_t steps = 0;
  for (std::size_t front = 0; front < queue.size(); ++front) {
    const Hinge hinge = queue[front];
    if (closed.contains(hinge.key())) continue;
    if (++steps > step_limit) return std::nullopt;
    std::vector<Index> facet{hinge.a, hinge.b, fold_about(space, hinge, groups, touching, observer)};
    if (facet.back() == no_index) return hull_of_segment(hinge.a, hinge.b);
    for (Index corner; (corner = next_corner(space, facet, groups, touching)) != facet.front();) {
      if (++steps > step_limit) return std::nullopt;
      facet.push_back(corner);
      observer.facet_extended(facet);
    }
    for (std::size_t i = 0; i < facet.size(); ++i) {
      const Hinge edge{facet[i], facet[(i + 1) % facet.size()]};
      closed.insert(edge.key());
      if (!closed.contains(edge.reversed().key())) queue.push_back(edge.reversed());
    }
    observer.facet_finished(facet);
    facets.push_back(std::move(facet));
  }
  return hull_of_facets(std::move(facets));
}

}  // namespace hullscope
