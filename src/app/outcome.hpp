#pragma once

#include <optional>
#include <string>

#include "io/link.hpp"
#include "lessons/algorithm.hpp"

namespace hullscope {

/// The most items that the page takes.
inline constexpr Index most_page_items = 200'000;

/// What running a scene gave. A refused run has an error, no result, and one step that shows the input.
struct Outcome {
  Timeline timeline;
  std::optional<Result> result;
  std::uint64_t tests = 0;
  std::string error;
};

/// The scene's algorithm. Throws UsageError if it or one of its options does not exist.
const Algorithm& algorithm_of(const Scene& scene);

Outcome run_scene(const Scene& scene);

/// The result alone, by the fastest path: for following a drag.
Outcome preview_scene(const Scene& scene);

/// The options that `algorithm` also has, with values that it takes.
Options options_for(const Algorithm& algorithm, const Options& options);

Scene example_scene(const Algorithm& algorithm, const Example& example);

}  // namespace hullscope
