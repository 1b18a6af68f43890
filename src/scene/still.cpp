#include "scene/still.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace hullscope {
namespace {

// Costs are in spots. A plain mark takes about as long to draw as twelve.
constexpr std::size_t mark_cost = 12, facet_cost = 24, dashed_cost = 60;
constexpr std::size_t most_frame_cost = 48'000;
constexpr std::size_t most_role_cost = 12'000;
// More than these would only darken the same pixels again.
constexpr std::size_t most_backdrop_marks = 150'000;
constexpr std::size_t most_backdrop_lines = 600'000;

/// What a frame takes to draw, by role, on the stage and off it.
class Costs {
 public:
  explicit Costs(const Frame& frame) {
    for (const Mark& mark : frame) {
      if (mark.form != Form::none) costs_[place_of(mark)] += base_cost(mark) + mark.spot_count;
    }
  }
  std::size_t total() const { return std::accumulate(costs_.begin(), costs_.end(), std::size_t{0}); }
  std::size_t of_kind(const Mark& mark) const { return costs_[place_of(mark)]; }

 private:
  static std::size_t place_of(const Mark& mark) {
    return 2 * static_cast<std::size_t>(mark.style.role) + (mark.pane == Pane::stage ? 0 : 1);
  }
  static std::size_t base_cost(const Mark& mark) {
    const Role role = mark.style.role;
    if (mark.spot_count > 1 && (role == Role::guide || role == Role::candidate || role == Role::rejected))
      return dashed_cost;
    return mark.form == Form::facet ? facet_cost : mark_cost;
  }

  std::array<std::size_t, 18> costs_{};
};

std::size_t lines_for_each(std::size_t marks) {
  return std::clamp<std::size_t>(most_backdrop_lines / marks, 6, 20'000);
}

void move_plentiful_roles(const Timeline& timeline, const Costs& costs, Still& still) {
  const Frame& frame = still.frame;
  const Index items = timeline.item_count();
  const std::size_t stride = frame.size() / most_backdrop_marks + 1;
  auto crowd = std::make_shared<Crowd>(Crowd{timeline.extent()});
  Frame kept(items);
  bool moved_items = false;
  for (std::size_t id = 0; id < frame.size(); ++id) {
    const Mark& mark = frame[id];
    if (mark.form == Form::none) continue;
    const bool plentiful = costs.of_kind(mark) > most_role_cost;
    if (plentiful && id < items && timeline.item_crowd()) {
      moved_items = true;
    } else if (plentiful && mark.pane == Pane::stage && mark.form <= Form::facet) {
      if (id % stride == 0 || mark.spot_count > 64)
        crowd->add(mark.form, timeline.spots(mark), look_id(mark.style),
                   lines_for_each(frame.size() / stride));
    } else if (id < items) {
      kept[id] = mark;
    } else if (id % (costs.of_kind(mark) / most_role_cost + 1) == 0) {
      kept.push_back(mark);
    }
  }
  if (moved_items) {
    auto looks = std::make_shared<std::vector<LookId>>(items);
    for (Index item = 0; item < items; ++item) (*looks)[item] = look_id(frame[item].style);
    still.backdrops.push_back({timeline.item_crowd(), looks});
  }
  auto palette = std::make_shared<std::vector<LookId>>(look_count);
  std::iota(palette->begin(), palette->end(), LookId{0});
  still.backdrops.push_back({crowd, palette});
  still.frame = std::move(kept);
}

}  // namespace

std::shared_ptr<Crowd> crowd_for_items(std::span<const Drawing> items, const View& extent) {
  std::size_t cost = 0;
  for (const Drawing& item : items) cost += mark_cost + item.spots.size();
  if (cost <= most_role_cost) return nullptr;
  auto crowd = std::make_shared<Crowd>(Crowd{extent});
  for (Index item = 0; item < items.size(); ++item)
    crowd->add(items[item].form, items[item].spots, item, lines_for_each(4 * items.size()));
  return crowd;
}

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
  if (const Costs costs(still.frame); costs.total() > most_frame_cost)
    move_plentiful_roles(timeline, costs, still);
  return still;
}

}  // namespace hullscope
