#include "hullscope/hull2d/brute_force.hpp"

#include <algorithm>

namespace hullscope {

std::vector<Index> distinct_by_pairs(Plane& plane) {
  std::vector<Index> distinct;
  for (Index point = 0; point < plane.size(); ++point) {
    const auto same = [&](Index earlier) { return plane.compare(earlier, point) == 0; };
    if (std::none_of(distinct.begin(), distinct.end(), same)) distinct.push_back(point);
  }
  return distinct;
}

bool strictly_between(Plane& plane, Index a, Index point, Index b) {
  const int order = plane.compare(a, point);
  return order == plane.compare(point, b);
}

}  // namespace hullscope
