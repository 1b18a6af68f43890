#include "hullscope/hull3d/chan.hpp"

#include <bit>
#include <utility>

#include "hullscope/schemes/groups.hpp"
#include "hullscope/schemes/guess.hpp"

namespace hullscope {
namespace {

Chan3Round plan_spatial_round(int number, std::span<const Index> points, Chan3Ideas ideas) {
  const auto n = static_cast<Index>(points.size());
  const Index guess = squared_guess(number, n);
  const std::uint64_t size = std::uint64_t{guess} * (ideas.enlarge_groups ? std::bit_width(guess) - 1 : 1);
  if (guess == n || size >= n) return {number, points, n, std::nullopt};
  return {number, points, static_cast<Index>(size), guess};
}

// Also lists the vertices of all the groups' hulls.
std::vector<Hierarchy> build_hierarchies(Space& space, const Chan3Round& round, std::vector<Index>& vertices,
                                         Chan3Observer& observer) {
  std::vector<Hierarchy> hierarchies;
  const auto groups = schemes::groups_of(round.points, round.group_size);
  hierarchies.reserve(groups.size());
  for (const std::span<const Index> members : groups) {
    const auto group = static_cast<Index>(hierarchies.size());
    const Hull3 hull =
        preparata_hong(space, {members.begin(), members.end()}, observer.group_started(group, members));
    vertices.insert(vertices.end(), hull.vertices.begin(), hull.vertices.end());
    observer.group_finished(group, hull, hierarchies.emplace_back(space, hull));
  }
  observer.groups_finished();
  return hierarchies;
}

}  // namespace

Hull3 chan(Space& space, Chan3Ideas ideas, Chan3Observer& observer) {
  if (space.size() == 0) return {};
  const Hinge start = first_edge(space);
  observer.first_edge_found(start);
  std::vector<Index> points = space.indices();
  for (int number = 1;; ++number) {
    const Chan3Round round = plan_spatial_round(number, points, ideas);
    observer.round_started(round);
    std::vector<Index> vertices;
    const std::vector<Hierarchy> hierarchies = build_hierarchies(space, round, vertices, observer);
    const FoldGroups groups{static_cast<Index>(hierarchies.size()), [&](Index group, Hinge hinge) {
                              observer.query_started(group, hinge);
                              return hierarchies[group].support(space, hinge, observer);
                            }};
    auto hull =
        wrap_facets(space, start, groups, round.step_limit ? *round.step_limit : UINT64_MAX, observer);
    observer.round_finished(hull.has_value());
    if (hull) return std::move(*hull);
    if (ideas.drop_inner_points) points = std::move(vertices);
  }
}

}  // namespace hullscope
