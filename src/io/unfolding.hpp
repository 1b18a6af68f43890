#pragma once

#include <cstddef>

namespace hullscope {

/// In a run too long to record whole: steps are kept down to `depth`, and deeper ones only directly after
/// `step`. In a list, each lies within the steps that the one before it adds.
struct Unfolding {
  std::size_t step = 0;
  int depth = 0;
  friend bool operator==(const Unfolding&, const Unfolding&) = default;
};

}  // namespace hullscope
