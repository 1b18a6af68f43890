#include "scene/camera.hpp"

#include <algorithm>
#include <cfloat>
#include <numbers>

namespace hullscope {
namespace {

constexpr double radians_per_degree = std::numbers::pi / 180;

double finite_clamped(double value) { return std::isnan(value) ? 0 : std::clamp(value, -DBL_MAX, DBL_MAX); }
double positive_clamped(double value) { return std::clamp(value, DBL_TRUE_MIN, DBL_MAX); }

// (value − centre) / unit, where the difference may overflow. The clamp keeps later squares finite.
double relative(double value, double centre, double unit) {
  const double offset = value - centre;
  return std::clamp(std::isfinite(offset) ? offset / unit : (value / 2 - centre / 2) / unit * 2, -1e60, 1e60);
}

Seen towards_viewer(const View& view) {
  const double yaw = view.yaw * radians_per_degree;
  const double pitch = view.pitch * radians_per_degree;
  return {std::sin(yaw) * std::cos(pitch), -std::cos(yaw) * std::cos(pitch), std::sin(pitch)};
}

Seen unit_direction(Spot d) {
  const double largest = std::max({std::abs(d.x), std::abs(d.y), std::abs(d.z)});
  if (largest == 0 || !std::isfinite(largest)) return {0, 0, 1};
  const Seen scaled{d.x / largest, d.y / largest, d.z / largest};
  return scaled * (1 / scaled.length());
}

}  // namespace

View fitted_view(std::span<const Spot> spots, Projection projection) {
  Spot low{DBL_MAX, DBL_MAX, DBL_MAX};
  Spot high{-DBL_MAX, -DBL_MAX, -DBL_MAX};
  for (const Spot& p : spots) {
    if (!std::isfinite(p.x) || !std::isfinite(p.y) || !std::isfinite(p.z)) continue;
    low = {std::min(low.x, p.x), std::min(low.y, p.y), std::min(low.z, p.z)};
    high = {std::max(high.x, p.x), std::max(high.y, p.y), std::max(high.z, p.z)};
  }
  View view;
  if (low.x > high.x) return view;
  const Spot c = view.centre = {low.x / 2 + high.x / 2, low.y / 2 + high.y / 2, low.z / 2 + high.z / 2};
  double x = std::max(high.x - c.x, c.x - low.x);
  double y = std::max(high.y - c.y, c.y - low.y);
  if (projection == Projection::solid) {
    const double unit = std::max({x, y, high.z - c.z, DBL_TRUE_MIN});
    double farthest = 0;
    for (const Spot& p : spots) {
      farthest =
          std::max(farthest, Seen{(p.x - c.x) / unit, (p.y - c.y) / unit, (p.z - c.z) / unit}.length());
    }
    x = y = farthest * unit;
  }
  if (x == 0 && y == 0) x = y = std::max({1.0, std::abs(c.x) / 2, std::abs(c.y) / 2});
  view.reach_x = positive_clamped(x > 0 ? x : y);
  view.reach_y = positive_clamped(y > 0 ? y : x / 4);
  return view;
}

std::vector<double> view_numbers(const View& view, Projection projection) {
  const Spot& c = view.centre;
  if (projection == Projection::solid) return {c.x, c.y, c.z, view.reach_x, view.yaw, view.pitch};
  return {c.x, c.y, view.reach_x, view.reach_y};
}

View view_from_numbers(std::span<const double> n) {
  return n.size() == 4 ? View{{n[0], n[1]}, n[2], n[3]} : View{{n[0], n[1], n[2]}, n[3], n[3], n[4], n[5]};
}

Camera::Camera(const View& view, Projection projection, const Box& box) : view_(view), box_(box) {
  const double margin = std::clamp(0.07 * std::min(box.width, box.height), 20.0, 48.0);
  pixels_x_ = std::max(1.0, box.width / 2 - margin);
  pixels_y_ = std::max(1.0, box.height / 2 - margin);
  unit_x_ = view.reach_x;
  unit_y_ = view.reach_y;
  if (projection != Projection::stretched) {
    const bool width_limits = unit_x_ / unit_y_ > pixels_x_ / pixels_y_;
    unit_x_ = unit_y_ = width_limits ? unit_x_ : unit_y_;
    pixels_x_ = pixels_y_ = width_limits ? pixels_x_ : pixels_y_;
  }
  if (projection == Projection::solid) {
    out_ = towards_viewer(view);
    right_ = {std::cos(view.yaw * radians_per_degree), std::sin(view.yaw * radians_per_degree), 0};
    up_ = out_.cross(right_);
  }
}

Seen Camera::project(Spot spot) const {
  const Seen offset{relative(spot.x, view_.centre.x, unit_x_), relative(spot.y, view_.centre.y, unit_y_),
                    relative(spot.z, view_.centre.z, unit_x_)};
  return {box_.centre().x + offset.dot(right_) * pixels_x_, box_.centre().y - offset.dot(up_) * pixels_y_,
          offset.dot(out_) * pixels_x_};
}

Seen Camera::project_offset(Spot offset) const {
  const Seen scaled{relative(offset.x, 0, unit_x_), relative(offset.y, 0, unit_y_),
                    relative(offset.z, 0, unit_x_)};
  return {scaled.dot(right_) * pixels_x_, -scaled.dot(up_) * pixels_y_, scaled.dot(out_) * pixels_x_};
}

Spot Camera::unproject(Seen seen) const {
  const Seen offset = right_ * ((seen.x - box_.centre().x) / pixels_x_) +
                      up_ * ((box_.centre().y - seen.y) / pixels_y_) + out_ * (seen.depth / pixels_x_);
  return {finite_clamped(view_.centre.x + offset.x * unit_x_),
          finite_clamped(view_.centre.y + offset.y * unit_y_),
          finite_clamped(view_.centre.z + offset.depth * unit_x_)};
}

Point2 Camera::pixel_size() const { return {unit_x_ / pixels_x_, unit_y_ / pixels_y_}; }

View Camera::panned(Pixel by) const {
  View view = view_;
  view.centre = unproject({box_.centre().x - by.x, box_.centre().y - by.y, 0});
  return view;
}

View Camera::zoomed(Pixel about, double factor) const {
  View view = panned((box_.centre() - about) * static_cast<float>(1 - 1 / factor));
  view.reach_x = positive_clamped(view.reach_x / factor);
  view.reach_y = positive_clamped(view.reach_y / factor);
  return view;
}

View seen_from(View view, Spot direction) {
  const Seen unit = unit_direction(direction);
  if (unit.x != 0 || unit.y != 0) view.yaw = std::atan2(unit.x, -unit.y) / radians_per_degree;
  view.pitch = std::asin(std::clamp(unit.depth, -1.0, 1.0)) / radians_per_degree;
  return view;
}

double facing(const View& view, Spot direction) {
  return towards_viewer(view).dot(unit_direction(direction));
}

}  // namespace hullscope
