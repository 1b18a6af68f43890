#include "app/viewpoint.hpp"

#include <algorithm>
#include <cmath>

namespace hullscope {
namespace {

constexpr double glide_seconds = 0.7;
constexpr double facing_enough = 0.5;

// Tenths of a degree keep links short.
View with_angles(View view, double yaw, double pitch) {
  view.yaw = std::round(std::remainder(yaw, 360) * 10) / 10;
  view.pitch = std::round(std::clamp(pitch, -90.0, 90.0) * 10) / 10;
  return view;
}

}  // namespace

void Viewpoint::orbit(double yaw_degrees, double pitch_degrees) {
  set(with_angles(view_, view_.yaw + yaw_degrees, view_.pitch + pitch_degrees));
}

void Viewpoint::face(Spot direction, bool at_once) {
  if (facing(destination(), direction) >= facing_enough) return;
  const View head_on = seen_from(view_, direction);
  const View to = with_angles(view_, head_on.yaw, std::clamp(head_on.pitch, -65.0, 65.0));
  if (at_once) return set(to);
  glide_ = Glide{view_, to};
}

bool Viewpoint::tick(double seconds) {
  if (!glide_) return false;
  const double t = glide_->progress += seconds / glide_seconds;
  if (t >= 1) {
    set(View(glide_->to));
    return true;
  }
  const double eased = t * t * (3 - 2 * t);
  view_.yaw = glide_->from.yaw + std::remainder(glide_->to.yaw - glide_->from.yaw, 360) * eased;
  view_.pitch = glide_->from.pitch + (glide_->to.pitch - glide_->from.pitch) * eased;
  return true;
}

}  // namespace hullscope
