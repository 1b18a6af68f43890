#include "hullscope/hull2d/jarvis.hpp"

namespace hullscope {

std::vector<Index> jarvis(Plane& plane, WrapObserver& observer) {
  if (plane.size() == 0) return {};
  std::vector<Index> hull{leftmost(plane)};
  observer.started(hull.front());
  while (true) {
    const Index corner = hull.back();
    observer.wrap_started(corner);
    Index best = corner;
    for (Index point = 0; point < plane.size(); ++point) {
      if (point == corner) continue;
      if (best == corner) {
        best = point;
        observer.proposed(corner, point);
        continue;
      }
      const Contest contest = wrap_contest(plane, corner, best, point);
      observer.challenged(corner, best, point, contest);
      if (wins(contest)) best = point;
    }
    // Only a copy of the corner can win when all points are equal.
    if (hull.size() == 1 && plane.compare(best, corner) == 0) best = corner;
    observer.wrapped(corner, best);
    if (best == hull.front()) return hull;
    hull.push_back(best);
  }
}

}  // namespace hullscope
