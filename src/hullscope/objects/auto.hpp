#pragma once

#include "hullscope/objects/divide.hpp"

namespace hullscope::objects {

/// The chain by the default path: divide and conquer, unobserved.
inline Chain auto_chain(Half& half) {
  DivideObserver silent;
  return divide(half, 0, half.size(), silent);
}

}  // namespace hullscope::objects
