#pragma once

#include <span>
#include <vector>

#include "hullscope/hull2d/monotone.hpp"
#include "hullscope/hull2d/tangent.hpp"

namespace hullscope {

struct ChanObserver : ScanObserver, TangentObserver {
  virtual void started(Index /*corner*/) {}
  virtual void round_started(int /*round*/, Index /*group_size*/, Index /*step_limit*/) {}
  virtual void group_started(Index /*group*/, std::span<const Index> /*members*/) {}
  virtual void group_finished(Index /*group*/, std::span<const Index> /*hull*/) {}
  virtual void groups_finished() {}
  virtual void wrap_started(Index /*corner*/) {}
  virtual void tangent_started(Index /*group*/) {}
  /// `best`: the point beats the tangents of all earlier groups.
  virtual void tangent_found(Index /*group*/, Index /*corner*/, Index /*point*/, bool /*best*/) {}
  /// `next` is the first corner again when the hull closes.
  virtual void wrapped(Index /*corner*/, Index /*next*/) {}
  virtual void round_finished(bool /*complete*/) {}
};

/// Chan's algorithm (1996, section 2), ordered as in Hull2. O(n log h).
/// Round t takes m = H = min(2^(2^t), n), builds the hulls of ⌈n/m⌉ groups of consecutive points, and
/// wraps for at most H steps with one tangent search per group.
std::vector<Index> chan(Plane& plane, ChanObserver& observer);

}  // namespace hullscope
