#pragma once

#include <string_view>
#include <vector>

#include "app/app.hpp"

namespace hullscope {

/// The frame that the page has, in logical pixels.
struct Screen {
  float width = 0, height = 0;
  /// Device pixels per logical pixel.
  float ratio = 1;
  /// The pointer is a finger, so targets are larger.
  bool coarse = false;
};

/// Where one command's control is.
struct Placement {
  std::string_view id;
  Box box;
  /// Whether it shows words, or only its icon.
  bool worded = false;
};

/// The fixed panels. One that is not shown has no area.
struct Layout {
  Box header, brand, picture, legend, footer, status, sentence, panel;
  /// The panel is under the stage, and holds the legend too.
  bool folded = false;
  bool small_type = false;
  std::vector<Placement> controls;

  const Placement* control_at(Pixel at) const;
};

inline constexpr float legend_row = 20;
inline constexpr float legend_entry_padding = 50;
inline constexpr float legend_letter = 6.2F;

/// Also tells the app how much room there is, and where its picture goes.
Layout lay_out(App& app, const Screen& screen);

}  // namespace hullscope
