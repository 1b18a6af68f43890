#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/input.hpp"
#include "io/random.hpp"

namespace hullscope {

/// A kind of input row.
struct Shape {
  std::string_view word;     ///< Begins its rows; the plain shape's is optional.
  std::string_view columns;  ///< "x y", for messages and help.
  std::size_t fewest_values, most_values;
  /// Why finite values within those counts are not such a shape, or "". May be null.
  std::string (*fault)(std::span<const double> values) = nullptr;
};

/// A generator's name and arguments: all that a link needs to make the same input again.
struct Recipe {
  std::string name;
  Index n = 0;
  std::optional<Index> hull_size;
  std::uint64_t seed = 1;

  friend bool operator==(const Recipe&, const Recipe&) = default;
};

struct Generator {
  std::string_view name;
  std::string_view title;
  /// Adds exactly `recipe.n` items. Throws UsageError for a hull size that it cannot give.
  /// What it makes for given arguments must never change, since links rely on it.
  void (*make)(const Recipe& recipe, Random& random, Input& input);
  bool takes_hull_size = false;
};

/// What readers, writers and links know of a problem.
struct ProblemFormat {
  Problem problem;
  std::string_view name;
  std::string_view title;
  std::string_view noun;  ///< One input item: "point".
  std::vector<Shape> shapes;
  std::vector<Generator> generators;
};

/// In the order of `Problem`.
const std::vector<ProblemFormat>& problem_formats();

inline const ProblemFormat& format_of(Problem problem) {
  return problem_formats()[static_cast<std::size_t>(problem)];
}

/// Throws UsageError, listing the names, if there is no such problem.
Problem problem_named(std::string_view name);

/// Why the values are not an item of the shape, or "".
std::string item_fault(const Shape& shape, std::span<const double> values);

/// The most items that the command reads or generates.
inline constexpr Index most_items = 20'000'000;

/// Runs the generator of that name: the problem's if one is given, and otherwise the first.
/// Throws UsageError for an unknown name or arguments out of range.
Input generate(const Recipe& recipe, std::optional<Problem> problem = {}, Index item_limit = most_items);

}  // namespace hullscope
