#pragma once

#include <utility>
#include <vector>

#include "scene/sprite.hpp"

namespace hullscope {

/// The polygon's unit normal on screen, towards the side from which it is counter-clockwise.
/// Its depth is positive when that side faces the viewer.
Seen unit_normal(const std::vector<Seen>& corners);

/// The part of a convex sheet that the viewer sees in front of a facet that faces them, or on it.
std::vector<Seen> part_before(std::vector<Seen> sheet, const std::vector<Seen>& facet);

/// Tells what is behind the facets that face the viewer. It refers to the sprites, which must outlive it.
class Veil {
 public:
  Veil(const std::vector<Sprite>& sprites, const Box& box);
  bool covers(Seen point) const;

  struct Run {
    std::vector<Seen> points;
    bool hidden;
  };
  /// A polyline, cut wherever it passes behind facets or comes out again.
  std::vector<Run> runs(std::vector<Seen> points, bool closed) const;

  /// The number of facets that veil.
  std::size_t size() const { return size_; }

 private:
  struct Face {
    const std::vector<Seen>* corners;
    Seen normal;
  };

  /// From and to, as fractions of a segment.
  using Stretch = std::pair<double, double>;

  int cell(double at, double start, double length) const;
  std::vector<Stretch> hidden_stretches(Seen a, Seen b) const;

  Box box_;
  std::size_t size_ = 0;
  int side_ = 1;
  std::vector<std::vector<Face>> cells_;
};

}  // namespace hullscope
