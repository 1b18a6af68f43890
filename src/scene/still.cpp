#include "scene/still.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace hullscope {
namespace {

// A mark costs about as much to draw as twelve of its spots.
constexpr std::size_t mark_cost = 12;
constexpr std::size_t most_frame_cost = 48'000;
constexpr std::size_t most_role_cost = 12'000;
// More than these would only darken the same pixels again.
constexpr std::size_t most_backdrop_marks = 150'000;
constexpr std::size_t most_backdrop_lines = 600'000;

Backdrop move_plentiful_roles(const Timeline& timeline, Frame& frame,
                              const std::array<std::size_t, 9>& costs) {
  const auto cost_of = [&](const Mark& mark) { return costs[static_cast<int>(mark.style.role)]; };
  auto crowd = std::make_shared<Crowd>(Crowd{timeline.extent()});
  auto looks = std::make_shared<std::vector<LookId>>(look_count);
  std::iota(looks->begin(), looks->end(), LookId{0});
  const std::size_t stride = frame.size() / most_backdrop_marks + 1;
  const std::size_t most_lines =
      std::clamp<std::size_t>(most_backdrop_lines * stride / frame.size(), 6, 20'000);
  Frame kept(timeline.item_count());
  for (std::size_t id = 0; id < frame.size(); ++id) {
    const Mark& mark = frame[id];
    if (mark.form == Form::none) continue;
    const bool plentiful = cost_of(mark) > most_role_cost;
    if (plentiful && mark.pane == Pane::stage && mark.form <= Form::facet) {
      if (id % stride == 0 || mark.spot_count > 64)
        crowd->add(mark.form, timeline.spots(mark), look_id(mark.style), most_lines);
    } else if (id < timeline.item_count()) {
      kept[id] = mark;
    } else if (id % (cost_of(mark) / most_role_cost + 1) == 0) {
      kept.push_back(mark);
    }
  }
  frame = std::move(kept);
  return {crowd, looks};
}

}  // namespace

Still still_at(const Timeline& timeline, std::size_t step) {
  Still still{timeline.frame_at(step)};
  if (timeline.crowd()) {
    still.backdrops.push_back(
        {timeline.crowd(), std::make_shared<std::vector<LookId>>(timeline.crowd_looks(step))});
  }
  still.tests = timeline[step].tests;
  for (const Timeline& lane : timeline.lanes()) {
    std::size_t reached = 0;
    for (std::size_t beyond = lane.size(); beyond - reached > 1;) {
      const std::size_t middle = (reached + beyond) / 2;
      (lane[middle].tests <= still.tests ? reached : beyond) = middle;
    }
    still.lanes.push_back(still_at(lane, step == 0 ? 0 : reached));
    still.lanes.back().tests = std::min(still.tests, lane[lane.size() - 1].tests);
  }
  std::array<std::size_t, 9> costs{};
  for (const Mark& mark : still.frame) {
    if (mark.form != Form::none) costs[static_cast<int>(mark.style.role)] += mark_cost + mark.spot_count;
  }
  if (std::accumulate(costs.begin(), costs.end(), std::size_t{0}) > most_frame_cost) {
    still.backdrops.push_back(move_plentiful_roles(timeline, still.frame, costs));
  }
  return still;
}

}  // namespace hullscope
