#include "lessons/objects/editing.hpp"

#include <cmath>
#include <numbers>

#include "io/problems/objects.hpp"

namespace hullscope::objects {
namespace {

using Vertices = PointList<2>;

constexpr double degrees_per_radian = 180 / std::numbers::pi;
// How far a polygon's turning handle is from its middle, in units of its first vertex's distance.
constexpr double lever = 1.4;

double distance_between(Spot a, Spot b) { return std::hypot(b.x - a.x, b.y - a.y); }
double degrees_towards(Spot from, Spot to) {
  return std::atan2(to.y - from.y, to.x - from.x) * degrees_per_radian;
}

Spot vertex_mean(std::span<const double> values) {
  Spot mean;
  for (std::size_t i = 0; i < values.size(); i += 2) {
    mean = {mean.x + values[i] / (0.5 * values.size()), mean.y + values[i + 1] / (0.5 * values.size())};
  }
  return mean;
}

// Turns and scales the vertices about `centre`, so that `from` goes to `to`.
std::vector<double> turned_and_scaled(std::span<const double> values, Spot centre, Spot from, Spot to) {
  const double scale = distance_between(centre, to) / distance_between(centre, from);
  const double angle = (degrees_towards(centre, to) - degrees_towards(centre, from)) / degrees_per_radian;
  const Point2 turn{scale * std::cos(angle), scale * std::sin(angle)};
  std::vector<double> moved;
  for (std::size_t i = 0; i < values.size(); i += 2) {
    const Point2 offset{values[i] - centre.x, values[i + 1] - centre.y};
    moved.push_back(centre.x + (offset.x * turn.x - offset.y * turn.y));
    moved.push_back(centre.y + (offset.x * turn.y + offset.y * turn.x));
  }
  return moved;
}

std::vector<double> make_disk(Spot from, Spot to) { return {from.x, from.y, distance_between(from, to)}; }
std::vector<double> make_point_disk(Spot /*from*/, Spot to) { return {to.x, to.y, 0}; }

std::vector<double> make_ellipse(Spot from, Spot to) {
  const double major = distance_between(from, to);
  return {from.x, from.y, major, major / 2, degrees_towards(from, to)};
}

template <int corners>
std::vector<double> make_regular_polygon(Spot from, Spot to) {
  const Point2 arm{to.x - from.x, to.y - from.y};
  std::vector<double> values;
  for (int corner = 0; corner < corners; ++corner) {
    const Point2 way = on_unit_circle(1.0 * corner / corners);
    values.insert(values.end(),
                  {from.x + arm.x * way.x - arm.y * way.y, from.y + arm.x * way.y + arm.y * way.x});
  }
  return values;
}

}  // namespace

std::vector<Tool> object_tools() {
  return {{"Disk", plain_shape, make_disk, true},
          {"Ellipse", ellipse_shape, make_ellipse, true},
          {"Triangle", polygon_shape, make_regular_polygon<3>, true},
          {"Square", polygon_shape, make_regular_polygon<4>, true},
          {"Point", plain_shape, make_point_disk}};
}

std::vector<Spot> object_handles(Item item) {
  const std::span<const double> v = item.values;
  if (item.shape == plain_shape) return {{v[0], v[1]}, {v[0] + v[2], v[1]}};
  if (item.shape == ellipse_shape) {
    const Point2 way = on_unit_circle(std::fmod(v[4], 360) / 360);
    return {
        {v[0], v[1]}, {v[0] + v[2] * way.x, v[1] + v[2] * way.y}, {v[0] - v[3] * way.y, v[1] + v[3] * way.x}};
  }
  std::vector<Spot> spots = Vertices::handles(item);
  const Spot mean = vertex_mean(v);
  if (mean != spots[0])
    spots.emplace_back(mean.x + lever * (v[0] - mean.x), mean.y + lever * (v[1] - mean.y));
  return spots;
}

std::vector<double> drag_object_handle(Item item, std::size_t handle, Spot to) {
  if (item.shape == polygon_shape && 2 * handle == item.values.size()) {
    return turned_and_scaled(item.values, vertex_mean(item.values), object_handles(item).back(), to);
  }
  if (item.shape == polygon_shape || handle == 0) return Vertices::drag_handle(item, handle, to);
  std::vector<double> values(item.values.begin(), item.values.end());
  const Spot centre{values[0], values[1]};
  values[handle + 1] = distance_between(centre, to);
  if (item.shape == ellipse_shape && handle == 1) values[4] = degrees_towards(centre, to);
  return values;
}

std::vector<double> translate_object(Item item, Spot by) {
  if (item.shape == polygon_shape) return Vertices::translate(item, by);
  return Vertices::drag_handle(item, 0, {item.values[0] + by.x, item.values[1] + by.y});
}

}  // namespace hullscope::objects
