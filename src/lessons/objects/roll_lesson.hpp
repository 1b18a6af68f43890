#pragma once

#include "hullscope/objects/jarvis.hpp"
#include "lessons/objects/half_figure.hpp"

namespace hullscope::objects {

/// Shows one step of Jarvis's march as a phase, with a step for each rival.
class RollLesson {
 public:
  explicit RollLesson(HalfFigure& view) : view_(view) {}

  void roll_started(const Piece& current, Line line);
  void rival_tried(Index object, const Normal* meeting, const Piece& best);
  void roll_finished();

 private:
  HalfFigure& view_;
  Piece current_{};
  Index best_ = no_index;
};

}  // namespace hullscope::objects
