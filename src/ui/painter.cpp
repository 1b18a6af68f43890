#include "ui/painter.hpp"

#include <algorithm>
#include <cfloat>

namespace hullscope {
namespace {

ImU32 packed(Colour c) { return ImGui::ColorConvertFloat4ToU32({c.red, c.green, c.blue, c.alpha}); }

}  // namespace

Painter::Painter(const Fonts& fonts, const Theme& theme)
    : fonts(fonts), theme(theme), list_(*ImGui::GetWindowDrawList()) {
  list_.PushClipRect(list_.GetClipRectMin(), list_.GetClipRectMax());
  // Edges are smoothed over one device pixel, not one logical pixel.
  list_._FringeScale = 1 / ImGui::GetIO().DisplayFramebufferScale.x;
}

Painter::~Painter() { list_.PopClipRect(); }

void Painter::clip(const Box& box) {
  list_.PopClipRect();
  list_.PushClipRect({box.x, box.y}, {box.right(), box.bottom()}, true);
}

void Painter::path(std::span<const Pixel> points, bool closed, const Paint& paint) {
  if (closed && paint.fill.alpha > 0 && points.size() > 2) {
    float area = 0;
    for (std::size_t i = 2; i < points.size(); ++i) {
      const Pixel a = points[i - 1] - points[0];
      const Pixel b = points[i] - points[0];
      area += a.x * b.y - a.y * b.x;
    }
    // ImGui smooths a polygon's edges outwards only if it runs clockwise on screen.
    for (std::size_t i = 0; i < points.size(); ++i)
      list_.PathLineToMergeDuplicate(im(points[area > 0 ? i : points.size() - 1 - i]));
    list_.PathFillConvex(std::abs(area) > 0.5F ? packed(paint.fill) : 0);
  }
  if (paint.width <= 0 || points.size() < 2) return;
  if (paint.dash > 0) return dashes(points, closed, paint);
  stroke(points, closed, paint);
}

// ImGui's joins pinch or spike at sharp corners, so the stroke is cut there and the corner rounded.
void Painter::stroke(std::span<const Pixel> points, bool closed, const Paint& paint) {
  const ImU32 colour = packed(paint.stroke.faded(std::min(paint.width / list_._FringeScale, 1.0F)));
  const bool rounded = paint.width > 1.9F && paint.stroke.alpha > 0.9F;
  Pixel last = points[0];
  Pixel heading;
  list_.PathLineTo(im(last));
  for (std::size_t i = 1; i < points.size() + (closed ? 1 : 0); ++i) {
    const Pixel next = points[i % points.size()];
    const float length = (next - last).length();
    if (length < 0.25F) continue;
    const Pixel direction = (next - last) * (1 / length);
    if (direction.x * heading.x + direction.y * heading.y < 0.6F && heading != Pixel{}) {
      list_.PathStroke(colour, 0, paint.width);
      if (rounded) list_.AddCircleFilled(im(last), paint.width / 2, colour, 8);
      list_.PathLineTo(im(last));
    }
    list_.PathLineTo(im(next));
    last = next;
    heading = direction;
  }
  list_.PathStroke(colour, 0, paint.width);
}

void Painter::dashes(std::span<const Pixel> points, bool closed, const Paint& paint) {
  float phase = 0;
  for (std::size_t i = 1; i < points.size() + (closed ? 1 : 0); ++i) {
    const Pixel from = points[i - 1];
    const Pixel along = points[i % points.size()] - from;
    const float length = along.length();
    if (length <= 0) continue;
    const float period = 2 * paint.dash;
    for (int dash = 0; dash * period - phase < length; ++dash) {
      const float start = std::max(dash * period - phase, 0.0F);
      const float end = std::min(dash * period - phase + paint.dash, length);
      if (end <= start) continue;
      list_.PathLineTo(im(from + along * (start / length)));
      list_.PathLineTo(im(from + along * (end / length)));
      list_.PathStroke(packed(paint.stroke), 0, paint.width);
    }
    phase = std::fmod(phase + length, period);
  }
}

void Painter::circle(Pixel centre, float radius, const Paint& paint) {
  const int sides = std::clamp(static_cast<int>(3.5F * radius / list_._FringeScale), 6, 32);
  list_.AddCircleFilled(im(centre), radius, packed(paint.fill), sides);
  // ImGui draws the outline half a pixel inside the radius.
  if (paint.width > 0) list_.AddCircle(im(centre), radius + 0.5F, packed(paint.stroke), sides, paint.width);
}

void Painter::write(ImFont* font, Pixel at, std::string_view words, Colour colour) {
  list_.AddText(font, font->FontSize, {std::round(at.x), std::round(at.y)}, packed(colour), words.data(),
                words.data() + words.size());
}

void Painter::label(Pixel centre, const std::string& words, Colour colour, Colour halo) {
  const Pixel at = centre - Pixel{width_of(fonts.body, words) / 2, fonts.body->FontSize / 2 + 1};
  for (const Pixel offset : {Pixel{-1, -1}, {0, -1}, {1, -1}, {-1, 0}, {1, 0}, {-1, 1}, {0, 1}, {1, 1}}) {
    write(fonts.body, at + offset, words, halo);
  }
  write(fonts.body, at, words, colour);
}

void Painter::fill(const Box& box, Colour colour, float rounding) {
  list_.AddRectFilled({box.x, box.y}, {box.right(), box.bottom()}, packed(colour), rounding);
}

void Painter::outline(const Box& box, Colour colour, float rounding) {
  list_.AddRect({box.x, box.y}, {box.right(), box.bottom()}, packed(colour), rounding);
}

float Painter::width_of(ImFont* font, std::string_view words) {
  return words.empty()
             ? 0
             : font->CalcTextSizeA(font->FontSize, FLT_MAX, 0, words.data(), words.data() + words.size()).x;
}

std::vector<std::string_view> Painter::wrapped(ImFont* font, std::string_view words, float width) {
  std::vector<std::string_view> lines;
  while (!words.empty()) {
    std::size_t end = std::min(words.find(' '), words.size());
    while (end < words.size()) {
      const std::size_t next = std::min(words.find(' ', end + 1), words.size());
      if (width_of(font, words.substr(0, next)) > width) break;
      end = next;
    }
    lines.push_back(words.substr(0, end));
    words.remove_prefix(std::min(end + 1, words.size()));
  }
  return lines;
}

void Painter::line(ImFont* font, const Box& box, std::string_view words, Colour colour, float align) {
  if (words.empty()) return;
  std::string shown(words);
  if (width_of(font, words) > box.width) {
    const char* end = nullptr;
    font->CalcTextSizeA(font->FontSize, box.width - width_of(font, "…"), 0, words.data(),
                        words.data() + words.size(), &end);
    shown = std::string(words.data(), end) + "…";
  }
  write(font, {box.x + align * (box.width - width_of(font, shown)), box.centre().y - font->FontSize / 2},
        shown, colour);
}

float Painter::paragraph(ImFont* font, const Box& box, float leading, std::string_view words, Colour colour) {
  float height = 0;
  for (const std::string_view part : wrapped(font, words, box.width)) {
    line(font, {box.x, box.y + height, box.width, leading}, part, colour);
    height += leading;
  }
  return height;
}

}  // namespace hullscope
