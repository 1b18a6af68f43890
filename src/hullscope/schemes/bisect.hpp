#pragma once

#include <cstddef>

namespace hullscope {

/// The first position in [low, high) at which `holds` is true, or `high`. It must be false and then true.
/// Unlike the standard searches it probes the same positions on every platform.
template <class Holds>
std::size_t bisect(std::size_t low, std::size_t high, Holds holds) {
  while (low < high) {
    const std::size_t middle = low + (high - low) / 2;
    if (holds(middle)) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return low;
}

}  // namespace hullscope
