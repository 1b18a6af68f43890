#include "hullscope/hull2d/divide_unsorted.hpp"

namespace hullscope {
namespace {

std::vector<Index> hull_of_range(Plane& plane, Index begin, Index end, DivideUnsortedObserver& observer) {
  if (end - begin == 1) {
    observer.base_reached(begin);
    return {begin};
  }
  const Index middle = end - (end - begin) / 2;
  observer.divided(begin, middle, end);
  const std::vector<Index> first = hull_of_range(plane, begin, middle, observer);
  const std::vector<Index> second = hull_of_range(plane, middle, end, observer);
  observer.merge_started(first, second);
  std::vector<Index> hull = merge_by_calipers(plane, first, second, observer);
  observer.merged(hull);
  return hull;
}

}  // namespace

std::vector<Index> divide_unsorted(Plane& plane, DivideUnsortedObserver& observer) {
  if (plane.size() == 0) return {};
  return hull_of_range(plane, 0, plane.size(), observer);
}

}  // namespace hullscope
