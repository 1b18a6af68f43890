#pragma once

#include "hullscope/hull3d/gift_wrap.hpp"

namespace hullscope {

/// The default path, unobserved.
inline Hull3 auto_hull(Space& space) {
  FoldObserver silent;
  return gift_wrap(space, silent);
}

}  // namespace hullscope
