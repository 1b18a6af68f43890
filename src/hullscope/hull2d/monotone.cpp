#include "hullscope/hull2d/monotone.hpp"

#include <algorithm>
#include <utility>

#include "hullscope/schemes/merge_sort.hpp"

namespace hullscope {
namespace {

// Both chains keep left turns only: the lower runs left to right, the upper right to left.
std::vector<Index> scan_chain(Plane& plane, std::span<const Index> sorted, Chain chain,
                              ScanObserver& observer) {
  observer.chain_started(chain);
  std::vector<Index> stack;
  // One allocation serves each of the small groups of Chan's algorithm.
  stack.reserve(std::min<std::size_t>(sorted.size(), 64));
  for (std::size_t i = 0; i < sorted.size(); ++i) {
    const Index next = sorted[chain == Chain::lower ? i : sorted.size() - 1 - i];
    while (stack.size() >= 2) {
      const Index below = stack[stack.size() - 2];
      const Index top = stack.back();
      const Turn turn = plane.turn(below, top, next);
      observer.tested(below, top, next, turn);
      if (turn == Turn::left) break;
      stack.pop_back();
      observer.popped(top);
    }
    stack.push_back(next);
    observer.pushed(next);
  }
  observer.chain_finished(chain, stack);
  return stack;
}

}  // namespace

std::vector<Index> scan_sorted(Plane& plane, std::span<const Index> sorted, ScanObserver& observer) {
  if (sorted.size() < 2) return {sorted.begin(), sorted.end()};
  std::vector<Index> hull = scan_chain(plane, sorted, Chain::lower, observer);
  const std::vector<Index> upper = scan_chain(plane, sorted, Chain::upper, observer);
  hull.insert(hull.end(), upper.begin() + 1, upper.end() - 1);
  return hull;
}

std::vector<Index> sorted_distinct(Plane& plane, std::vector<Index> points) {
  merge_sort(points, [&](Index a, Index b) { return plane.precedes(a, b); });
  std::size_t kept = 0;
  for (const Index point : points) {
    if (kept == 0 || plane.compare(points[kept - 1], point) != 0) points[kept++] = point;
  }
  points.resize(kept);
  return points;
}

std::vector<Index> monotone(Plane& plane, std::vector<Index> subset, ScanObserver& observer) {
  const std::size_t count = subset.size();
  const std::vector<Index> sorted = sorted_distinct(plane, std::move(subset));
  observer.sorted(sorted, static_cast<Index>(count - sorted.size()));
  return scan_sorted(plane, sorted, observer);
}

std::vector<Index> monotone(Plane& plane, ScanObserver& observer) {
  return monotone(plane, plane.indices(), observer);
}

}  // namespace hullscope
