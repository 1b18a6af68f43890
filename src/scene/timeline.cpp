#include "scene/timeline.hpp"

#include <algorithm>

#include "io/unicode.hpp"

namespace hullscope {

Frame Timeline::frame_at(std::size_t step) const {
  const auto keyframe = std::prev(std::partition_point(
      keyframes_.begin(), keyframes_.end(), [&](const Keyframe& key) { return key.step <= step; }));
  Frame frame = keyframe->frame;
  for (std::size_t next = keyframe->step + 1; next <= step; ++next) advance(frame, next);
  return frame;
}

void Timeline::advance(Frame& frame, std::size_t step) const {
  for (std::size_t i = step == 0 ? 0 : steps_[step - 1].changes_end; i < steps_[step].changes_end; ++i) {
    const Change& change = changes_[i];
    if (change.id >= frame.size()) frame.resize(change.id + 1);
    frame[change.id] = change.mark;
  }
}

std::vector<Unfolding> Timeline::unfolded_at(std::size_t step) const {
  const std::size_t level = steps_[step].level;
  std::vector<Unfolding> path = unfolded_;
  path.push_back({0, depth_limit_});
  path.resize(level + 1);
  path.back().step = std::count_if(steps_.begin(), steps_.begin() + static_cast<std::ptrdiff_t>(step),
                                   [&](const Step& earlier) { return earlier.level <= level; });
  return path;
}

std::string Timeline::item_name(Index item) const {
  constexpr std::size_t longest_name = 24;
  if (item >= item_labels_.size() || item_labels_[item].empty()) return subscripted(item_letter_, item);
  return shortened(item_labels_[item], longest_name);
}

std::string Timeline::breadcrumb(std::size_t step) const {
  std::uint32_t phase = steps_[step].phase;
  if (step + 1 < size() && steps_[step + 1].depth == steps_[step].depth + 1) phase = steps_[step + 1].phase;
  std::string titles;
  for (; phase != no_phase; phase = phases_[phase].parent) {
    titles.insert(0, phases_[phase].title + (titles.empty() ? "" : " › "));
  }
  return titles;
}

}  // namespace hullscope
