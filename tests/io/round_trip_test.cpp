#include <doctest/doctest.h>

#include <array>
#include <cmath>
#include <set>

#include "io/reading.hpp"
#include "io/result_json.hpp"
#include "io/write/write.hpp"
#include "support/suite.hpp"

namespace hullscope::testing {
namespace {

Result quickest_result(const Input& input) {
  return solve(algorithm_named(input.problem(), "auto"), input).result;
}

template <std::size_t size>
std::string_view one_of(Random& random, const std::array<std::string_view, size>& ways) {
  return ways[random.below(size)];
}

// A table in a random dialect, with its columns in a random order.
std::string random_table(const Input& input, Random& random) {
  const std::string_view delimiter = one_of<5>(random, {",", ";", "\t", " ", " | "});
  const std::string_view line_end = one_of<4>(random, {"\n", "\r\n", "\r", "\n\n"});
  const bool comma = random.below(2) == 0;
  const bool quoted = random.below(2) == 0 || (comma && delimiter == ",");
  std::vector<std::size_t> order{0, 1, 2, 3};
  random.shuffle(order);
  std::string table(one_of<4>(random, {"", "\xEF\xBB\xBF", "A title\n", "# a remark\n"}));
  const auto add_row = [&](const std::array<std::string, 4>& cells) {
    const auto cell = [&](std::size_t column) { return quoted ? '"' + cells[column] + '"' : cells[column]; };
    table.append(joined(order, cell, delimiter)).append(line_end);
  };
  const auto number = [&](double value) {
    std::string digits = text("{:.17e}", value);
    if (comma) digits[digits.find('.')] = ',';
    return digits;
  };
  add_row({"X", "y", "Name", "weight"});
  for (Index item = 0; item < input.size(); ++item) {
    add_row(
        {number(input[item].values[0]), number(input[item].values[1]), std::string(input.label(item)), "7"});
  }
  return table;
}

Input read_back(std::string_view format, const Input& input, const Result& result) {
  const ReadOptions options{.problem = input.problem(), .coordinates = "planar"};
  return read_input(write_result(format, input, result), text("hull.{}", format), options).input;
}

// What a hull is, whatever the order and repeats of its input.
std::string hull_signature(const Input& input) {
  const Result result = quickest_result(input);
  std::set<std::string> corners;
  for (const Index item : result_items(result))
    corners.insert(joined(input[item].values, [](double value) { return text("{}", value + 0.0); }));
  return joined(
      corners, [](const std::string& corner) { return corner; }, "; ");
}

}  // namespace

TEST_CASE("round trip: rows and tables of every dialect read back to the same bits") {
  Random random(1);
  for (Case& each : nasty_cases(Problem::hull2d, 200, 12)) {
    Input& input = each.input;
    CHECK(read_input(write_rows(input)).input == input);
    for (Index item = 0; item < input.size(); ++item) input.set_label(item, text("é{}", item));
    const std::string table = random_table(input, random);
    INFO(table);
    CHECK(read_input(table).input == input);
  }
  for (const ProblemFormat& format : problem_formats()) {
    for (const Case& each : generated_cases(format.problem, {1, 30})) {
      INFO(each.name);
      CHECK(read_input(write_rows(each.input), "", {.problem = format.problem}).input == each.input);
    }
  }
}

TEST_CASE("round trip: a written hull reads back to the same hull") {
  for (const Problem problem : {Problem::hull2d, Problem::hull3d}) {
    for (const Case& each : nasty_cases(problem, 40, 10)) {
      const Result result = quickest_result(each.input);
      const std::string signature = hull_signature(each.input);
      for (const ResultFormat& format : result_formats(problem)) {
        if (format.name == "json" || (format.name == "stl" && std::get<Hull3>(result).dimension < 2))
          continue;
        INFO(write_result(format.name, each.input, result));
        CHECK_EQ(hull_signature(read_back(format.name, each.input, result)), signature);
      }
    }
  }
}

TEST_CASE("round trip: the shared files give their expected values") {
  const std::string folder = "../shared/cases/files/";
  const std::string listed = project_file(folder + "expected.json");
  if (listed.empty()) {
    MESSAGE("skipped: there is no ", folder);
    return;
  }
  const Json files = Json::parse(listed);
  for (const auto& file : files.items()) {
    INFO(file.key());
    const Input input = read_input(project_file(folder + file.key()), file.key()).input;
    const Json found = Json::parse(write_result("json", input, quickest_result(input)));
    for (const auto& field : file.value().items()) {
      if (field.value().is_number_float()) {
        CHECK_LT(std::abs(found.at(field.key()).get<double>() / field.value().get<double>() - 1), 1e-6);
      } else {
        CHECK_EQ(found.at(field.key()).dump(), field.value().dump());
      }
    }
  }
}

}  // namespace hullscope::testing
