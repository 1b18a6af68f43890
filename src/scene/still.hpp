#pragma once

#include <memory>
#include <vector>

#include "scene/timeline.hpp"

namespace hullscope {

/// A crowd with the look of each of its members.
struct Backdrop {
  std::shared_ptr<const Crowd> crowd;
  std::shared_ptr<const std::vector<LookId>> looks;
};

/// One step, in a form whose cost to draw is bounded: marks, over backdrops that hold the input if it is
/// a crowd, and the marks of any role that has too many.
struct Still {
  Frame frame;
  std::vector<Backdrop> backdrops;
  /// In a race: one for each lane, and how many tests each has made.
  std::vector<Still> lanes;
  std::uint64_t tests = 0;
};

Still still_at(const Timeline& timeline, std::size_t step);

}  // namespace hullscope
