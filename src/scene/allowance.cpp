#include "scene/allowance.hpp"

#include <algorithm>
#include <utility>

namespace hullscope {

Allowance::Allowance(StoryLimits limits) : limits_(std::move(limits)) {
  for (const Unfolding& unfolding : limits_.unfolded) levels_.push_back({unfolding.depth});
  levels_.push_back({limits_.depth});
}

void Allowance::enter_phase() {
  const Level& here = levels_[level_];
  if (depth_++ == here.depth && !here.full && level_ < limits_.unfolded.size() &&
      here.last_step == limits_.unfolded[level_].step) {
    ++level_;
  }
}

void Allowance::leave_phase() {
  --depth_;
  if (level_ > 0 && depth_ == levels_[level_ - 1].depth) --level_;
}

void Allowance::spend(std::size_t step, std::size_t bytes) {
  Level& here = levels_[level_];
  here.last_step = step;
  here.shallowest = std::min(here.shallowest, depth_);
  here.deepest = std::max(here.deepest, depth_);
  ++here.steps;
  here.bytes += bytes;
  // One step is kept back for the result.
  if (here.steps + 1 < limits_.steps && here.bytes < limits_.bytes / (level_ == 0 ? 1 : 4)) return;
  here.full = here.deepest == here.shallowest;
  if (here.full) return;
  StoryLimits shallower = limits_;
  shallower.unfolded.resize(level_);
  shallower.depth = here.deepest - 1;
  throw StoryTooLong(std::move(shallower));
}

}  // namespace hullscope
