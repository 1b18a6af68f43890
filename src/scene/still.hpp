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

/// The items' outlines as a crowd, made once so that no step need make it. Null if they are too few to need
/// one.
std::shared_ptr<Crowd> crowd_for_items(std::span<const Drawing> items, const View& extent);

Still still_at(const Timeline& timeline, std::size_t step);

}  // namespace hullscope
