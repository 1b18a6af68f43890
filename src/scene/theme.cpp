#include "scene/theme.hpp"

namespace hullscope {

Look Theme::look(Style style) const {
  constexpr std::array group_markers{Marker::disc, Marker::square, Marker::triangle};
  switch (style.role) {
    case Role::input: return {input, Marker::disc, 3.6F, 1.4F, 0, 0.06F};
    case Role::discarded: return {discarded, Marker::ring, 2.8F, 1, 0, 0.02F};
    case Role::guide: return {muted, Marker::disc, 2.4F, 1, 3, 0.08F};
    case Role::group:
      return {groups[style.group % groups.size()], group_markers[style.group % 3], 4, 1.6F, 0, 0.13F};
    case Role::working: return {working, Marker::square, 4.4F, 2.2F, 0, 0.09F};
    case Role::confirmed: return {accent, Marker::disc, 5.4F, 3, 0, 0.08F};
    case Role::candidate: return {candidate, Marker::diamond, 6, 2.2F, 7, 0.16F};
    case Role::rejected: return {rejected, Marker::cross, 5.4F, 2, 2.5F, 0.14F};
    case Role::current: return {current, Marker::disc, 6.2F, 2.2F, 0, 0.16F};
  }
  return {};
}

// The hues follow Okabe and Ito's and Paul Tol's colour-blind-safe sets, darkened for contrast on white.
const Theme& light_theme() {
  constexpr auto hex = Colour::hex;
  static constexpr Theme theme{.paper = hex(0xffffff),
                               .panel = hex(0xf6f5f1),
                               .rule = hex(0xdddbd3),
                               .ink = hex(0x1c2128),
                               .muted = hex(0x5f6670),
                               .accent = hex(0x0a5fb4),
                               .on_accent = hex(0xffffff),
                               .input = hex(0x39414d),
                               .discarded = hex(0xa3a9b2),
                               .working = hex(0x14622e),
                               .candidate = hex(0xb57a00),
                               .rejected = hex(0xb03a8c),
                               .current = hex(0xd9480f),
                               .groups = {hex(0x1f9fa8), hex(0x8a63d2), hex(0x8a8f1f), hex(0x3a9bd5),
                                          hex(0xcc6d8f), hex(0x3d8b40), hex(0x9c6b4a)}};
  return theme;
}

const Theme& dark_theme() {
  constexpr auto hex = Colour::hex;
  static constexpr Theme theme{.paper = hex(0x14171c),
                               .panel = hex(0x1c2027),
                               .rule = hex(0x343a45),
                               .ink = hex(0xe9ecf1),
                               .muted = hex(0x9ba4b1),
                               .accent = hex(0x6cb4ff),
                               .on_accent = hex(0x0d1520),
                               .input = hex(0xc5ccd6),
                               .discarded = hex(0x626b78),
                               .working = hex(0x8ff0a4),
                               .candidate = hex(0xf2c14e),
                               .rejected = hex(0xee8ad0),
                               .current = hex(0xff8248),
                               .groups = {hex(0x4cc2b3), hex(0xae8ff0), hex(0xbcc24a), hex(0x7fd0ee),
                                          hex(0xe896b3), hex(0x74c477), hex(0xcfa07e)}};
  return theme;
}

void draw_marker(Canvas& canvas, Pixel centre, const Look& look, Colour paper, float scale) {
  const float radius = look.radius * scale;
  // The rim separates a marker from the lines that end in it. Small markers have no room for one.
  const Paint solid{look.colour, paper.faded(look.colour.alpha), radius > 3 ? 1.0F : 0.0F};
  const auto outline = [&](std::initializer_list<Pixel> corners, bool closed, const Paint& paint) {
    std::array<Pixel, 4> points;
    std::size_t count = 0;
    for (const Pixel corner : corners) points[count++] = centre + corner * radius;
    canvas.path({points.data(), count}, closed, paint);
  };
  switch (look.marker) {
    case Marker::disc: return canvas.circle(centre, radius + solid.width / 2, solid);
    case Marker::ring:
      return canvas.circle(centre, radius, {paper.faded(look.colour.alpha), look.colour, 1.2F});
    case Marker::square: return outline({{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}, true, solid);
    case Marker::triangle: return outline({{0, -1.5F}, {1.35F, 0.9F}, {-1.35F, 0.9F}}, true, solid);
    case Marker::diamond: return outline({{0, -1.3F}, {1.3F, 0}, {0, 1.3F}, {-1.3F, 0}}, true, solid);
    case Marker::cross:
      outline({{-1, -1}, {1, 1}}, false, {{}, look.colour, 2.4F});
      return outline({{-1, 1}, {1, -1}}, false, {{}, look.colour, 2.4F});
  }
}

}  // namespace hullscope
