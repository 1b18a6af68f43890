#pragma once

#include <string>

#include "ui/crowd_layer.hpp"
#include "ui/panels.hpp"

struct GLFWwindow;

namespace hullscope {

/// The GLFW window, its WebGL 2 context and ImGui's renderer. It holds none of the page's state, so it can
/// be destroyed when the context is lost or the page is out of sight, and made again.
class Display {
 public:
  /// Throws std::runtime_error if the browser gives no WebGL 2 context.
  Display();
  ~Display();
  Display(const Display&) = delete;
  Display& operator=(const Display&) = delete;

  void draw(const App& app, const Layout& layout, const Screen& screen, Pixel mouse, PanelScroll& scroll);
  /// A large crowd is still on its way to the GPU, so the last `draw` left the picture as it was.
  bool uploading() const { return crowds_->uploading(); }

 private:
  void prepare_fonts(const Session& session, float ratio);

  GLFWwindow* window_ = nullptr;
  std::optional<CrowdLayer> crowds_;
  Fonts fonts_;
  float font_ratio_ = 0;
  std::string font_extra_;
  std::uint32_t font_edition_ = 0;
};

}  // namespace hullscope
