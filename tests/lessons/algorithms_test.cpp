// The shared suite: every algorithm in the catalogue, with every option, against its problem's oracle.
#include <doctest/doctest.h>

#include <nlohmann/json.hpp>

#include "io/errors.hpp"
#include "io/rows.hpp"
#include "support/suite.hpp"

namespace hullscope::testing {
namespace {

std::string options_text(const Options& options) {
  return joined(options, [](const auto& entry) { return entry.first + "=" + entry.second; });
}

void check_against_oracle(const Subject& subject, const Case& test) {
  const ProblemSuite& suite = suite_of(subject.problem);
  INFO(test.name, ": ", write_rows(test.input, RowLayout::link));
  std::map<std::string, Result> expected;
  for (const Algorithm& algorithm : subject.algorithms) {
    if (test.input.size() > algorithm.practical_size || !accepts(algorithm, test.input)) continue;
    for (const Options& options : option_sets(algorithm)) {
      INFO(std::string(algorithm.name), " ", options_text(options));
      const std::string key =
          joined(suite.result_options, [&](const auto& name) { return options.at(name); });
      if (!expected.contains(key)) expected.emplace(key, suite.oracle(test.input, options));
      const Result found = solve(algorithm, test.input, options, 100'000'000).result;
      if (suite.result_fault != nullptr) {
        CHECK_EQ(suite.result_fault(test.input, found, expected.at(key)), "");
      } else {
        CHECK_MESSAGE(found == expected.at(key), result_json(found), " is not ",
                      result_json(expected.at(key)));
      }
    }
  }
}

// Objects may have more members than the expected ones.
bool holds(const nlohmann::json& found, const nlohmann::json& expected) {
  if (!expected.is_structured()) return found == expected;
  if (expected.is_array())
    return std::equal(found.begin(), found.end(), expected.begin(), expected.end(), holds);
  const auto members = expected.items();
  return std::all_of(members.begin(), members.end(), [&](const auto& member) {
    return found.contains(member.key()) && holds(found[member.key()], member.value());
  });
}

}  // namespace

TEST_CASE("every algorithm agrees with the oracle") {
  for (const Subject& subject : catalogue()) {
    SUBCASE(std::string(format_of(subject.problem).name).c_str()) {
      for (const Case& test : suite_of(subject.problem).cases()) check_against_oracle(subject, test);
    }
  }
}

TEST_CASE("every algorithm gives the published answers to the shared inputs") {
  const std::string folder = "../shared/cases/inputs/";
  const std::string answers = project_file(folder + "expected.json");
  if (answers.empty()) {
    MESSAGE("skipped: ", folder, " does not exist");
    return;
  }
  const auto files = nlohmann::json::parse(answers);
  for (const auto& file : files.items()) {
    for (const Subject& subject : catalogue()) {
      if (!file.key().starts_with(format_of(subject.problem).name)) continue;
      const Input input = read_rows(project_file(folder + file.key()), subject.problem);
      for (const Algorithm& algorithm : subject.algorithms) {
        const std::string found = result_json(solve(algorithm, input).result);
        CHECK_MESSAGE(holds(nlohmann::json::parse(found), file.value()), file.key(), " by ",
                      std::string(algorithm.name), ": ", found);
      }
    }
  }
}

TEST_CASE("a run past its budget is stopped with advice") {
  const Input input = generate({"circle", 500});
  CHECK_THROWS_WITH_AS(solve(algorithm_named(Problem::hull2d, "jarvis"), input, {}, 10'000),
                       "jarvis is O(nh) and was stopped after 10,000 tests on 500 points. Try the algorithm "
                       "chan, or fewer items.",
                       InputError);
}

TEST_CASE("unknown algorithms and options are refused by name") {
  CHECK_THROWS_WITH_AS(algorithm_named(Problem::hull2d, "bogo"), doctest::Contains("no algorithm \"bogo\""),
                       UsageError);
  CHECK_THROWS_WITH_AS(complete_options(algorithm_named(Problem::hull2d, "jarvis"), {{"side", "lower"}}),
                       "jarvis has no option \"side\"; it has none", UsageError);
}

}  // namespace hullscope::testing
