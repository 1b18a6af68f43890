#pragma once

#include <string>
#include <vector>

#include "lessons/modes/mode.hpp"

namespace hullscope {

/// One of the algorithms that a race or a chart compares.
struct Rival {
  const Algorithm* algorithm;
  Options options;
  std::string title;
};

/// The options `second`, `third` and `fourth`. Each names an algorithm, or as in "chan:doubling" an algorithm
/// and its sequence of guesses, or is "none".
std::vector<Option> rival_options(Problem problem);

/// The scene's own algorithm and those options' choices, each once. Throws InputError if one has no lesson.
std::vector<Rival> rivals_of(const Showing& showing);

}  // namespace hullscope
