#pragma once

#include <imgui.h>

#include <string>

namespace hullscope {

struct Fonts {
  ImFont* small = nullptr;
  ImFont* body = nullptr;
  ImFont* large = nullptr;
  ImFont* strong = nullptr;
  ImFont* title = nullptr;
};

/// Rebuilds ImGui's atlas at the screen's density. `extra` is UTF-8 text, such as users' labels, whose
/// characters the bundled fonts may lack; the browser draws those from the system's fonts.
Fonts load_fonts(float ratio, const std::string& extra);

}  // namespace hullscope
