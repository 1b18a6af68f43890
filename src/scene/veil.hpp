#pragma once

#include <vector>

#include "scene/sprite.hpp"

namespace hullscope {

/// The polygon's unit normal on screen, towards the side from which it is counter-clockwise.
/// Its depth is positive when that side faces the viewer.
Seen unit_normal(const std::vector<Seen>& corners);

/// Tells what is behind the facets that face the viewer. It refers to the sprites, which must outlive it.
class Veil {
 public:
  Veil(const std::vector<Sprite>& sprites, const Box& box);
  bool covers(Seen point) const;

 private:
  struct Face {
    const std::vector<Seen>* corners;
    Seen normal;
  };

  int cell(double at, double start, double length) const;

  Box box_;
  int side_ = 1;
  std::vector<std::vector<Face>> cells_;
};

}  // namespace hullscope
