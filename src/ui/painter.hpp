#pragma once

#include <imgui.h>

#include <string_view>
#include <vector>

#include "scene/theme.hpp"
#include "ui/fonts.hpp"

namespace hullscope {

inline ImVec2 im(Pixel pixel) { return {pixel.x, pixel.y}; }

/// The Canvas over the current ImGui window's draw list, with the text and boxes that panels need too.
class Painter : public Canvas {
 public:
  Painter(const Fonts& fonts, const Theme& theme);
  ~Painter() override;
  Painter(const Painter&) = delete;
  Painter& operator=(const Painter&) = delete;

  void clip(const Box& box) override;
  void path(std::span<const Pixel> points, bool closed, const Paint& paint) override;
  void circle(Pixel centre, float radius, const Paint& paint) override;
  void label(Pixel centre, const std::string& words, Colour colour, Colour halo) override;

  void fill(const Box& box, Colour colour, float rounding = 0);
  void outline(const Box& box, Colour colour, float rounding);

  static float width_of(ImFont* font, std::string_view words);
  /// Broken at blanks alone, so that numbers stay whole.
  static std::vector<std::string_view> wrapped(ImFont* font, std::string_view words, float width);

  /// One line, centred vertically in the box and cut with … to fit. `align` is 0 for left and 1 for right.
  void line(ImFont* font, const Box& box, std::string_view words, Colour colour, float align = 0);
  /// Wrapped to the box's width, from its top. Returns the height.
  float paragraph(ImFont* font, const Box& box, float leading, std::string_view words, Colour colour);

  const Fonts& fonts;
  const Theme& theme;

 private:
  void write(ImFont* font, Pixel at, std::string_view words, Colour colour);
  void stroke(std::span<const Pixel> points, bool closed, const Paint& paint);
  void dashes(std::span<const Pixel> points, bool closed, const Paint& paint);

  ImDrawList& list_;
};

}  // namespace hullscope
