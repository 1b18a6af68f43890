#include "cli/commands.hpp"

#include <algorithm>

#include "cli/files.hpp"
#include "io/errors.hpp"
#include "io/result_json.hpp"
#include "io/rows.hpp"
#include "lessons/catalogue.hpp"
#include "lessons/run.hpp"
#include "scene/svg.hpp"

namespace hullscope::cli {
namespace {

std::optional<Problem> optional_problem(const std::optional<std::string>& name) {
  return name ? std::optional(problem_named(*name)) : std::nullopt;
}

struct Job {
  Input input;
  const Algorithm* algorithm = nullptr;
  Options options;
};

Job load_job(const RunArguments& run, bool animated) {
  Job job;
  for (const std::string& setting : run.settings) {
    const std::size_t equals = setting.find('=');
    if (equals == std::string::npos) throw UsageError(text("--set takes KEY=VALUE, not {}", quote(setting)));
    job.options[setting.substr(0, equals)] = setting.substr(equals + 1);
  }
  const std::optional<Problem> problem = optional_problem(run.problem);
  try {
    job.input = read_rows(read_file(run.file), problem);
  } catch (const InputError& error) {
    throw InputError(text("{}: {}", run.file == "-" ? "standard input" : run.file, error.what()));
  }
  const std::string fallback(animated ? subject_of(job.input.problem()).featured : "auto");
  job.algorithm = &algorithm_named(job.input.problem(), run.algorithm.value_or(fallback));
  return job;
}

Json describe(const Algorithm& algorithm) {
  Json options = Json::array();
  for (const Option& option : algorithm.options) {
    options.push_back({{"key", option.key},
                       {"default", option.fallback},
                       {"choices", option.choices},
                       {"help", option.help}});
  }
  return {{"problem", format_of(algorithm.problem).name},
          {"algorithm", algorithm.name},
          {"title", algorithm.title},
          {"bound", algorithm.bound},
          {"summary", algorithm.summary},
          {"source", algorithm.source},
          {"animated", algorithm.teach != nullptr},
          {"options", options}};
}

}  // namespace

std::string list(bool json) {
  Json entries = Json::array();
  std::string table;
  for (const Subject& subject : catalogue()) {
    const ProblemFormat& format = format_of(subject.problem);
    table += text("{}: {}\n", format.name, format.title);
    for (const Algorithm& algorithm : subject.algorithms) {
      entries.push_back(describe(algorithm));
      const std::string keys = joined(algorithm.options, [](const Option& option) { return option.key; });
      table += text("  {:<20}{:<20}{}{}\n", algorithm.name, algorithm.bound, algorithm.title,
                    keys.empty() ? "" : text(" (options: {})", keys));
    }
    table += text("  generators: {}\n",
                  joined(format.generators, [](const Generator& each) { return each.name; }));
  }
  return json ? entries.dump() + "\n" : table;
}

std::string solve(const RunArguments& run, bool json, bool stats, std::optional<std::uint64_t> budget) {
  const Job job = load_job(run, false);
  const std::uint64_t limit = budget.value_or(job.algorithm->name == "auto" ? 0 : default_budget);
  const Solution solution =
      hullscope::solve(*job.algorithm, job.input, job.options, limit == 0 ? TestCounter::unlimited : limit);
  const std::string_view problem = format_of(job.input.problem()).name;
  if (!json) {
    return text("problem: {}\nalgorithm: {}\nn: {}\n{}{}", problem, job.algorithm->name, job.input.size(),
                result_text(job.input, solution.result), stats ? text("tests: {}\n", solution.tests) : "");
  }
  Json object{{"problem", problem}, {"algorithm", job.algorithm->name}, {"n", job.input.size()}};
  object.update(result_fields(solution.result));
  if (stats) object["stats"]["tests"] = solution.tests;
  return object.dump() + "\n";
}

std::string generate(const Recipe& recipe, const std::optional<std::string>& problem) {
  return write_rows(hullscope::generate(recipe, optional_problem(problem)));
}

std::string steps(const RunArguments& run, std::optional<int> depth) {
  const Job job = load_job(run, true);
  const Timeline timeline = teach(*job.algorithm, job.input, job.options).timeline;
  std::string lines;
  for (std::size_t i = 0; i < timeline.size(); ++i) {
    const Step& step = timeline[i];
    if (!depth || step.depth <= *depth)
      lines += text("{:>6}  {:{}}{}\n", i, "", 2 * step.depth, step.sentence);
  }
  return lines;
}

void figure(const RunArguments& run, const FigureArguments& arguments) {
  if (!arguments.output.ends_with(".svg")) throw UsageError("the output's name must end in .svg");
  const Job job = load_job(run, true);
  const Timeline timeline = teach(*job.algorithm, job.input, job.options).timeline;
  const std::size_t step = std::min(arguments.step.value_or(SIZE_MAX), timeline.size() - 1);
  const Frame frame = timeline.frame_at(step);
  View view = fitted_view(job.input);
  if (const auto& direction = timeline[step].best_seen_from) view = seen_from(view, *direction);
  const Shot shot{timeline,
                  frame,
                  arguments.dark ? dark_theme() : light_theme(),
                  view,
                  subject_of(job.input.problem()).projection,
                  {0, 0, static_cast<float>(arguments.width), static_cast<float>(arguments.height)}};
  write_file(arguments.output, picture_svg(shot, timeline[step].sentence));
}

}  // namespace hullscope::cli
