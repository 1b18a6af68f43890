#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "io/link.hpp"
#include "scene/still.hpp"

namespace hullscope {

/// A position in a timeline, with the clock that moves it and the transition that eases each move.
class Player {
 public:
  /// Pauses at the step, or at the last one if there are fewer. The timeline must outlive its use here.
  void load(const Timeline& timeline, std::size_t step);

  std::size_t step() const { return step_; }
  std::size_t last() const { return timeline_->size() - 1; }
  bool playing() const { return playing_; }
  const Still& still() const { return still_; }
  const Frame& frame_before() const { return before_; }
  /// Of the transition from `frame_before`, from 0 to 1.
  float progress() const { return static_cast<float>(progress_); }

  /// Restyles an item until the next move.
  void highlight(Index item, Style style) { still_.frame[item].style = style; }
  /// `target`, or the first stop on the way there from this step.
  std::size_t stopping_short(std::size_t target) const;

  void jump(std::size_t step);
  void ease_to(std::size_t step);
  /// From the end, it starts again.
  void play();
  void pause() { playing_ = false; }

  /// Past the phase that this step opens, or else past the one that it is in.
  std::size_t after_phase() const;
  /// The step that opened the phase that has just ended, or else the one that this step is in.
  std::size_t before_phase() const;

  /// Chooses Play's own depth by the steps from this one on.
  void fit_depth_from(std::size_t first);
  /// How many phases deep Play goes.
  int depth() const { return std::min(detail.value_or(natural_depth_), timeline_->deepest()); }

  /// The steps that Play shows, from the first to the last or through the looped range.
  std::vector<std::size_t> played_steps() const;

  /// Lets time pass. True if anything moved.
  bool tick(double seconds);
  bool moving() const { return playing_ || progress_ < 1; }

  /// Steps at which Play pauses, ascending.
  std::vector<std::size_t> stops;
  double speed = 1;
  std::optional<int> detail;
  std::optional<StepRange> loop;
  bool reduced_motion = false;

 private:
  std::size_t next_played(std::size_t step) const;
  double step_seconds() const;

  const Timeline* timeline_ = nullptr;
  std::size_t step_ = 0;
  Still still_;
  Frame before_;
  double progress_ = 1;
  double waited_ = 0;
  bool playing_ = false;
  int natural_depth_ = 0;
};

}  // namespace hullscope
