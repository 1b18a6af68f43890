#include "hullscope/hull2d/chan.hpp"

#include <algorithm>
#include <numeric>
#include <optional>
#include <utility>

#include "hullscope/schemes/guess.hpp"

namespace hullscope {
namespace {

using GroupHulls = std::vector<std::vector<Index>>;

GroupHulls build_group_hulls(Plane& plane, Index group_size, ChanObserver& observer) {
  GroupHulls hulls;
  for (Index first = 0; first < plane.size();) {
    std::vector<Index> members(std::min(group_size, plane.size() - first));
    std::iota(members.begin(), members.end(), first);
    first += static_cast<Index>(members.size());
    const auto group = static_cast<Index>(hulls.size());
    observer.group_started(group, members);
    hulls.push_back(monotone(plane, std::move(members), observer));
    observer.group_finished(group, hulls.back());
  }
  observer.groups_finished();
  return hulls;
}

Index best_tangent(Plane& plane, const GroupHulls& hulls, Index corner, ChanObserver& observer) {
  Index best = no_index;
  for (Index group = 0; group < hulls.size(); ++group) {
    observer.tangent_started(group);
    const Index point = hulls[group][tangent(plane, corner, hulls[group], observer)];
    const bool is_best = best == no_index || wins(wrap_contest(plane, corner, best, point));
    if (is_best) best = point;
    observer.tangent_found(group, corner, point, is_best);
  }
  return best;
}

std::optional<std::vector<Index>> wrap_groups(Plane& plane, const GroupHulls& hulls, Index start,
                                              Index step_limit, ChanObserver& observer) {
  std::vector<Index> hull{start};
  for (Index step = 0; step < step_limit; ++step) {
    const Index corner = hull.back();
    observer.wrap_started(corner);
    const Index next = best_tangent(plane, hulls, corner, observer);
    observer.wrapped(corner, next);
    if (next == start) return hull;
    hull.push_back(next);
  }
  return std::nullopt;
}

}  // namespace

std::vector<Index> chan(Plane& plane, ChanObserver& observer) {
  if (plane.size() == 0) return {};
  const Index start = leftmost(plane);
  observer.started(start);
  for (int round = 1;; ++round) {
    const Index guess = squared_guess(round, plane.size());
    observer.round_started(round, guess, guess);
    const GroupHulls hulls = build_group_hulls(plane, guess, observer);
    auto hull = wrap_groups(plane, hulls, start, guess, observer);
    observer.round_finished(hull.has_value());
    if (hull) return std::move(*hull);
  }
}

}  // namespace hullscope
