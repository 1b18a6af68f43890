#include "app/outcome.hpp"

#include <algorithm>
#include <new>
#include <utility>

#include "io/errors.hpp"
#include "io/unicode.hpp"
#include "lessons/catalogue.hpp"
#include "lessons/modes/mode.hpp"

namespace hullscope {
namespace {

constexpr std::size_t most_result_characters = 20'000;
// A larger input opens on its result, and its lesson is one menu away.
constexpr Index most_items_taught_unasked = 100'000;

}  // namespace

const Algorithm& algorithm_of(const Scene& scene) {
  const Problem problem = scene.input.problem();
  const Algorithm& algorithm =
      algorithm_named(problem, scene.algorithm.empty() ? subject_of(problem).featured : scene.algorithm);
  complete_options(algorithm, scene.options);
  complete_mode_options(scene);
  return algorithm;
}

Outcome run_scene(const Scene& scene, const TestCounter::Pulse& pulse) {
  const Algorithm& algorithm = algorithm_of(scene);
  std::string error;
  try {
    Lesson lesson = teach_scene(scene, algorithm, pulse);
    std::string words = shortened(result_text(scene.input, lesson.result), most_result_characters);
    return {std::move(lesson.timeline), std::move(lesson.result), std::move(words), lesson.tests};
  } catch (const std::bad_alloc&) {
    error = "There is not enough memory for this run. The input is kept; try Result only, or fewer items.";
  } catch (const std::exception& refusal) {
    error = refusal.what();
  }
  return {.timeline = bare_input(scene.input, "There is no result, so only the input is shown."),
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

Scene with_mode(Scene scene, const Mode& mode) {
  const bool keeps_rivals = mode.options != nullptr && !mode.is_topic;
  std::erase_if(scene.mode_options, [&](const auto& entry) {
    return !keeps_rivals || (entry.first != "second" && entry.first != "third" && entry.first != "fourth");
  });
  scene.step = 0;
  if (mode.is_topic) {
    const bool has_points = !mode.face.examples.empty();
    const std::string algorithm = scene.input.problem() == Problem::hull2d ? scene.algorithm : "";
    scene = {.input = has_points ? example_input(Problem::hull2d, mode.face.examples.front()) : Input(),
             .algorithm = algorithm};
  } else if (scene.input.size() > mode.most_items || scene.input.size() == 0 ||
             (scene.algorithm == "auto" && !mode.name.empty())) {
    scene = featured_scene(scene.input.problem());
  }
  if (scene.algorithm.empty()) scene.algorithm = subject_of(scene.input.problem()).featured;
  scene.mode = mode.name;
  if (mode.adapt != nullptr) mode.adapt(scene);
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
  // A mode stays on for new data if it can show it.
  const Mode& mode = mode_named(present.mode);
  const bool shows_input = mode.most_items != no_index && input.size() <= mode.most_items;
  if (same_problem && shows_input && scene.algorithm == present.algorithm) {
    scene.mode = present.mode;
    scene.mode_options = present.mode_options;
  }
  return scene;
}

Scene example_scene(const Algorithm& algorithm, const Example& example) {
  return {.input = example_input(algorithm.problem, example),
          .recipe = example.recipe.name.empty() ? std::nullopt : std::optional(example.recipe),
          .algorithm = std::string(algorithm.name),
          .options = example.options};
}

Scene featured_scene(Problem problem) {
  const Algorithm& algorithm = algorithm_named(problem, subject_of(problem).featured);
  return example_scene(algorithm, algorithm.examples.front());
}

}  // namespace hullscope
