#pragma once

#include <climits>
#include <cstdint>
#include <exception>
#include <vector>

#include "io/unfolding.hpp"

namespace hullscope {

struct StoryLimits {
  /// Steps inside more phases than this are left out; their changes show in the next step that is kept.
  /// With unfoldings, it holds within the last of them.
  int depth = INT_MAX;
  std::size_t steps = 1'000'000;
  /// Each unfolding may take as many steps again, and a quarter as many bytes.
  std::size_t bytes = 384 << 20;
  std::vector<Unfolding> unfolded;
  /// The lesson is to pose its questions.
  bool questions = false;
};

/// A story passed its limits, and is to be recorded again with these.
struct StoryTooLong : std::exception {
  explicit StoryTooLong(StoryLimits shallower) : shallower(std::move(shallower)) {}
  StoryLimits shallower;
};

/// Decides which steps of a story are kept. Level 0 is the whole run, and each unfolding adds a level.
class Allowance {
 public:
  explicit Allowance(StoryLimits limits);

  const StoryLimits& limits() const { return limits_; }
  /// How many phases are open.
  int depth() const { return depth_; }
  std::uint8_t level() const { return level_; }
  bool within_depth() const { return depth_ <= levels_[level_].depth; }
  /// Not even the level's outermost steps fitted, so it jumps to its end.
  bool full() const { return levels_[level_].full; }

  void enter_phase();
  void leave_phase();
  /// Counts the step of this number. Throws StoryTooLong if it was the last to fit, and less depth helps.
  void spend(std::size_t step, std::size_t bytes);

 private:
  struct Level {
    int depth;
    std::size_t steps = 0, bytes = 0;
    std::size_t last_step = SIZE_MAX;
    int shallowest = INT_MAX, deepest = 0;
    bool full = false;
  };

  StoryLimits limits_;
  std::vector<Level> levels_;
  std::uint8_t level_ = 0;
  int depth_ = 0;
};

}  // namespace hullscope
