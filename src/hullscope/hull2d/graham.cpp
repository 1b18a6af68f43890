#include "hullscope/hull2d/graham.hpp"

#include <algorithm>

#include "hullscope/schemes/merge_sort.hpp"

namespace hullscope {

std::vector<Index> graham(Plane& plane, GrahamObserver& observer) {
  if (plane.size() == 0) return {};
  Index pivot = 0;
  for (Index point = 1; point < plane.size(); ++point) {
    if (plane.compare_upwards(point, pivot) < 0) pivot = point;
  }
  observer.pivot_chosen(pivot);

  // All angles are in [0, π), so a turn orders two of them. The stable sort puts the lowest copy first.
  std::vector<Index> order = plane.indices();
  order.erase(order.begin() + pivot);
  merge_sort(order, [&](Index a, Index b) {
    const Turn turn = plane.turn(pivot, a, b);
    return turn != Turn::straight ? turn == Turn::left : plane.compare_upwards(a, b) < 0;
  });
  observer.sorted(order);

  std::vector<Index> stack{pivot};
  for (const Index next : order) {
    if (plane.compare(stack.back(), next) == 0) {
      observer.skipped(next);
      continue;
    }
    while (stack.size() >= 2) {
      const Turn turn = plane.turn(stack[stack.size() - 2], stack.back(), next);
      if (turn == Turn::left) break;
      observer.popping(stack, next, turn);
      stack.pop_back();
    }
    stack.push_back(next);
    observer.pushed(stack);
  }
  observer.closed(stack);

  std::size_t first = 0;
  for (std::size_t i = 1; i < stack.size(); ++i) {
    if (plane.precedes(stack[i], stack[first])) first = i;
  }
  std::rotate(stack.begin(), stack.begin() + first, stack.end());
  return stack;
}

}  // namespace hullscope
