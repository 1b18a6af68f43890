#pragma once

#include <numbers>
#include <vector>

#include "hullscope/objects/half.hpp"
#include "scene/drawing.hpp"

namespace hullscope::objects {

/// Lessons give a direction as its sweep: the radians clockwise from west. The upper hull is from 0 to π.
inline constexpr double half_sweep = std::numbers::pi;
Point2 swept_direction(double sweep);

/// An object in doubles, for drawing alone.
class Outline {
 public:
  explicit Outline(const ConvexObject& object);

  /// The point that reaches farthest in the direction. `lean` chooses between the ends of an edge.
  Point2 contact(double sweep, Lean lean = Lean::after) const;
  /// The boundary between two directions, with `detail` segments to a full turn of a curve.
  std::vector<Spot> boundary(double from, double to, int detail) const;
  Drawing whole(int detail, Style style) const;
  /// The part between two vertical lines.
  std::vector<Spot> between(double left, double right, int detail) const;

 private:
  std::size_t corner_at(double sweep) const;
  std::vector<Spot> closed_boundary(int detail) const;

  Oval oval_;
  /// A polygon's corners, clockwise, and the sweep at which each hands over to the next.
  std::vector<Point2> corners_;
  std::vector<double> handovers_;
};

/// The segments to a full turn when this many curves are drawn.
inline int curve_detail(std::size_t curves) { return curves <= 300 ? 72 : curves <= 5000 ? 28 : 10; }

}  // namespace hullscope::objects
