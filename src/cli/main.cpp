#include <CLI/CLI.hpp>
#include <iostream>
#include <new>

#include "cli/commands.hpp"
#include "cli/files.hpp"
#include "io/errors.hpp"
#include "io/text.hpp"

namespace hullscope::cli {
namespace {

constexpr int bad_input = 1;
constexpr int bad_usage = 2;

void print(const std::string& output) { write_file("-", output); }

// CLI11 alone would read "010" as octal and let "-1" wrap around.
template <class Number>
CLI::Option* add_whole(CLI::App* command, const std::string& name, Number& value, const std::string& help) {
  const auto decimal = [](std::string& word) -> std::string {
    const auto number = parse_whole(word);
    if (!number) return quote(word) + " is not a whole number from 0 to 2^64 - 1";
    word = std::to_string(*number);
    return "";
  };
  return command->add_option(name, value, help)->transform(CLI::Validator(decimal, ""));
}

CLI::App* add_run_command(CLI::App& app, const std::string& name, const std::string& help,
                          RunArguments& run) {
  CLI::App* command = app.add_subcommand(name, help);
  command->add_option("FILE", run.source, "A file of data, a scene file, a link, or - for standard input")
      ->required();
  command->add_option("--problem", run.problem, "The problem, where the data does not tell it");
  command->add_option("--algorithm", run.algorithm, "See `hullscope list`");
  command->add_option("--set", run.settings, "An option of the algorithm")
      ->type_name("KEY=VALUE")
      ->allow_extra_args(false);
  for (const ReadSetting& setting : read_settings()) {
    command->add_option(text("--{}", setting.key), run.read.*setting.value, std::string(setting.help))
        ->type_name(setting.choices.empty()
                        ? "TEXT"
                        : joined(
                              split(setting.choices, ' '), [](auto word) { return word; }, "|"))
        ->group("Reading");
  }
  return command;
}

int run_command_line(int argc, char** argv) {
  CLI::App app("Exact convex hulls and envelopes, with the steps that find them.", "hullscope");
  app.set_version_flag("--version", HULLSCOPE_VERSION);
  app.require_subcommand(1);
  RunArguments run;
  bool json = false;

  CLI::App* command = app.add_subcommand("list", "List the problems, algorithms and generators");
  command->add_flag("--json", json, "Print a JSON array of the algorithms");
  command->callback([&] { print(list(json)); });

  SolveArguments solving;
  command = add_run_command(app, "solve", "Compute a hull or an envelope", run);
  CLI::Option* as_json = command->add_flag("--json", solving.json, "Print one JSON object");
  command->add_option("--to", solving.format, "The result's format (default: by the output's name, or text)")
      ->check(CLI::IsMember({"text", "csv", "json", "geojson", "wkt", "off", "obj", "stl"}))
      ->excludes(as_json);
  command->add_option("-o,--output", solving.output, "The file to write (default: standard output)");
  command->add_flag("--stats", solving.stats, "Add the number of tests");
  add_whole(command, "--budget", solving.budget,
            text("Stop after this many tests; 0 never stops (default {}, and 0 for auto)", default_budget));
  command->callback([&] { solve(run, solving); });

  Recipe recipe;
  command = app.add_subcommand("generate", "Print a seeded input as plain rows");
  command->add_option("SHAPE", recipe.name, "See `hullscope list`")->required();
  add_whole(command, "-n", recipe.n, "The number of items")->required();
  add_whole(command, "--hull-size", recipe.hull_size, "The size of the result");
  add_whole(command, "--seed", recipe.seed, "The same seed gives the same bits everywhere (default 1)");
  command->add_option("--problem", run.problem, "The problem, where several have a generator of that name");
  command->callback([&] { print(generate(recipe, run.problem)); });

  std::optional<int> depth;
  command = add_run_command(app, "steps", "Print a lesson's sentences", run);
  add_whole(command, "--depth", depth, "Leave out steps inside more phases than this");
  command->callback([&] { print(steps(run, depth)); });

  LinkArguments linking;
  command = add_run_command(app, "link", "Print a link that opens the input in the page", run);
  add_whole(command, "--step", linking.step, "The step to open at, from 0");
  CLI::Option* base =
      command->add_option("--base", linking.base, "The page's address (default: print the fragment alone)");
  command
      ->add_option("-o,--output", linking.output,
                   "Save a scene file instead, which has no limit on its length")
      ->excludes(base);
  command->callback([&] { link(run, linking); });

  FigureArguments picture;
  command = add_run_command(app, "figure", "Draw one step of a lesson, or a handout of all", run);
  add_whole(command, "--step", picture.step, "The step, from 0 (default: a link's own, or the last)");
  add_whole(command, "--depth", picture.depth, "In a handout, leave out steps inside more phases than this");
  command->add_option("-o,--output", picture.output, "OUT.svg, OUT.tex (TikZ) or OUT.html (a handout)")
      ->required();
  command->add_option("--width", picture.width, "In pixels (default 900)")->check(CLI::Range(100, 10'000));
  command->add_option("--height", picture.height, "In pixels (default 600)")->check(CLI::Range(100, 10'000));
  command->add_flag("--dark", picture.dark, "Use the dark theme");
  command->callback([&] { figure(run, picture); });

  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? 0 : bad_usage;
  }
  return 0;
}

int report(const char* message, int status) {
  std::cerr << "hullscope: " << message << '\n';
  return status;
}

}  // namespace
}  // namespace hullscope::cli

int main(int argc, char** argv) {
  using namespace hullscope::cli;
  try {
    return run_command_line(argc, argv);
  } catch (const hullscope::UsageError& error) {
    return report(error.what(), bad_usage);
  } catch (const std::bad_alloc&) {
    return report("there is not enough memory for this input", bad_input);
  } catch (const std::exception& error) {
    return report(error.what(), bad_input);
  }
}
