#pragma once

#include <optional>
#include <string>

#include "lessons/algorithm.hpp"
#include "scene/camera.hpp"
#include "scene/theme.hpp"

// Figures to take away. The command and the page both make them here, so that they are the same.
namespace hullscope {

/// A recorded run, and how to look at it.
struct Figures {
  const Algorithm& algorithm;
  const Timeline& timeline;
  View view;
  /// In space: turn to the direction from which each step is best seen.
  bool follows_action = false;
  const Theme& theme = light_theme();
  float width = 900, height = 600;
};

// A step past the end means the end.
std::string figure_svg(const Figures& figures, std::size_t step);
/// Throws InputError for a picture that is too large for TeX.
std::string figure_tikz(const Figures& figures, std::size_t step);

/// The whole run as HTML to print. Its figures have a size of their own.
std::string figures_handout(const Figures& figures, std::optional<int> depth = {});

}  // namespace hullscope
