#include <algorithm>

#include "io/errors.hpp"
#include "lessons/catalogue.hpp"
#include "lessons/modes/mode.hpp"

namespace hullscope {
namespace {

Lesson teach_with_questions(const Showing& showing) {
  if (!showing.algorithm.asks) {
    std::vector<std::string_view> names;
    for (const Algorithm& other : subject_of(showing.algorithm.problem).algorithms) {
      if (other.asks) names.push_back(other.name);
    }
    throw InputError(text("{} has no questions. These do: {}.", showing.algorithm.name,
                          joined(names, [](auto name) { return name; })));
  }
  return teach(showing.algorithm, showing.scene.input, showing.scene.options, lesson_budget,
               {.questions = true}, showing.pulse);
}

void adapt_to_questions(Scene& scene) {
  const Problem problem = scene.input.problem();
  const std::vector<Algorithm>& all = subject_of(problem).algorithms;
  if (!algorithm_named(problem, scene.algorithm).asks) {
    scene.algorithm = std::find_if(all.begin(), all.end(), [&](const Algorithm& a) {
                        return a.asks && accepts(a, scene.input);
                      })->name;
    scene.options.clear();
  }
}

}  // namespace

Mode predict_mode() {
  return {.name = "predict",
          .title = "Predict",
          .teach = teach_with_questions,
          .adapt = adapt_to_questions,
          .most_items = most_items_asked};
}

}  // namespace hullscope
