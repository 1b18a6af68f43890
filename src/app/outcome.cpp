#include "app/outcome.hpp"

#include <new>
#include <utility>

#include "io/errors.hpp"
#include "lessons/catalogue.hpp"
#include "lessons/run.hpp"

namespace hullscope {
namespace {

Outcome run_or_explain(const Algorithm& algorithm, const Input& input, const Options& options) {
  std::string error;
  try {
    Lesson lesson = teach(algorithm, input, options);
    return {std::move(lesson.timeline), std::move(lesson.result), lesson.tests, ""};
  } catch (const std::bad_alloc&) {
    error =
        "There is not enough memory for this run. The input is kept; try the algorithm auto, or fewer items.";
  } catch (const std::exception& refusal) {
    error = refusal.what();
  }
  return {bare_input(input, "The algorithm was not run to its end, so only the input is shown."),
          std::nullopt, 0, error};
}

}  // namespace

const Algorithm& algorithm_of(const Scene& scene) {
  const Problem problem = scene.input.problem();
  const Algorithm& algorithm =
      algorithm_named(problem, scene.algorithm.empty() ? subject_of(problem).featured : scene.algorithm);
  complete_options(algorithm, scene.options);
  return algorithm;
}

Outcome run_scene(const Scene& scene) {
  return run_or_explain(algorithm_of(scene), scene.input, scene.options);
}

Outcome preview_scene(const Scene& scene) {
  const Algorithm& fastest = algorithm_named(scene.input.problem(), "auto");
  return run_or_explain(fastest, scene.input, options_for(fastest, scene.options));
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

Scene example_scene(const Algorithm& algorithm, const Example& example) {
  return {.input = example_input(algorithm.problem, example),
          .recipe = example.recipe.name.empty() ? std::nullopt : std::optional(example.recipe),
          .algorithm = std::string(algorithm.name),
          .options = example.options};
}

}  // namespace hullscope
