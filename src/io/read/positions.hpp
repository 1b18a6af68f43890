#pragma once

#include <array>
#include <span>

#include "io/read/intake.hpp"

namespace hullscope::reading {

/// Takes the positions of GeoJSON and WKT: as points, or for the envelope as the segments between them.
class PositionSink {
 public:
  explicit PositionSink(Intake& intake) : intake_(intake) {}

  /// Two numbers or more.
  void add(std::span<const double> position, Place at) {
    if (position.size() < 2) intake_.fail(at, "a position needs two numbers");
    const Problem problem = intake_.loaded.input.problem();
    if (problem != Problem::hull3d && position.size() > 2) heights_.add(at);
    if (problem != Problem::envelope) return intake_.add_point(position, at);
    if (run_++ > 0) intake_.add(std::array{last_.x, last_.y, position[0], position[1]}, at);
    last_ = {position[0], position[1]};
  }

  /// Ends a line or a ring. For the envelope, a lone point is a segment of no length.
  void end_run(Place at) {
    if (run_ == 1) intake_.add(std::array{last_.x, last_.y, last_.x, last_.y}, at);
    run_ = 0;
  }

  void finish() { intake_.note(heights_, "Left out z in", "position"); }

 private:
  Intake& intake_;
  Point2 last_{};
  std::size_t run_ = 0;
  Tally heights_;
};

}  // namespace hullscope::reading
