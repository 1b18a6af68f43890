#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "scene/camera.hpp"

namespace hullscope {

/// Past this many items, an input is drawn as a crowd: without names, easing or editing.
inline constexpr Index most_marked_items = 12'000;

/// A style in one byte: the roles, then one value for each colour of group.
using LookId = std::uint8_t;
inline constexpr int look_count = 16;

inline LookId look_id(Style style) {
  return style.role == Role::group ? 9 + style.group % 7 : static_cast<LookId>(style.role);
}
inline Style style_of(LookId look) {
  return look >= 9 ? Style::of_group(look - 9) : Style(static_cast<Role>(look));
}

/// Geometry too plentiful for marks, in the form that a GPU takes: bare dots and hairlines.
struct Crowd {
  struct Vertex {
    /// From the centre of `frame`, in units of its reach.
    float x, y, z;
    /// The member whose look it has.
    std::uint32_t member;
  };

  View frame;
  std::vector<Vertex> dots;
  /// Two vertices for each line.
  std::vector<Vertex> lines;

  /// A curve of more than `most_lines` lines is drawn more coarsely. Forms without an outline are left out.
  void add(Form form, std::span<const Spot> spots, std::uint32_t member, std::size_t most_lines);
};

/// The looks of a crowd's members over the steps of a run: changes, and a full copy once they add up.
struct CrowdLooks {
  struct Change {
    std::uint32_t member;
    LookId look;
  };
  struct Key {
    std::size_t step;
    std::vector<LookId> looks;
  };

  std::vector<Change> changes;
  std::vector<std::size_t> changes_ends;
  std::vector<Key> keys;

  /// Adds the next step, in which only the `touched` members may have changed. Returns the bytes that took.
  std::size_t record(std::span<const Style> styles, std::span<const std::uint32_t> touched);
  std::vector<LookId> at(std::size_t step) const;
};

/// Where a crowd's vertex (x, y, z) is seen: origin + x · along_x + y · along_y + z · along_z.
struct CrowdMap {
  Seen origin, along_x, along_y, along_z;

  CrowdMap(const Crowd& crowd, const Camera& camera);
  Seen operator()(const Crowd::Vertex& v) const {
    return origin + along_x * v.x + along_y * v.y + along_z * v.z;
  }
};

}  // namespace hullscope
