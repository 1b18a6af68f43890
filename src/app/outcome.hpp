#pragma once

#include <optional>
#include <string>

#include "io/link.hpp"
#include "lessons/modes/mode.hpp"

namespace hullscope {

/// What running a scene gave. A refused run has an error, no result, and one step that shows the input.
struct Outcome {
  Timeline timeline;
  std::optional<Result> result;
  /// Its beginning, for reading.
  std::string result_text;
  std::uint64_t tests = 0;
  std::string error;
};

/// The scene's algorithm. Throws UsageError if it or one of its options does not exist.
const Algorithm& algorithm_of(const Scene& scene);

/// `pulse` is called as the run goes, and may throw to end it.
Outcome run_scene(const Scene& scene, const TestCounter::Pulse& pulse = {});

/// The options that `algorithm` also has, with values that it takes.
Options options_for(const Algorithm& algorithm, const Options& options);

/// The same scene under another algorithm, with the options that carry over.
Scene with_algorithm(Scene scene, std::string_view name);

/// The scene in another mode, with a fitting input and algorithm if its own do not suit that.
Scene with_mode(Scene scene, const Mode& mode);

/// A scene for a new input. It keeps the algorithm and options of `present` where they suit the input.
Scene scene_for(Input input, const Scene& present);

Scene example_scene(const Algorithm& algorithm, const Example& example);

/// The first example of the problem's featured algorithm.
Scene featured_scene(Problem problem);

}  // namespace hullscope
