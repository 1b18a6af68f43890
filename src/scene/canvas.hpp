#pragma once

#include <cmath>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace hullscope {

/// A position or offset in CSS pixels, with y downwards.
struct Pixel {
  float x = 0, y = 0;

  friend Pixel operator+(Pixel a, Pixel b) { return {a.x + b.x, a.y + b.y}; }
  friend Pixel operator-(Pixel a, Pixel b) { return {a.x - b.x, a.y - b.y}; }
  friend Pixel operator*(Pixel a, float factor) { return {a.x * factor, a.y * factor}; }
  friend bool operator==(const Pixel&, const Pixel&) = default;
  float length() const { return std::sqrt(x * x + y * y); }
};

struct Box {
  float x = 0, y = 0, width = 0, height = 0;

  float right() const { return x + width; }
  float bottom() const { return y + height; }
  Pixel centre() const { return {x + width / 2, y + height / 2}; }
  Box grown(float by) const { return {x - by, y - by, width + 2 * by, height + 2 * by}; }
  bool contains(Pixel p) const { return p.x >= x && p.x <= right() && p.y >= y && p.y <= bottom(); }
  bool overlaps(const Box& other) const {
    return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
  }
  friend bool operator==(const Box&, const Box&) = default;
};

struct Colour {
  float red = 0, green = 0, blue = 0, alpha = 0;

  static constexpr Colour hex(std::uint32_t rgb) {
    return {(rgb >> 16) / 255.0F, ((rgb >> 8) & 0xff) / 255.0F, (rgb & 0xff) / 255.0F, 1};
  }
  constexpr Colour faded(float by) const { return {red, green, blue, alpha * by}; }
  constexpr Colour towards(Colour other, float t) const {
    return {red + (other.red - red) * t, green + (other.green - green) * t, blue + (other.blue - blue) * t,
            alpha + (other.alpha - alpha) * t};
  }
};

struct Paint {
  Colour fill;
  Colour stroke;
  float width = 0;
  /// The length of a dash and of a gap, or 0 for a solid line.
  float dash = 0;
};

/// Where a picture goes: WebGL or SVG. Later calls cover earlier ones.
class Canvas {
 public:
  virtual ~Canvas() = default;
  /// Applies until the next call.
  virtual void clip(const Box& box) = 0;
  /// Only a closed path is filled, and it must then be convex.
  virtual void path(std::span<const Pixel> points, bool closed, const Paint& paint) = 0;
  virtual void circle(Pixel centre, float radius, const Paint& paint) = 0;
  /// One line, `label_size` pixels high, with a halo that keeps it legible over lines.
  virtual void label(Pixel centre, const std::string& words, Colour colour, Colour halo) = 0;
};

inline constexpr float label_size = 14;

}  // namespace hullscope
