#pragma once

#include <functional>
#include <string>
#include <vector>

#include "lessons/catalogue.hpp"
#include "lessons/run.hpp"

// What the shared suite needs to know of a problem. Each problem registers one, from its own folder.
namespace hullscope::testing {

struct Case {
  std::string name;
  Input input;
};

struct ProblemSuite {
  Problem problem;
  /// Hand-made degenerate inputs and seeded ones, small enough for the oracle.
  std::vector<Case> (*cases)();
  /// The result by a method that shares no code with the library. It gets all of the algorithm's options.
  Result (*oracle)(const Input& input, const Options& options);
  /// The options that the result depends on.
  std::vector<std::string> result_options;
  /// Why the frame does not show the result, or "".
  std::string (*picture_fault)(const Input& input, const Result& result, const Timeline& timeline,
                               const Frame& frame);
  /// Why a result is not the oracle's, or "". Null demands equality.
  std::string (*result_fault)(const Input& input, const Result& found, const Result& expected) = nullptr;
};

/// Returns true, so that it can initialise a static.
bool register_suite(ProblemSuite suite) noexcept;

/// Throws std::out_of_range for a problem without one.
const ProblemSuite& suite_of(Problem problem);

/// The defaults, each choice of each option alone, and the options of each example.
std::vector<Options> option_sets(const Algorithm& algorithm);

/// Every generator of the problem at each size, with two seeds.
std::vector<Case> generated_cases(Problem problem, const std::vector<Index>& sizes);

/// `count` inputs of up to `most_items` plain rows whose values provoke ties and rounding: tiny grids,
/// scaled from subnormal to 1e308, shifted far from the origin, nudged by single ulps, and of mixed scales.
std::vector<Case> nasty_cases(Problem problem, int count, Index most_items);

/// Rows in the link's layout: "0,0;4,1".
Case typed_case(Problem problem, std::string name, std::string_view rows);

/// The tests that an algorithm makes on an input.
std::uint64_t tests_of(std::string_view algorithm, const Input& input, const Options& options = {});

/// The characters of the text that the page's font lacks.
std::string missing_glyphs(std::string_view words);

/// The contents of a file, named from the project's root, or "" if there is none.
std::string project_file(const std::string& path);

}  // namespace hullscope::testing
