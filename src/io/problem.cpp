#include "io/problem.hpp"

#include <cmath>

#include "io/errors.hpp"
#include "io/problems/formats.hpp"
#include "io/text.hpp"

namespace hullscope {
namespace {

Input run_generator(const Generator& generator, Problem problem, const Recipe& recipe) {
  if (recipe.hull_size && !generator.takes_hull_size) {
    throw UsageError(text("the generator {} takes no hull size", recipe.name));
  }
  if (recipe.hull_size > recipe.n) {
    throw UsageError(text("the hull size {} is more than n = {}", *recipe.hull_size, recipe.n));
  }
  Input input(problem);
  Random random(recipe.seed);
  generator.make(recipe, random, input);
  return input;
}

}  // namespace

const std::vector<ProblemFormat>& problem_formats() {
  static const std::vector<ProblemFormat> formats{hull2d_format(), hull3d_format(), envelope_format(),
                                                  objects_format()};
  return formats;
}

Problem problem_named(std::string_view name) {
  for (const ProblemFormat& format : problem_formats()) {
    if (format.name == name) return format.problem;
  }
  throw UsageError(text("there is no problem {}; the problems are {}", quote(name),
                        joined(problem_formats(), [](const auto& format) { return format.name; })));
}

std::string item_fault(const Shape& shape, std::span<const double> values) {
  if (values.size() < shape.fewest_values || values.size() > shape.most_values) {
    return text("found {}, but each {} is \"{}\"", counted(values.size(), "number"), shape.word,
                shape.columns);
  }
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (std::isnan(values[i])) return text("number {} is NaN", i + 1);
    if (std::isinf(values[i])) return text("number {} is infinite or too large for a double", i + 1);
  }
  return shape.fault != nullptr ? shape.fault(values) : "";
}

Input generate(const Recipe& recipe, std::optional<Problem> problem, Index item_limit) {
  if (recipe.n > item_limit) {
    throw UsageError(text("n = {} is past the limit of {} items", grouped(recipe.n), grouped(item_limit)));
  }
  std::string known;
  for (const ProblemFormat& format : problem_formats()) {
    if (problem && format.problem != *problem) continue;
    for (const Generator& generator : format.generators) {
      if (generator.name == recipe.name) return run_generator(generator, format.problem, recipe);
    }
    known +=
        text("; {} has {}", format.name, joined(format.generators, [](auto& each) { return each.name; }));
  }
  throw UsageError(text("there is no generator {}{}", quote(recipe.name), known));
}

}  // namespace hullscope
