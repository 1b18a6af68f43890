#include "scene/lanes.hpp"

#include <algorithm>
#include <array>

#include "scene/labels.hpp"

namespace hullscope {
namespace {

constexpr float lane_heading = 30;

// The count of columns that makes the cells' shorter side longest.
std::size_t lane_columns(const Box& box, std::size_t lanes) {
  const auto side = [&](std::size_t columns) {
    const std::size_t rows = (lanes + columns - 1) / columns;
    return std::min(box.width / columns / 1.2F, box.height / rows - lane_heading);
  };
  std::size_t best = 1;
  for (const std::size_t columns : {std::size_t{2}, lanes})
    best = side(columns) > side(best) ? columns : best;
  return best;
}

}  // namespace

void draw_lanes(const Shot& shot, Canvas& canvas) {
  const std::size_t count = shot.lanes.size();
  const std::size_t columns = lane_columns(shot.box, count);
  const std::size_t rows = (count + columns - 1) / columns;
  const float width = shot.box.width / columns;
  const float height = shot.box.height / rows;
  const auto longest =
      static_cast<float>(std::max<std::uint64_t>(shot.timeline[shot.timeline.size() - 1].tests, 1));
  for (std::size_t i = 0; i < count; ++i) {
    const Timeline& lane = shot.timeline.lanes()[i];
    const Still& still = shot.lanes[i];
    const std::size_t row = i / columns;
    const Box cell{shot.box.x + i % columns * width, shot.box.y + row * height, width, height};
    const bool done = still.tests == lane[lane.size() - 1].tests;
    const Colour colour = done ? shot.theme.accent : shot.theme.ink;
    std::string heading = text("{}: {}{}", lane.lane_title(), grouped(still.tests), done ? " ✓" : "");
    if (label_width(heading) > width) heading = lane.lane_title();

    canvas.clip(cell);
    canvas.label({cell.centre().x, cell.y + 12}, heading, colour, {});
    const Pixel start{cell.x + 12, cell.y + lane_heading - 4};
    canvas.path(std::array{start, start + Pixel{width - 24, 0}}, false, {{}, shot.theme.rule, 3});
    canvas.path(std::array{start, start + Pixel{(width - 24) * still.tests / longest, 0}}, false,
                {{}, colour, 3});
    draw_picture({.timeline = lane,
                  .frame = still.frame,
                  .theme = shot.theme,
                  .view = shot.view,
                  .projection = shot.projection,
                  .box = {cell.x + 4, cell.y + lane_heading, width - 8, height - lane_heading},
                  .backdrops = still.backdrops},
                 canvas);
  }
}

}  // namespace hullscope
