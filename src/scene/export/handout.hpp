#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "scene/theme.hpp"
#include "scene/timeline.hpp"

namespace hullscope {

struct Handout {
  const Timeline& timeline;
  const Theme& theme;
  std::string title, subtitle;
  /// What each role means.
  std::vector<std::pair<Role, std::string_view>> legend;
  /// A step's picture as SVG.
  std::function<std::string(std::size_t step)> figure;
  /// Steps inside more phases than this are left out. By default it is the deepest that keeps the handout
  /// short.
  std::optional<int> depth;
};

/// One self-contained HTML document to print: the pseudocode, the legend, and the steps with their figures
/// and sentences. It has no script, and says what it leaves out.
std::string handout_html(const Handout& handout);

}  // namespace hullscope
