#pragma once

#include <string>

#include "scene/story.hpp"

namespace hullscope {

/// Asks at the step that announced a guess whether that round will finish. `unit` is what the guess counts.
inline void ask_about_round(Story& story, std::size_t step, Index guess, std::string_view unit,
                            bool complete) {
  if (!story.asking()) return;
  const std::string why =
      complete
          ? text("The result has no more than {}, so the round ends before its limit.", counted(guess, unit))
          : text("The result has more than {}, and a round gives up at its limit.", counted(guess, unit));
  story.ask({step,
             text("This round may find at most {} before it gives up. Will it finish?", counted(guess, unit)),
             {{"It finishes", no_index, complete, why}, {"It gives up", no_index, !complete, why}}});
}

}  // namespace hullscope
