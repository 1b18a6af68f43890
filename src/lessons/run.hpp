#pragma once

#include <cstdint>

#include "lessons/algorithm.hpp"

namespace hullscope {

struct Solution {
  Result result;
  std::uint64_t tests = 0;
};

/// A solution with the steps that led to it.
struct Lesson : Solution {
  Timeline timeline;
};

/// The most tests that a run with a lesson may make: a few seconds' worth.
inline constexpr std::uint64_t lesson_budget = 60'000'000;

// These throw UsageError for bad options, and InputError for a run that exceeds its budget.
// Longitude and latitude are run and drawn on their Chart, and refused if they fit in no hemisphere.

Solution solve(const Algorithm& algorithm, const Input& input, const Options& options = {},
               std::uint64_t budget = TestCounter::unlimited);

/// Records the run at the greatest depth that fits the limits. An algorithm with no lesson gives one step.
Lesson teach(const Algorithm& algorithm, const Input& input, const Options& options = {},
             std::uint64_t budget = lesson_budget, StoryLimits limits = {},
             const TestCounter::Pulse& pulse = {});

/// The input as drawn. A geographic one must be charted first.
Cast cast_of(const Input& staged);

/// One step that shows the input alone, for when a run is refused.
Timeline bare_input(const Input& input, std::string sentence);

}  // namespace hullscope
