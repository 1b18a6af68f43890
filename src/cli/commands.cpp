#include "cli/commands.hpp"

#include <algorithm>
#include <cctype>
#include <filesystem>

#include "cli/files.hpp"
#include "io/errors.hpp"
#include "io/result_json.hpp"
#include "io/rows.hpp"
#include "io/write/write.hpp"
#include "lessons/catalogue.hpp"
#include "lessons/figures.hpp"
#include "lessons/modes/mode.hpp"

namespace hullscope::cli {
namespace {

std::optional<Problem> optional_problem(const std::optional<std::string>& name) {
  return name ? std::optional(problem_named(*name)) : std::nullopt;
}

std::string extension_of(const std::string& path) {
  std::string extension = std::filesystem::path(path).extension().string();
  for (char& letter : extension) letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  return extension.empty() ? "" : extension.substr(1);
}

std::string solution_text(const Job& job, const Solution& solution, bool stats) {
  const Input& input = job.scene.input;
  return text("problem: {}\nalgorithm: {}\nn: {}\n{}{}", format_of(input.problem()).name, job.algorithm->name,
              input.size(), result_text(input, solution.result),
              stats ? text("tests: {}\n", solution.tests) : "");
}

std::string solution_json(const Job& job, const Solution& solution, bool stats) {
  const Input& input = job.scene.input;
  Json object{
      {"problem", format_of(input.problem()).name}, {"algorithm", job.algorithm->name}, {"n", input.size()}};
  object.update(result_fields(input, solution.result));
  if (stats) object["stats"]["tests"] = solution.tests;
  if (!job.notes.empty()) object["notes"] = job.notes;
  return object.dump() + "\n";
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
      table += text("  {:<19} {:<26} {}{}\n", algorithm.name, algorithm.bound, algorithm.title,
                    keys.empty() ? "" : text(" (options: {})", keys));
    }
    table += text("  generators: {}\n",
                  joined(format.generators, [](const Generator& each) { return each.name; }));
  }
  return json ? entries.dump() + "\n" : table;
}

void solve(const RunArguments& run, const SolveArguments& arguments) {
  std::string format = arguments.json ? "json" : arguments.format.value_or(extension_of(arguments.output));
  if (format.empty() || format == "txt") format = "text";
  if (arguments.stats && format != "text" && format != "json")
    throw UsageError("--stats needs text or JSON output");
  const Job job = load_job(run, false);
  const Input& input = job.scene.input;
  if (format != "text") require_result_format(format, input.problem());
  const std::uint64_t limit = arguments.budget.value_or(job.algorithm->name == "auto" ? 0 : default_budget);
  const Solution solution =
      hullscope::solve(*job.algorithm, input, job.scene.options, limit == 0 ? TestCounter::unlimited : limit);
  write_file(arguments.output, format == "text"   ? solution_text(job, solution, arguments.stats)
                               : format == "json" ? solution_json(job, solution, arguments.stats)
                                                  : write_result(format, input, solution.result));
}

std::string generate(const Recipe& recipe, const std::optional<std::string>& problem) {
  return write_rows(hullscope::generate(recipe, optional_problem(problem)));
}

std::string steps(const RunArguments& run, std::optional<int> depth) {
  const Job job = load_job(run, true);
  const Timeline timeline = teach_scene(job.scene, *job.algorithm).timeline;
  std::string lines;
  for (std::size_t i = 0; i < timeline.size(); ++i) {
    const Step& step = timeline[i];
    if (!depth || step.depth <= *depth)
      lines += text("{:>6}  {:{}}{}\n", i, "", 2 * step.depth, step.sentence);
  }
  return lines;
}

void link(const RunArguments& run, const LinkArguments& arguments) {
  Job job = load_job(run, true);
  job.scene.step = std::min<std::size_t>(arguments.step.value_or(job.scene.step), INT32_MAX);
  if (arguments.output) return write_file(*arguments.output, scene_file(job.scene));
  write_file("-", text("{}#{}\n", arguments.base.substr(0, arguments.base.find('#')), write_link(job.scene)));
}

void figure(const RunArguments& run, const FigureArguments& arguments) {
  const std::string format = arguments.output == "-" ? "svg" : extension_of(arguments.output);
  if (format != "svg" && format != "tex" && format != "html")
    throw UsageError("the output's name must end in .svg, .tex or .html");
  if (format == "html" ? arguments.step.has_value() : arguments.depth.has_value()) {
    throw UsageError("--step is for one figure, and --depth for the .html handout of a whole run");
  }
  const Job job = load_job(run, true);
  const Scene& scene = job.scene;
  const Timeline timeline = teach_scene(job.scene, *job.algorithm).timeline;
  const bool dark = arguments.dark || (format != "html" && scene.presentation.theme == ThemeChoice::dark);
  const Figures figures{face_of(scene, *job.algorithm),
                        timeline,
                        scene.view.empty() ? timeline.extent() : view_from_numbers(scene.view),
                        scene.view.empty(),
                        dark ? dark_theme() : light_theme(),
                        static_cast<float>(arguments.width),
                        static_cast<float>(arguments.height)};
  const std::size_t step = arguments.step.value_or(job.is_saved ? scene.step : SIZE_MAX);
  write_file(arguments.output, format == "svg"   ? figure_svg(figures, step)
                               : format == "tex" ? figure_tikz(figures, step)
                                                 : figures_handout(figures, arguments.depth));
}

}  // namespace hullscope::cli
