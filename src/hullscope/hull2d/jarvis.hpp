#pragma once

#include <vector>

#include "hullscope/hull2d/wrap.hpp"

namespace hullscope {

struct WrapObserver {
  virtual ~WrapObserver() = default;
  virtual void started(Index /*corner*/) {}
  virtual void wrap_started(Index /*corner*/) {}
  /// The first candidate of a wrapping step, which is the best so far by default.
  virtual void proposed(Index /*corner*/, Index /*point*/) {}
  virtual void challenged(Index /*corner*/, Index /*best*/, Index /*challenger*/, Contest /*contest*/) {}
  /// `next` is the first corner again when the hull closes.
  virtual void wrapped(Index /*corner*/, Index /*next*/) {}
};

/// Jarvis's march, ordered as in Hull2. O(nh): one pass over the points for each corner.
std::vector<Index> jarvis(Plane& plane, WrapObserver& observer);

}  // namespace hullscope
