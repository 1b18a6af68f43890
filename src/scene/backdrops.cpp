#include "scene/backdrops.hpp"

#include <array>

#include "scene/clip.hpp"

namespace hullscope {
namespace {

constexpr std::size_t most_sampled = 15'000;

}  // namespace

void draw_backdrops(const Shot& shot, const Box& stage, Canvas& canvas) {
  const Camera camera(shot.view, shot.projection, stage);
  std::size_t sparsest = 1;
  for (const Backdrop& backdrop : shot.backdrops) {
    const Crowd& crowd = *backdrop.crowd;
    const CrowdMap map(crowd, camera);
    const auto colour = [&](const Crowd::Vertex& vertex) {
      return shot.theme.look(style_of((*backdrop.looks)[vertex.member])).colour;
    };
    const std::size_t stride = (crowd.dots.size() + crowd.lines.size() / 2) / most_sampled + 1;
    sparsest = std::max(sparsest, stride);
    for (std::size_t i = 0; i < crowd.dots.size(); i += stride) {
      const Pixel at = map(crowd.dots[i]).pixel();
      if (stage.contains(at)) canvas.circle(at, 1, {colour(crowd.dots[i])});
    }
    for (std::size_t i = 0; i < crowd.lines.size(); i += 2 * stride) {
      if (const auto part = clip_line(map(crowd.lines[i]), map(crowd.lines[i + 1]), 0, 1, stage)) {
        canvas.path(std::array{part->first.pixel(), part->second.pixel()}, false,
                    {{}, colour(crowd.lines[i]), 0.6F});
      }
    }
  }
  if (sparsest == 1) return;
  canvas.label({stage.centre().x, stage.y + 10}, text("1 in {} of the fine detail is drawn", sparsest),
               shot.theme.muted, shot.theme.paper);
}

}  // namespace hullscope
