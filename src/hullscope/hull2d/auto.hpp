#pragma once

#include <vector>

#include "hullscope/hull2d/monotone.hpp"

namespace hullscope {

/// The vertices of Hull2 by the default path: the monotone scan, unobserved.
inline std::vector<Index> auto_hull(Plane& plane) {
  ScanObserver silent;
  return monotone(plane, silent);
}

}  // namespace hullscope
