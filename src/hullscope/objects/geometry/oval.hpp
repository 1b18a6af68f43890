#pragma once

#include <array>
#include <span>

#include "hullscope/kernel/shapes.hpp"
#include "hullscope/objects/geometry/ball.hpp"

namespace hullscope::objects {

/// A point, a disk, or an ellipse with independent semi-axes. Every object is the hull of some ovals.
/// Its support in the direction n is centre·n + √((u·n)² + (v·n)²).
struct Oval {
  Point2 centre, u{}, v{};

  /// Points are disks too. The radius is u.x.
  bool is_disk() const { return u.y == 0 && v.x == 0 && u.x == v.y && u.x >= 0; }
  bool is_point() const { return is_disk() && u.x == 0; }
  friend bool operator==(const Oval&, const Oval&) = default;
};

/// The exact name of an upward direction. As the direction sweeps clockwise from west to east, it is where
/// the oval `to` overtakes the oval `from`, for the first or the second time.
struct Crossing {
  /// Both are no_index for west (nth = 0) and east (nth = 1).
  Index from = no_index, to = no_index;
  int nth = 0;

  bool is_end() const { return from == no_index; }
  friend bool operator==(const Crossing&, const Crossing&) = default;
};

/// A unit vector that points up, west or east: the outward normal of a supporting line of an upper hull.
/// Normals are ordered from west to east, which is the order of falling slope.
struct Normal {
  Ball x, y;
  Crossing name;
};

inline constexpr Normal west{{-1, 0}, {0, 0}, {no_index, no_index, 0}};
inline constexpr Normal east{{1, 0}, {0, 0}, {no_index, no_index, 1}};

/// The x at which a supporting line touches an oval, or with no oval exactly `x.mid`.
struct Abscissa {
  Ball x;
  Index oval = no_index;
  Crossing normal;
};

/// The upper hull of two ovals: one leads just past west, and the lead changes at each bitangent.
/// A direction in which they tie without a change of lead is no bitangent.
struct Duel {
  Index leader = no_index;
  int count = 0;
  std::array<Normal, 4> bitangents;

  /// Records the next change of lead between the ovals a and b.
  void add(Index a, Index b, Ball x, Ball y) {
    const bool a_leads = (leader == a) == (count % 2 == 0);
    bitangents[count] = {x, y, {a_leads ? a : b, a_leads ? b : a, count / 2}};
    ++count;
  }
};

using OvalSpan = std::span<const Oval>;

}  // namespace hullscope::objects
