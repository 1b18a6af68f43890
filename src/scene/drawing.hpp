#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "hullscope/kernel/shapes.hpp"

namespace hullscope {

/// A position in a picture. Planar points have z = 0.
struct Spot {
  double x = 0, y = 0, z = 0;

  Spot() = default;
  Spot(double x, double y, double z = 0) : x(x), y(y), z(z) {}
  Spot(Point2 point) : x(point.x), y(point.y) {}
  Spot(const Point3& point) : x(point.x), y(point.y), z(point.z) {}

  friend bool operator==(const Spot&, const Spot&) = default;
};

/// What a mark means. Only the theme knows how it looks.
enum class Role : std::uint8_t {
  input,      ///< Nothing is known of it yet.
  discarded,  ///< Known not to matter.
  guide,      ///< A construction: a wall, a slab, a tree's edge.
  group,      ///< Belongs to group or family k.
  working,    ///< A partial result that may still change: a stack, the hull of a half.
  confirmed,  ///< Part of the result.
  candidate,  ///< The best so far.
  rejected,   ///< Being thrown out in this step.
  current,    ///< Being tested in this step.
};

struct Style {
  Role role = Role::input;
  std::uint16_t group = 0;

  Style() = default;
  Style(Role role) : role(role) {}
  static Style of_group(Index group) {
    Style style(Role::group);
    style.group = static_cast<std::uint16_t>(group);
    return style;
  }

  friend bool operator==(const Style&, const Style&) = default;
};

enum class Form : std::uint8_t {
  none,
  dot,
  path,     ///< An open polyline.
  arrow,    ///< From the first point to the second.
  ray,      ///< From the first point through the second, without end.
  line,     ///< Through two points, without end.
  polygon,  ///< Convex and tinted. In space it is a two-sided sheet that hides nothing.
  facet,  ///< A shaded convex face of a solid, counter-clockwise from outside, which veils what is behind it.
  slab,   ///< The vertical band between the x of two points, which may be infinite.
  wall,   ///< The vertical line through a point.
  caption,  ///< Its label alone, centred on a point.
};

enum class Pane : std::uint8_t {
  stage,  ///< In the input's coordinates.
  strip,  ///< Under the stage: x is the stage's, and y runs from 0 (bottom) to 1.
  inset,  ///< Beside the stage, or under it in a narrow frame: x and y run from 0 to 1, y upwards.
};

/// The description of one mark.
struct Drawing {
  Form form = Form::none;
  std::vector<Spot> spots;
  Style style;
  std::string label;
  Pane pane = Pane::stage;
  /// Pointing at a mark lights all marks with the same tag, in every pane.
  Index tag = no_index;

  Drawing labelled(std::string words) && {
    label = std::move(words);
    return std::move(*this);
  }
  Drawing in(Pane where) && {
    pane = where;
    return std::move(*this);
  }
  Drawing tagged(Index key) && {
    tag = key;
    return std::move(*this);
  }
};

namespace draw {

inline Drawing dot(Spot at, Style style) { return {Form::dot, {at}, style}; }
inline Drawing segment(Spot from, Spot to, Style style) { return {Form::path, {from, to}, style}; }
inline Drawing path(std::vector<Spot> spots, Style style) { return {Form::path, std::move(spots), style}; }
inline Drawing arrow(Spot from, Spot to, Style style) { return {Form::arrow, {from, to}, style}; }
inline Drawing ray(Spot from, Spot through, Style style) { return {Form::ray, {from, through}, style}; }
inline Drawing line(Spot a, Spot b, Style style) { return {Form::line, {a, b}, style}; }
inline Drawing polygon(std::vector<Spot> spots, Style style) {
  return {Form::polygon, std::move(spots), style};
}
inline Drawing facet(std::vector<Spot> spots, Style style) { return {Form::facet, std::move(spots), style}; }
inline Drawing slab(double from, double to, Style style) { return {Form::slab, {{from, 0}, {to, 0}}, style}; }
inline Drawing wall(double x, Style style) { return {Form::wall, {{x, 0}}, style}; }
inline Drawing caption(Spot at, std::string words, Style style) {
  return {Form::caption, {at}, style, std::move(words)};
}

}  // namespace draw

/// The positions of the indexed points. `points` is anything that gives a point for an Index.
template <class Points, class Indices>
std::vector<Spot> spots_of(const Points& points, const Indices& indices) {
  std::vector<Spot> spots;
  spots.reserve(std::size(indices));
  for (const Index index : indices) spots.emplace_back(points[index]);
  return spots;
}

}  // namespace hullscope
