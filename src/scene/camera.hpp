#pragma once

#include <span>
#include <vector>

#include "scene/canvas.hpp"
#include "scene/drawing.hpp"

namespace hullscope {

enum class Projection : std::uint8_t {
  flat,       ///< The plane, with equal scales.
  stretched,  ///< The plane as a graph, with x and y scaled apart.
  solid,      ///< Space, in parallel projection with z upwards.
};

/// What the stage shows, whatever its size.
struct View {
  Spot centre;
  /// The half extents that must be in sight. Both are positive and finite.
  double reach_x = 1, reach_y = 1;
  /// In degrees, for space alone.
  double yaw = 28, pitch = 20;

  friend bool operator==(const View&, const View&) = default;
};

/// The view that holds all finite spots, at any scale from subnormal to 1e308.
View fitted_view(std::span<const Spot> spots, Projection projection);

/// A view as links store it: x, y, reach x, reach y; or in space x, y, z, reach, yaw, pitch.
std::vector<double> view_numbers(const View& view, Projection projection);
/// The inverse, for four or six numbers that a link has checked.
View view_from_numbers(std::span<const double> numbers);

/// A position as seen: pixels, and a depth in pixels that grows towards the viewer.
/// It is in doubles because a zoomed view puts points very far outside the frame.
struct Seen {
  double x = 0, y = 0, depth = 0;

  friend Seen operator+(Seen a, Seen b) { return {a.x + b.x, a.y + b.y, a.depth + b.depth}; }
  friend Seen operator-(Seen a, Seen b) { return {a.x - b.x, a.y - b.y, a.depth - b.depth}; }
  friend Seen operator*(Seen a, double by) { return {a.x * by, a.y * by, a.depth * by}; }
  friend bool operator==(const Seen&, const Seen&) = default;
  double dot(Seen b) const { return x * b.x + y * b.y + depth * b.depth; }
  Seen cross(Seen b) const {
    return {y * b.depth - depth * b.y, depth * b.x - x * b.depth, x * b.y - y * b.x};
  }
  double length() const { return std::sqrt(dot(*this)); }
  Pixel pixel() const { return {static_cast<float>(x), static_cast<float>(y)}; }
};

/// A view fitted into a box on screen.
class Camera {
 public:
  Camera(const View& view, Projection projection, const Box& box);

  Seen project(Spot spot) const;
  /// How far a displacement moves what is seen.
  Seen project_offset(Spot offset) const;
  /// The inverse of `project`. The result is always finite.
  Spot unproject(Seen seen) const;
  /// The size of one pixel along x and y, in the input's units.
  Point2 pixel_size() const;

  View panned(Pixel by) const;
  /// Magnified by `factor` about a pixel that stays in place.
  View zoomed(Pixel about, double factor) const;

 private:
  View view_;
  Box box_;
  double unit_x_, unit_y_;      // the input's length that is drawn as `pixels_`
  double pixels_x_, pixels_y_;  // long
  Seen right_{1, 0, 0}, up_{0, 1, 0}, out_{0, 0, 1};
};

/// The view turned so that the viewer looks from `direction`.
View seen_from(View view, Spot direction);

/// The cosine of the angle between `direction` and the way to the viewer.
double facing(const View& view, Spot direction);

}  // namespace hullscope
