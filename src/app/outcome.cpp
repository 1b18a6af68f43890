#include "app/outcome.hpp"

#include <algorithm>
#include <new>
#include <utility>

#include "io/errors.hpp"
#include "io/unicode.hpp"
#include "lessons/catalogue.hpp"
#include "lessons/run.hpp"

namespace hullscope {
namespace {

constexpr std::size_t most_result_characters = 20'000;
// A larger input opens on its result, and its lesson is one menu away.
constexpr Index most_items_taught_unasked = 100'000;

// The fastest path is never worse than n log n, so only a lesson can run away.
std::uint64_t budget_for(const Algorithm& algorithm, Index items) {
  return algorithm.teach == nullptr ? TestCounter::unlimited
                                    : std::max(lesson_budget, std::uint64_t{400} * items);
}

}  // namespace

const Algorithm& algorithm_of(const Scene& scene) {
  const Problem problem = scene.input.problem();
  const Algorithm& algorithm =
      algorithm_named(problem, scene.algorithm.empty() ? subject_of(problem).featured : scene.algorithm);
  complete_options(algorithm, scene.options);
  return algorithm;
}

Outcome run_scene(const Scene& scene, const TestCounter::Pulse& pulse) {
  const Algorithm& algorithm = algorithm_of(scene);
  std::string error;
  try {
    Lesson lesson =
        teach(algorithm, scene.input, scene.options, budget_for(algorithm, scene.input.size()), {}, pulse);
    std::string words = shortened(result_text(scene.input, lesson.result), most_result_characters);
    return {std::move(lesson.timeline), std::move(lesson.result), std::move(words), lesson.tests};
  } catch (const std::bad_alloc&) {
    error = "There is not enough memory for this run. The input is kept; try Result only, or fewer items.";
  } catch (const std::exception& refusal) {
    error = refusal.what();
  }
  return {.timeline =
              bare_input(scene.input, "The algorithm was not run to its end, so only the input is shown."),
          .error = error};
}

Options options_for(const Algorithm& algorithm, const Options& options) {
  Options kept;
  for (const auto& entry : options) {
    try {
      complete_options(algorithm, {entry});
      kept.insert(entry);
    } catch (const UsageError&) {
      continue;
    }
  }
  return kept;
}

Scene with_algorithm(Scene scene, std::string_view name) {
  scene.options = options_for(algorithm_named(scene.input.problem(), name), scene.options);
  scene.algorithm = name;
  return scene;
}

Scene scene_for(Input input, const Scene& present) {
  const Subject& subject = subject_of(input.problem());
  const bool same_problem = present.input.problem() == subject.problem;
  const auto suits = [&](const Algorithm& algorithm) { return accepts(algorithm, input); };
  const Algorithm* algorithm = &algorithm_named(subject.problem, subject.featured);
  if (same_problem && suits(algorithm_of(present))) algorithm = &algorithm_of(present);
  if (!suits(*algorithm))
    algorithm = &*std::find_if(subject.algorithms.begin(), subject.algorithms.end(), suits);
  if (input.size() > most_items_taught_unasked) algorithm = &algorithm_named(subject.problem, "auto");
  Scene scene{.input = input, .algorithm = std::string(algorithm->name)};
  if (same_problem) scene.options = options_for(*algorithm, present.options);
  for (const Option& option : algorithm->options) {
    if (option.bound_to_input) scene.options.erase(std::string(option.key));
  }
  return scene;
}

Scene example_scene(const Algorithm& algorithm, const Example& example) {
  return {.input = example_input(algorithm.problem, example),
          .recipe = example.recipe.name.empty() ? std::nullopt : std::optional(example.recipe),
          .algorithm = std::string(algorithm.name),
          .options = example.options};
}

}  // namespace hullscope
