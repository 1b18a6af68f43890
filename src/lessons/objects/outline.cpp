#include "lessons/objects/outline.hpp"

#include <algorithm>
#include <cmath>

#include "hullscope/hull2d/hull2.hpp"
#include "hullscope/kernel/predicates.hpp"

namespace hullscope::objects {
namespace {

// A bitangent along a polygon's edge has the edge's sweep only up to rounding.
constexpr double lean_angle = 1e-9;

// Keeps the part of a convex polygon where side · (x − edge) ≥ 0.
std::vector<Spot> cut_at(const std::vector<Spot>& polygon, double edge, double side) {
  std::vector<Spot> kept;
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const Spot a = polygon[i];
    const Spot b = polygon[(i + 1) % polygon.size()];
    const bool inside = side * (a.x - edge) >= 0;
    if (inside) kept.push_back(a);
    if (inside != (side * (b.x - edge) >= 0))
      kept.emplace_back(edge, a.y + (b.y - a.y) * ((edge - a.x) / (b.x - a.x)));
  }
  return kept;
}

}  // namespace

Point2 swept_direction(double sweep) { return {-std::cos(sweep), std::sin(sweep)}; }

Outline::Outline(const ConvexObject& object) {
  const auto outline = checked_outline(object, 0);
  if (const Oval* oval = std::get_if<Oval>(&outline)) {
    oval_ = *oval;
    return;
  }
  const std::vector<Point2>& vertices = std::get<1>(outline);
  const std::vector<Index> hull = convex_hull(vertices).vertices;
  oval_ = {vertices[hull[0]]};
  if (hull.size() == 1) return;
  for (std::size_t i = hull.size(); i > 0; --i) {
    const Point2 corner = vertices[hull[i % hull.size()]];
    const Point2 next = vertices[hull[i - 1]];
    // The hull starts at its lowest leftmost corner, so the edges turn clockwise from due north.
    const double sweep = std::atan2(next.x - corner.x, next.y - corner.y);
    corners_.push_back(corner);
    handovers_.push_back(sweep < 0 ? sweep + 2 * half_sweep : sweep);
  }
}

// It counts on past the last corner in later turns.
std::size_t Outline::corner_at(double sweep) const {
  const double turns = std::floor(sweep / (2 * half_sweep));
  const auto passed = std::upper_bound(handovers_.begin(), handovers_.end(), sweep - turns * 2 * half_sweep);
  return static_cast<std::size_t>(turns + 2) * corners_.size() + (passed - handovers_.begin());
}

Point2 Outline::contact(double sweep, Lean lean) const {
  if (corners_.empty()) return contact_point(oval_, swept_direction(sweep));
  return corners_[corner_at(sweep + (lean == Lean::after ? lean_angle : -lean_angle)) % corners_.size()];
}

std::vector<Spot> Outline::boundary(double from, double to, int detail) const {
  std::vector<Spot> spots{contact(from)};
  if (!corners_.empty()) {
    for (std::size_t i = corner_at(from + lean_angle) + 1; i <= corner_at(to - lean_angle); ++i) {
      spots.emplace_back(corners_[i % corners_.size()]);
    }
  } else if (!oval_.is_point()) {
    // Even steps of the parameter, which makes a half turn whenever the normal does.
    const double halves = std::floor((to - from) / half_sweep);
    Point2 at = contact_parameter(oval_, swept_direction(from));
    const Point2 end = contact_parameter(oval_, swept_direction(to - halves * half_sweep));
    const double angle =
        halves * half_sweep + std::atan2(std::abs(at.x * end.y - at.y * end.x), at.x * end.x + at.y * end.y);
    const int steps = 1 + static_cast<int>(angle / (2 * half_sweep) * detail);
    const double step = (orientation({0, 0}, oval_.u, oval_.v) == Turn::left ? -angle : angle) / steps;
    const Point2 turn{std::cos(step), std::sin(step)};
    for (int i = 0; i < steps; ++i) {
      at = {at.x * turn.x - at.y * turn.y, at.x * turn.y + at.y * turn.x};
      spots.emplace_back(point_at(oval_, at));
    }
  }
  return spots;
}

std::vector<Spot> Outline::closed_boundary(int detail) const {
  if (!corners_.empty()) return {corners_.begin(), corners_.end()};
  std::vector<Spot> spots = boundary(0, 2 * half_sweep, detail);
  if (spots.size() > 1) spots.pop_back();
  return spots;
}

Drawing Outline::whole(int detail, Style style) const {
  std::vector<Spot> spots = closed_boundary(detail);
  return spots.size() == 1 ? draw::dot(spots[0], style) : draw::polygon(std::move(spots), style);
}

std::vector<Spot> Outline::between(double left, double right, int detail) const {
  return cut_at(cut_at(closed_boundary(detail), left, 1), right, -1);
}

}  // namespace hullscope::objects
