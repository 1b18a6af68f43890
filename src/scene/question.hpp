#pragma once

#include <string>
#include <vector>

#include "scene/drawing.hpp"

namespace hullscope {

/// Past this many items a lesson asks nothing: each question explains every item, and each must be clickable.
inline constexpr Index most_items_asked = 100;

struct Answer {
  /// A button's words, or the name of the item to click.
  std::string label;
  Index item = no_index;
  bool right = false;
  /// Why it is right, or why it is wrong.
  std::string why;
};

/// A decision of the real run, for a student to predict at the step before it is made.
struct Question {
  std::size_t step = 0;
  std::string prompt;
  std::vector<Answer> answers;

  bool wants_item() const { return answers.front().item != no_index; }
};

}  // namespace hullscope
