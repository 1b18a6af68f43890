#include "support/suite.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <fstream>
#include <map>
#include <sstream>

#include "io/rows.hpp"

namespace hullscope::testing {
namespace {

std::map<Problem, ProblemSuite>& registered_suites() {
  static std::map<Problem, ProblemSuite> suites;
  return suites;
}

constexpr std::array nasty_kinds{"grid",   "subnormal", "huge",  "offset",
                                 "tenths", "ulps",      "mixed", "wide grid"};

double nasty_value(std::string_view kind, Index side, Random& random) {
  const double cell = random.below(side) - std::floor(side / 2.0);
  if (kind == "subnormal") return cell * 0x1p-1074;
  if (kind == "huge") return cell * 0x1.8p1021;
  if (kind == "offset") return cell + 0x1p52;
  if (kind == "tenths") return cell * 0.1 + 0.7;
  if (kind == "ulps")
    return random.below(3) == 0 ? std::nextafter(cell + 9, random.below(2) * 99.0) : cell + 9;
  if (kind == "mixed") return cell * std::array{1e-310, 1e-20, 1.0, 1e20, 1e307}[random.below(5)];
  if (kind == "wide grid") return cell + static_cast<double>(side * random.below(3));
  return cell == 0 && random.below(2) == 0 ? -0.0 : cell;
}

}  // namespace

bool register_suite(ProblemSuite suite) noexcept {
  return registered_suites().emplace(suite.problem, std::move(suite)).second;
}

const ProblemSuite& suite_of(Problem problem) { return registered_suites().at(problem); }

std::vector<Options> option_sets(const Algorithm& algorithm) {
  std::vector<Options> sets{complete_options(algorithm, {})};
  const auto add = [&](const Options& given) {
    const Options options = complete_options(algorithm, given);
    if (std::find(sets.begin(), sets.end(), options) == sets.end()) sets.push_back(options);
  };
  for (const Option& option : algorithm.options) {
    for (const std::string_view choice : option.choices)
      add({{std::string(option.key), std::string(choice)}});
  }
  for (const Example& example : algorithm.examples) {
    Options options = example.options;
    for (const Option& option : algorithm.options) {
      if (option.bound_to_input) options.erase(std::string(option.key));
    }
    add(options);
  }
  return sets;
}

std::vector<Case> generated_cases(Problem problem, const std::vector<Index>& sizes) {
  std::vector<Case> cases;
  for (const Generator& generator : format_of(problem).generators) {
    for (const Index n : sizes) {
      for (const std::uint64_t seed : {1, 2}) {
        cases.push_back({text("{} -n {} --seed {}", generator.name, n, seed),
                         generate({std::string(generator.name), n, {}, seed}, problem)});
      }
    }
  }
  return cases;
}

std::vector<Case> nasty_cases(Problem problem, int count, Index most_items) {
  std::vector<Case> cases;
  for (int seed = 0; seed < count; ++seed) {
    Random random(seed);
    const std::string_view kind = nasty_kinds[seed % nasty_kinds.size()];
    const Index side = 2 + random.below(5);
    Input input(problem);
    std::vector<double> row(format_of(problem).shapes[plain_shape].fewest_values);
    // Mixed scales need the slowest arithmetic, in the oracle too.
    for (Index left = 1 + random.below(kind == "mixed" ? std::min<Index>(most_items, 9) : most_items);
         left > 0; --left) {
      for (double& value : row) value = nasty_value(kind, side, random);
      input.add(plain_shape, row);
    }
    cases.push_back({text("{}, seed {}", kind, seed), input});
  }
  return cases;
}

Case typed_case(Problem problem, std::string name, std::string_view rows) {
  return {std::move(name), read_rows(rows, problem, most_items, RowLayout::link)};
}

std::uint64_t tests_of(std::string_view algorithm, const Input& input, const Options& options) {
  return solve(algorithm_named(input.problem(), algorithm), input, options).tests;
}

std::string missing_glyphs(std::string_view words) {
  static const std::string glyphs = project_file("src/scene/glyphs.txt");
  std::string missing;
  for (std::size_t i = 0; i < words.size();) {
    std::size_t length = 1;
    while (i + length < words.size() && (words[i + length] & 0xc0) == 0x80) ++length;
    if (length > 1 && glyphs.find(words.substr(i, length)) == std::string::npos)
      missing += words.substr(i, length);
    i += length;
  }
  return missing;
}

std::string project_file(const std::string& path) {
  const std::ifstream file(HULLSCOPE_SOURCE_DIR "/" + path, std::ios::binary);
  std::ostringstream contents;
  if (file) contents << file.rdbuf();
  return contents.str();
}

}  // namespace hullscope::testing
