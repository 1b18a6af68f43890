#include "lessons/catalogue.hpp"

#include <algorithm>
#include <cmath>

#include "io/errors.hpp"
#include "io/globe.hpp"
#include "io/rows.hpp"

namespace hullscope {
namespace {

std::string option_fault(const Option& option, std::string_view value) {
  if (option.choices.empty()) return option.fault(value);
  if (std::find(option.choices.begin(), option.choices.end(), value) != option.choices.end()) return "";
  return "it takes " + joined(option.choices, [](auto choice) { return choice; });
}

}  // namespace

const std::vector<Subject>& catalogue() {
  static const std::vector<Subject> subjects{hull2d_subject(), hull3d_subject(), envelope_subject(),
                                             objects_subject()};
  return subjects;
}

const Algorithm& algorithm_named(Problem problem, std::string_view name) {
  const std::vector<Algorithm>& algorithms = subject_of(problem).algorithms;
  for (const Algorithm& algorithm : algorithms) {
    if (algorithm.name == name) return algorithm;
  }
  throw UsageError(text("{} has no algorithm {}; it has {}", format_of(problem).name, quote(name),
                        joined(algorithms, [](const Algorithm& algorithm) { return algorithm.name; })));
}

Options complete_options(const Algorithm& algorithm, const Options& given) {
  Options options;
  for (const Option& option : algorithm.options) {
    const auto found = given.find(option.key);
    const std::string_view value = found != given.end() ? found->second : option.fallback;
    if (const std::string fault = option_fault(option, value); !fault.empty()) {
      throw UsageError(text("the option {} cannot be {}: {}", option.key, quote(value), fault));
    }
    options.emplace(option.key, value);
  }
  for (const auto& [key, value] : given) {
    if (options.contains(key)) continue;
    const std::string keys = joined(algorithm.options, [](const Option& option) { return option.key; });
    throw UsageError(
        text("{} has no option {}; it has {}", algorithm.name, quote(key), keys.empty() ? "none" : keys));
  }
  return options;
}

Input example_input(Problem problem, const Example& example) {
  return example.recipe.name.empty() ? read_rows(example.rows, problem) : generate(example.recipe, problem);
}

View fitted_view(const Input& input) {
  if (input.geographic()) return fitted_view(Chart(input).staged(input));
  const Subject& subject = subject_of(input.problem());
  if (subject.extent != nullptr) return fitted_view(subject.extent(input), subject.projection);
  std::vector<Spot> spots;
  for (Index item = 0; item < input.size(); ++item) {
    const std::vector<Spot> handles = subject.handles(input[item]);
    spots.insert(spots.end(), handles.begin(), handles.end());
  }
  return fitted_view(spots, subject.projection);
}

View carried_view(View view, const Chart& before, const Chart& after) {
  if (before != after) view.centre = after.to_stage(before.to_data({view.centre.x, view.centre.y}));
  return view;
}

std::string measure_text(double value) {
  return std::isfinite(value) ? text("{:.10g}", value) : "too large for a double";
}

}  // namespace hullscope
