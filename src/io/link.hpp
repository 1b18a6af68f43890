#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/problem.hpp"
#include "io/unfolding.hpp"

namespace hullscope {

enum class ThemeChoice : std::uint8_t { system, light, dark };

struct StepRange {
  std::size_t first = 0, last = 0;
  friend bool operator==(const StepRange&, const StepRange&) = default;
};

/// How the page presents a scene.
struct Presentation {
  bool embed = false;
  /// Whether the pseudocode shows. By default it does, except in an embed.
  std::optional<bool> code;
  bool autoplay = false;
  std::optional<StepRange> loop;
  ThemeChoice theme = ThemeChoice::system;
  bool locked = false;
  std::string caption;
  double speed = 1;
  /// How many phases deep Play goes. By default the page chooses by the length of the run.
  std::optional<int> detail;
  /// The stop of the guided tour that this is, from 1, or 0.
  int tour = 0;

  friend bool operator==(const Presentation&, const Presentation&) = default;
};

/// All that a link or a saved scene holds.
struct Scene {
  Input input;
  /// Set while the input is exactly what this makes.
  std::optional<Recipe> recipe;
  /// "" stands for the problem's featured algorithm. The catalogue checks this and the options.
  std::string algorithm;
  std::map<std::string, std::string, std::less<>> options;
  std::size_t step = 0;
  /// Empty for the fitted view. See `view_numbers`.
  std::vector<double> view;
  Presentation presentation;
  /// What is done with the algorithm and the input, such as "race"; "" is to watch its lesson.
  std::string mode;
  std::map<std::string, std::string, std::less<>> mode_options;
  std::vector<Unfolding> unfolded;

  friend bool operator==(const Scene&, const Scene&) = default;
};

/// Chromium opens no longer URL than 2 MiB.
inline constexpr std::size_t longest_link = 2'000'000;
inline constexpr Index most_link_items = 100'000;
inline constexpr Index most_generated_in_link = 1'000'000;
inline constexpr std::size_t longest_caption = 1000;
inline constexpr std::size_t most_unfoldings = 4;

/// Whether the text is a URL or fragment with a scene in it, and not the name of a file.
bool looks_like_link(std::string_view words);

/// Reads a URL or its fragment, with or without the #. Throws InputError, which says what is wrong.
Scene read_link(std::string_view link);

/// The fragment, without the #. Throws InputError if the input is past the limits of a link.
std::string write_link(const Scene& scene);

/// A saved scene: a heading and the link's fields, without the limits of a link.
std::string scene_file(const Scene& scene);
bool is_scene_file(std::string_view bytes);
Scene read_scene_file(std::string_view bytes, Index item_limit = most_items);

}  // namespace hullscope
