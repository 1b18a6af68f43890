#include "cli/source.hpp"

#include <filesystem>
#include <iostream>

#include "cli/files.hpp"
#include "io/unicode.hpp"
#include "lessons/catalogue.hpp"

namespace hullscope::cli {
namespace {

// Text that mentions a link, as in a comment, is not one.
bool holds_only_a_link(std::string_view bytes) {
  if (bytes.size() > 2 * longest_link || !looks_like_link(bytes)) return false;
  const std::size_t blank = bytes.find_first_of(" \t\r\n");
  return bytes.find_first_not_of(" \t\r\n", blank) == std::string_view::npos;
}

void read_source(const RunArguments& run, const ReadOptions& options, Job& job) {
  const std::string bytes = read_file(run.source, options.limits);
  if (is_scene_file(bytes) || holds_only_a_link(bytes)) {
    job.scene = is_scene_file(bytes) ? read_scene_file(bytes) : read_link(bytes);
    job.is_saved = true;
    return;
  }
  LoadedInput loaded = read_input(bytes, run.source, options);
  job.scene.input = loaded.input;
  job.notes = std::move(loaded.notes);
}

void load_source(const RunArguments& run, const ReadOptions& options, Job& job) {
  if (std::error_code ignored; looks_like_link(run.source) && !std::filesystem::exists(run.source, ignored)) {
    job.scene = read_link(run.source);
    job.is_saved = true;
    return;
  }
  const std::string name = run.source == "-" ? "standard input" : printable(run.source);
  try {
    read_source(run, options, job);
  } catch (const ReadQuestion& question) {
    std::string message = text("{}: {}", name, question.what());
    for (const ReadChoice& choice : question.choices)
      message += text("\n  {:<24}{}", text("--{} {} ", choice.key, choice.value), choice.title);
    throw InputError(message);
  } catch (const InputError& error) {
    throw InputError(text("{}: {}", name, error.what()));
  }
  for (const std::string& note : job.notes) std::cerr << "hullscope: " << name << ": " << note << '\n';
}

// A fault in what the scene says is bad input; flags for reading data are then bad usage.
const Algorithm& saved_algorithm(const Scene& scene, const ReadOptions& options) {
  const Problem problem = scene.input.problem();
  if (options.problem.value_or(problem) != problem)
    throw UsageError(
        text("the scene's problem is {}, and --problem cannot change it", format_of(problem).name));
  for (const ReadSetting& setting : read_settings()) {
    if (!(options.*setting.value).empty())
      throw UsageError(text("--{} is for files of data, not for a link or a scene", setting.key));
  }
  try {
    const Algorithm& algorithm =
        algorithm_named(problem, scene.algorithm.empty() ? subject_of(problem).featured : scene.algorithm);
    complete_options(algorithm, scene.options);
    return algorithm;
  } catch (const UsageError& error) {
    throw InputError(text("This scene cannot be opened: {}.", error.what()));
  }
}

}  // namespace

Job load_job(const RunArguments& run, bool animated) {
  Options settings;
  for (const std::string& setting : run.settings) {
    const std::size_t equals = setting.find('=');
    if (equals == std::string::npos) throw UsageError(text("--set takes KEY=VALUE, not {}", quote(setting)));
    settings[setting.substr(0, equals)] = setting.substr(equals + 1);
  }
  ReadOptions options = run.read;
  if (run.problem) options.problem = problem_named(*run.problem);
  Job job;
  load_source(run, options, job);
  Scene& scene = job.scene;
  const Problem problem = scene.input.problem();
  const Algorithm* saved = job.is_saved ? &saved_algorithm(scene, options) : nullptr;
  job.algorithm = saved != nullptr && !run.algorithm
                      ? saved
                      : &algorithm_named(problem, run.algorithm.value_or(std::string(
                                                      animated ? subject_of(problem).featured : "auto")));
  if (job.algorithm != saved) {
    // Options that the new algorithm shares, such as the envelope's side, still apply.
    const Options known = complete_options(*job.algorithm, {});
    std::erase_if(scene.options, [&](const auto& option) { return !known.contains(option.first); });
  }
  if (job.algorithm != saved || !settings.empty()) scene.unfolded.clear();
  scene.algorithm = job.algorithm->name;
  for (const auto& [key, value] : settings) scene.options[key] = value;
  complete_options(*job.algorithm, scene.options);
  return job;
}

}  // namespace hullscope::cli
