#include "scene/crowd.hpp"

#include <algorithm>

namespace hullscope {
namespace {

constexpr double farthest_in_crowd = 1e4;

float crowd_coordinate(double value, double centre, double reach) {
  const double offset =
      std::isfinite(value - centre) ? (value - centre) / reach : (value / 2 - centre / 2) / reach * 2;
  return static_cast<float>(std::clamp(offset, -farthest_in_crowd, farthest_in_crowd));
}

}  // namespace

void Crowd::add(Form form, std::span<const Spot> spots, std::uint32_t member, std::size_t most_lines) {
  if (spots.empty() || form > Form::facet) return;
  const auto vertex = [&](const Spot& spot) {
    return Vertex{crowd_coordinate(spot.x, frame.centre.x, frame.reach_x),
                  crowd_coordinate(spot.y, frame.centre.y, frame.reach_y),
                  crowd_coordinate(spot.z, frame.centre.z, frame.reach_x), member};
  };
  if (spots.size() == 1) return dots.push_back(vertex(spots[0]));
  if (form == Form::line || form == Form::ray) {
    const Vertex a = vertex(spots[0]);
    const Vertex b = vertex(spots[1]);
    const float stretch =
        50 / std::max({std::abs(b.x - a.x), std::abs(b.y - a.y), std::abs(b.z - a.z), 1e-20F});
    const auto at = [&](float t) {
      return Vertex{a.x + (b.x - a.x) * t, a.y + (b.y - a.y) * t, a.z + (b.z - a.z) * t, member};
    };
    lines.insert(lines.end(), {at(form == Form::line ? -stretch : 0), at(stretch)});
    return;
  }
  const std::size_t end = spots.size() - (form == Form::polygon || form == Form::facet ? 0 : 1);
  const std::size_t stride = (end + most_lines - 1) / most_lines;
  for (std::size_t i = 0; i < end; i += stride) {
    lines.push_back(vertex(spots[i]));
    lines.push_back(vertex(spots[std::min(i + stride, end) % spots.size()]));
  }
}

std::size_t CrowdLooks::record(std::span<const Style> styles, std::span<const std::uint32_t> touched) {
  const std::size_t since_key =
      keys.empty() ? styles.size() : changes.size() - changes_ends[keys.back().step];
  const bool takes_key = since_key + touched.size() > styles.size() / 8;
  if (takes_key) {
    Key& key = keys.emplace_back(Key{changes_ends.size(), std::vector<LookId>(styles.size())});
    std::transform(styles.begin(), styles.end(), key.looks.begin(), look_id);
  } else {
    for (const std::uint32_t member : touched) changes.push_back({member, look_id(styles[member])});
  }
  changes_ends.push_back(changes.size());
  return takes_key ? styles.size() : touched.size() * sizeof(Change);
}

std::vector<LookId> CrowdLooks::at(std::size_t step) const {
  const Key& key = *std::prev(
      std::partition_point(keys.begin(), keys.end(), [&](const Key& k) { return k.step <= step; }));
  std::vector<LookId> looks = key.looks;
  for (std::size_t i = changes_ends[key.step]; i < changes_ends[step]; ++i)
    looks[changes[i].member] = changes[i].look;
  return looks;
}

CrowdMap::CrowdMap(const Crowd& crowd, const Camera& camera) : origin(camera.project(crowd.frame.centre)) {
  along_x = camera.project_offset({crowd.frame.reach_x, 0, 0});
  along_y = camera.project_offset({0, crowd.frame.reach_y, 0});
  along_z = camera.project_offset({0, 0, crowd.frame.reach_x});
}

}  // namespace hullscope
