#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "io/problem.hpp"
#include "io/result.hpp"
#include "scene/story.hpp"

namespace hullscope {

/// Values by key. A key that is missing has its default.
using Options = std::map<std::string, std::string, std::less<>>;

/// A setting: `--set key=value` in the command, `key=value` in a link, and a field in the page.
struct Option {
  std::string_view key;
  std::string_view label;
  std::string_view help;
  std::string_view fallback;
  /// The values that it takes; {"off", "on"} makes a switch. With none, `fault` decides.
  std::vector<std::string_view> choices;
  /// Why a value is not taken, or "".
  std::string (*fault)(std::string_view value) = nullptr;
  /// It describes the present input, so it is dropped when another is loaded.
  bool bound_to_input = false;
};

/// What an algorithm is run on. All options are present and valid.
struct Task {
  const Input& input;
  const Options& options;
  TestCounter& counter;

  const std::string& option(std::string_view key) const { return options.find(key)->second; }
};

/// An input worth loading: generated, or given as plain rows when the recipe has no name.
struct Example {
  std::string_view title;
  Recipe recipe;
  std::string_view rows;
  Options options;
};

struct LegendEntry {
  Role role;
  std::string_view meaning;
};

/// One change that the user made in the page.
struct Edit {
  enum class Kind { add, move, remove } kind;
  Index item;
};

/// An entry of the catalogue.
struct Algorithm {
  Problem problem;
  std::string_view name;
  std::string_view title;
  std::string_view bound;
  /// The idea, in two or three sentences. The first step shows it.
  std::string_view summary;
  std::string_view source;
  std::vector<Option> options;
  Result (*solve)(const Task& task) = nullptr;
  /// The bound under these complete options, if they can change it. It is empty where none is stated.
  std::string_view (*bound_with)(const Options& options) = nullptr;
  /// It takes only items of the problem's plain shape.
  bool plain_only = false;

  // The lesson. `auto` alone has none.
  /// Runs the same code as `solve` under a lesson. The first step and the last, which shows the result on
  /// the listing's last line, are added around it.
  Result (*teach)(const Task& task, Story& story) = nullptr;
  const Listing* listing = nullptr;
  /// Every role that the lesson uses.
  std::vector<LegendEntry> legend;
  /// The first is what the page opens with. Include a best and a worst case.
  std::vector<Example> examples;
  /// For a structure that is updated: notes an edit in the options, so that the lesson can show it.
  void (*note_edit)(const Input& before, const Edit& edit, Options& options) = nullptr;
  /// Its lesson poses questions when the story is `asking`.
  bool asks = false;
  /// The shared suite gives it no more items than this.
  Index practical_size = no_index;
};

/// Whether the algorithm takes every shape in the input.
bool accepts(const Algorithm& algorithm, const Input& input);

}  // namespace hullscope
