#pragma once

#include <array>

#include "scene/canvas.hpp"
#include "scene/drawing.hpp"

namespace hullscope {

enum class Marker : std::uint8_t { disc, square, triangle, diamond, cross, ring };

/// How marks of one style are drawn. Marker, width and dash repeat what the colour says.
struct Look {
  Colour colour;
  Marker marker = Marker::disc;
  float radius = 0;
  float width = 0;
  float dash = 0;
  /// The opacity of a polygon's or slab's fill.
  float tint = 0;
};

struct Theme {
  Colour paper, panel, rule, ink, muted, accent, on_accent;
  Colour input, discarded, working, candidate, rejected, current;
  std::array<Colour, 7> groups;

  Look look(Style style) const;
};

const Theme& light_theme();
const Theme& dark_theme();

/// Draws the look's marker, at `scale` times its size.
void draw_marker(Canvas& canvas, Pixel centre, const Look& look, Colour paper, float scale = 1);

}  // namespace hullscope
