#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "io/problem.hpp"

// Each command returns what it prints, and throws InputError or UsageError.
namespace hullscope::cli {

/// Where the input comes from and what to run on it.
struct RunArguments {
  std::string file;
  std::optional<std::string> problem, algorithm;
  std::vector<std::string> settings;
};

struct FigureArguments {
  std::optional<std::size_t> step;
  std::string output;
  int width = 900, height = 600;
  bool dark = false;
};

inline constexpr std::uint64_t default_budget = 2'000'000'000;

std::string list(bool json);
std::string solve(const RunArguments& run, bool json, bool stats, std::optional<std::uint64_t> budget);
std::string generate(const Recipe& recipe, const std::optional<std::string>& problem);
std::string steps(const RunArguments& run, std::optional<int> depth);
void figure(const RunArguments& run, const FigureArguments& arguments);

}  // namespace hullscope::cli
