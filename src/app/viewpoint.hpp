#pragma once

#include <optional>

#include "scene/camera.hpp"

namespace hullscope {

/// The view on the stage, and its glide towards the action in space.
class Viewpoint {
 public:
  const View& view() const { return view_; }
  /// Where the view is, or will be when the glide ends.
  const View& destination() const { return glide_ ? glide_->to : view_; }
  bool gliding() const { return glide_.has_value(); }

  void set(const View& view) {
    view_ = view;
    glide_.reset();
  }
  void orbit(double yaw_degrees, double pitch_degrees);

  /// Turns towards the direction, unless it faces the viewer well enough already.
  void face(Spot direction, bool at_once);

  /// True if the view moved.
  bool tick(double seconds);

 private:
  struct Glide {
    View from, to;
    double progress = 0;
  };

  View view_;
  std::optional<Glide> glide_;
};

}  // namespace hullscope
