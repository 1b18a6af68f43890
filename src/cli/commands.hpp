#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "cli/source.hpp"
#include "io/problem.hpp"

// Each command returns what it prints or writes its own output, and throws InputError or UsageError.
namespace hullscope::cli {

struct SolveArguments {
  bool json = false, stats = false;
  std::optional<std::uint64_t> budget;
  std::optional<std::string> format;
  std::string output = "-";
};

struct LinkArguments {
  std::optional<std::size_t> step;
  std::string base;
  /// Where to save a scene file instead.
  std::optional<std::string> output;
};

struct FigureArguments {
  std::optional<std::size_t> step;
  std::optional<int> depth;
  std::string output;
  int width = 900, height = 600;
  bool dark = false;
};

inline constexpr std::uint64_t default_budget = 2'000'000'000;

std::string list(bool json);
void solve(const RunArguments& run, const SolveArguments& arguments);
std::string generate(const Recipe& recipe, const std::optional<std::string>& problem);
std::string steps(const RunArguments& run, std::optional<int> depth);
void link(const RunArguments& run, const LinkArguments& arguments);
void figure(const RunArguments& run, const FigureArguments& arguments);

}  // namespace hullscope::cli
