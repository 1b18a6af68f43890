#include "hullscope/hull2d/pairs.hpp"

#include "hullscope/hull2d/wrap.hpp"

namespace hullscope {
namespace {

PairVerdict test_pair(Plane& plane, std::span<const Index> points, Index from, Index to) {
  PairVerdict verdict;
  for (const Index point : points) {
    if (point == from || point == to) continue;
    const Turn turn = plane.turn(from, to, point);
    if (turn == Turn::right) verdict.right.push_back(point);
    if (turn == Turn::straight)
      (strictly_between(plane, from, point, to) ? verdict.between : verdict.past_ends).push_back(point);
  }
  return verdict;
}

}  // namespace

std::vector<Index> pairs(Plane& plane, PairsObserver& observer) {
  if (plane.size() == 0) return {};
  const std::vector<Index> points = distinct_by_pairs(plane);
  observer.repeats_dropped(points);
  std::vector<Index> next(plane.size(), no_index);
  for (const Index from : points) {
    observer.point_started(from);
    for (const Index to : points) {
      if (to == from) continue;
      const PairVerdict verdict = test_pair(plane, points, from, to);
      observer.pair_tested(from, to, verdict);
      if (verdict.is_edge()) next[from] = to;
    }
    observer.point_finished(from);
  }
  std::vector<Index> hull{leftmost(plane)};
  for (Index corner = next[hull.front()];
       corner != no_index && corner != hull.front() && hull.size() < points.size(); corner = next[corner]) {
    hull.push_back(corner);
  }
  observer.linked(hull);
  return hull;
}

}  // namespace hullscope
