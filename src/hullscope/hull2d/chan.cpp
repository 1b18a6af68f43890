#include "hullscope/hull2d/chan.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

namespace hullscope {
namespace {

using GroupHulls = std::vector<std::vector<Index>>;

ChanRound plan_round(const ChanOptions& options, int round, Index n) {
  const auto capped = [&](std::uint64_t value) {
    return static_cast<Index>(std::clamp<std::uint64_t>(value, 1, n));
  };
  if (options.fixed) {
    const std::uint64_t first_limit = capped(options.fixed->step_limit);
    return {capped(options.fixed->group_size), capped(first_limit << std::min(round - 1, 32))};
  }
  const Index guess = nth_guess(options.guesses, round, n);
  std::uint64_t logarithm = 1;
  while (options.enlarge_groups && (std::uint64_t{1} << logarithm) < guess) ++logarithm;
  return {capped(guess * logarithm), guess};
}

GroupHulls scan_groups(Plane& plane, std::span<const Index> points, Index group_size,
                       ChanObserver& observer) {
  observer.points_split(points, group_size);
  GroupHulls hulls;
  while (!points.empty()) {
    const auto members = points.first(std::min<std::size_t>(group_size, points.size()));
    points = points.subspan(members.size());
    const auto group = static_cast<Index>(hulls.size());
    observer.group_started(group, members);
    hulls.push_back(monotone(plane, {members.begin(), members.end()}, observer));
    observer.group_finished(group, hulls.back());
  }
  observer.groups_finished();
  return hulls;
}

// Merges in a balanced tree, so that each point takes part in ⌈log₂ count⌉ merges.
std::vector<Index> merge_run(Plane& plane, GroupHulls& hulls, Index first, Index count,
                             ChanObserver& observer) {
  if (count == 1) return std::move(hulls[first]);
  const Index half = count / 2;
  const std::vector<Index> a = merge_run(plane, hulls, first, half, observer);
  const std::vector<Index> b = merge_run(plane, hulls, first + half, count - half, observer);
  observer.merge_started(first, first + half);
  std::vector<Index> hull = merge_by_calipers(plane, a, b, observer);
  observer.merged(hull);
  return hull;
}

GroupHulls merge_groups(Plane& plane, GroupHulls earlier, Index parts, ChanObserver& observer) {
  observer.hulls_split(parts);
  GroupHulls hulls;
  for (Index first = 0; first < earlier.size();) {
    const Index count = std::min(parts, static_cast<Index>(earlier.size()) - first);
    hulls.push_back(merge_run(plane, earlier, first, count, observer));
    observer.group_finished(static_cast<Index>(hulls.size() - 1), hulls.back());
    first += count;
  }
  observer.groups_finished();
  return hulls;
}

std::optional<std::vector<Index>> wrap_groups(Plane& plane, const GroupHulls& hulls, Index start,
                                              Index step_limit, bool walk, ChanObserver& observer) {
  std::vector<Index> hull{start};
  std::vector<std::size_t> tangents(hulls.size());
  for (Index step = 0; step < step_limit; ++step) {
    const Index corner = hull.back();
    observer.wrap_started(corner);
    Index best = no_index;
    for (Index group = 0; group < hulls.size(); ++group) {
      observer.tangent_started(group);
      tangents[group] = walk ? walk_to_tangent(plane, corner, hulls[group], tangents[group], observer)
                             : tangent(plane, corner, hulls[group], observer);
      const Index point = hulls[group][tangents[group]];
      const bool is_best = best == no_index || wins(wrap_contest(plane, corner, best, point));
      if (is_best) best = point;
      observer.tangent_found(group, corner, point, is_best);
    }
    observer.wrapped(corner, best);
    if (best == start) return hull;
    hull.push_back(best);
  }
  return std::nullopt;
}

}  // namespace

std::vector<Index> chan(Plane& plane, ChanObserver& observer, const ChanOptions& options) {
  const Index n = plane.size();
  if (n == 0) return {};
  const Index start = leftmost(plane);
  observer.started(start);
  std::vector<Index> points = plane.indices();
  GroupHulls hulls;
  Index built_size = 0;
  for (int round = 1;; ++round) {
    const ChanRound plan = plan_round(options, round, n);
    observer.round_started(round, plan.group_size, plan.step_limit);
    if (options.merge_hulls && round > 1) {
      const Index parts =
          plan.group_size == n ? static_cast<Index>(hulls.size()) : plan.group_size / built_size;
      hulls = merge_groups(plane, std::move(hulls), parts, observer);
      built_size *= parts;
    } else {
      hulls = scan_groups(plane, points, plan.group_size, observer);
      built_size = plan.group_size;
    }
    auto hull = wrap_groups(plane, hulls, start, plan.step_limit, options.walk_tangents, observer);
    observer.round_finished(hull.has_value());
    if (hull) return std::move(*hull);
    if (options.drop_inner_points) {
      points.clear();
      for (const std::vector<Index>& corners : hulls)
        points.insert(points.end(), corners.begin(), corners.end());
    }
  }
}

}  // namespace hullscope
