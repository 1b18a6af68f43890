#include "hullscope/hull2d/wrap.hpp"

namespace hullscope {

Index leftmost(Plane& plane) {
  Index best = 0;
  for (Index point = 1; point < plane.size(); ++point) {
    if (plane.precedes(point, best)) best = point;
  }
  return best;
}

Index rightmost(Plane& plane) {
  Index best = 0;
  for (Index point = 1; point < plane.size(); ++point) {
    if (plane.compare(point, best) > 0) best = point;
  }
  return best;
}

}  // namespace hullscope
