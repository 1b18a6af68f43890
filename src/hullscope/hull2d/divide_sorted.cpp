#include "hullscope/hull2d/divide_sorted.hpp"

#include "hullscope/hull2d/monotone.hpp"

namespace hullscope {
namespace {

void join_by_bridge(Plane& plane, Chain chain, std::vector<Index>& left, const std::vector<Index>& right,
                    BridgeMethod method, DivideSortedObserver& observer) {
  observer.bridge_started(chain, left, right);
  const auto find = method == BridgeMethod::walk ? walk_to_bridge : search_for_bridge;
  const BridgeEnds ends = find(plane, chain, left, right, observer);
  observer.bridge_found(chain, {left[ends.left], right[ends.right]});
  left.resize(ends.left + 1);
  left.insert(left.end(), right.begin() + ends.right, right.end());
}

ChainPair hull_of_run(Plane& plane, std::span<const Index> sorted, BridgeMethod method,
                      DivideSortedObserver& observer) {
  if (sorted.size() <= 2) {
    observer.base_reached(sorted);
    return {{sorted.begin(), sorted.end()}, {sorted.begin(), sorted.end()}};
  }
  const std::size_t half = (sorted.size() + 1) / 2;
  observer.divided(sorted.first(half), sorted.subspan(half));
  ChainPair hull = hull_of_run(plane, sorted.first(half), method, observer);
  const ChainPair right = hull_of_run(plane, sorted.subspan(half), method, observer);
  join_by_bridge(plane, Chain::upper, hull.upper, right.upper, method, observer);
  join_by_bridge(plane, Chain::lower, hull.lower, right.lower, method, observer);
  observer.merged(hull);
  return hull;
}

}  // namespace

std::vector<Index> divide_sorted(Plane& plane, BridgeMethod method, DivideSortedObserver& observer) {
  if (plane.size() == 0) return {};
  const std::vector<Index> sorted = sorted_distinct(plane, plane.indices());
  observer.sorted(sorted);
  const ChainPair hull = hull_of_run(plane, sorted, method, observer);
  return joined_chains(hull.lower, hull.upper);
}

}  // namespace hullscope
