#include "scene/clip.hpp"

#include <algorithm>
#include <array>

namespace hullscope {
namespace {

// How far inside each side of the box the point is.
std::array<double, 4> clearances(Seen p, const Box& box) {
  return {p.x - box.x, box.right() - p.x, p.y - box.y, box.bottom() - p.y};
}

// Cancellation can put a computed crossing outside the box when the ends are astronomically far away.
Seen held_within(Seen p, const Box& box) {
  return {std::clamp<double>(p.x, box.x, box.right()), std::clamp<double>(p.y, box.y, box.bottom()), p.depth};
}

}  // namespace

std::optional<std::pair<Seen, Seen>> clip_line(Seen a, Seen b, double from, double to, const Box& box) {
  const Seen along = b - a;
  const std::array<double, 4> start = clearances(a, box);
  const std::array<double, 4> rate{along.x, -along.x, along.y, -along.y};
  for (std::size_t side = 0; side < 4; ++side) {
    if (rate[side] > 0) from = std::max(from, -start[side] / rate[side]);
    if (rate[side] < 0) to = std::min(to, -start[side] / rate[side]);
    if (rate[side] == 0 && start[side] < 0) return std::nullopt;
  }
  if (from > to || !std::isfinite(from) || !std::isfinite(to)) return std::nullopt;
  return std::pair{held_within(a + along * from, box), held_within(to == 1 ? b : a + along * to, box)};
}

std::vector<Pixel> clip_polygon(std::span<const Seen> corners, const Box& box) {
  std::vector<Seen> kept(corners.begin(), corners.end());
  for (std::size_t side = 0; side < 4; ++side) {
    const auto inside = [&](Seen p) { return clearances(p, box)[side] >= 0; };
    if (std::all_of(kept.begin(), kept.end(), inside)) continue;
    std::vector<Seen> cut;
    for (std::size_t i = 0; i < kept.size(); ++i) {
      Seen a = kept[i];
      Seen b = kept[(i + 1) % kept.size()];
      if (inside(a)) cut.push_back(a);
      if (inside(a) == inside(b)) continue;
      if (std::abs(clearances(a, box)[side]) > std::abs(clearances(b, box)[side])) std::swap(a, b);
      const double near = clearances(a, box)[side];
      cut.push_back(a + (b - a) * (near / (near - clearances(b, box)[side])));
    }
    kept = std::move(cut);
  }
  std::vector<Pixel> pixels;
  pixels.reserve(kept.size());
  for (const Seen corner : kept) pixels.push_back(held_within(corner, box).pixel());
  return pixels;
}

std::vector<std::vector<Pixel>> clip_path(std::span<const Seen> points, const Box& box) {
  std::vector<std::vector<Pixel>> runs;
  for (std::size_t i = 1; i < points.size(); ++i) {
    const auto part = clip_line(points[i - 1], points[i], 0, 1, box);
    if (!part) continue;
    if (runs.empty() || runs.back().back() != part->first.pixel()) runs.push_back({part->first.pixel()});
    runs.back().push_back(part->second.pixel());
  }
  return runs;
}

}  // namespace hullscope
