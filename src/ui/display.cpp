#include "ui/display.hpp"

#include <GLES3/gl3.h>
#include <GLFW/glfw3.h>
#include <emscripten/val.h>
#include <imgui_impl_opengl3.h>

#include <algorithm>
#include <stdexcept>

namespace hullscope {
namespace {

// Emscripten's GLFW cancels Tab and Backspace for the whole window, and the wheel over the canvas. The page
// feeds input itself, so GLFW is started while listeners cannot be added.
void start_glfw_without_listeners() {
  emscripten::val::module_property("muteListeners")(true);
  glfwInit();
  emscripten::val::module_property("muteListeners")(false);
}

// glfwSetWindowSize would ask for full screen whenever the size is the screen's.
void size_canvas(int width, int height) {
  emscripten::val canvas = emscripten::val::module_property("canvas");
  if (canvas["width"].as<int>() != width) canvas.set("width", width);
  if (canvas["height"].as<int>() != height) canvas.set("height", height);
}

std::string unusual_labels(const Input& input) {
  constexpr std::size_t enough = 20'000;
  std::string all;
  for (const std::string& label : input.labels()) {
    const bool ascii = std::all_of(label.begin(), label.end(), [](char byte) { return (byte & 0x80) == 0; });
    if (!ascii && all.size() < enough) all += label;
  }
  return all;
}

}  // namespace

Display::Display() {
  start_glfw_without_listeners();
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
  glfwWindowHint(GLFW_ALPHA_BITS, 0);
  glfwWindowHint(GLFW_DEPTH_BITS, 0);
  glfwWindowHint(GLFW_STENCIL_BITS, 0);
  window_ = glfwCreateWindow(1, 1, "Hullscope", nullptr, nullptr);
  if (window_ == nullptr) throw std::runtime_error("WebGL 2 is not available");
  glfwMakeContextCurrent(window_);
  ImGui::CreateContext();
  ImGui::GetIO().IniFilename = nullptr;
  ImGui::GetIO().ConfigInputTrickleEventQueue = false;
  ImGui::GetStyle().WindowPadding = {0, 0};
  ImGui::GetStyle().WindowBorderSize = 0;
  ImGui_ImplOpenGL3_Init("#version 300 es");
  crowds_.emplace();
}

Display::~Display() {
  ImGui_ImplOpenGL3_Shutdown();
  ImGui::DestroyContext();
  glfwDestroyWindow(window_);
}

void Display::prepare_fonts(const Session& session, float ratio) {
  std::string extra = font_edition_ == session.edition() ? font_extra_ : unusual_labels(session.input());
  font_edition_ = session.edition();
  if (ratio == font_ratio_ && extra == font_extra_) return;
  const bool first = font_ratio_ == 0;
  font_ratio_ = ratio;
  font_extra_ = std::move(extra);
  fonts_ = load_fonts(std::min(ratio, 4.0F), font_extra_);
  // The first frame makes the first texture.
  if (first) return;
  ImGui_ImplOpenGL3_DestroyFontsTexture();
  ImGui_ImplOpenGL3_CreateFontsTexture();
}

void Display::draw(const App& app, const Layout& layout, const Screen& screen, Pixel mouse,
                   PanelScroll& scroll) {
  crowds_->upload(app.session.player.still().backdrops);
  if (uploading()) return;
  const int width = std::max(1, static_cast<int>(std::lround(screen.width * screen.ratio)));
  const int height = std::max(1, static_cast<int>(std::lround(screen.height * screen.ratio)));
  size_canvas(width, height);
  prepare_fonts(app.session, screen.ratio);

  ImGuiIO& io = ImGui::GetIO();
  // The renderer truncates size × scale, so the size is a hair more than the canvas's.
  io.DisplaySize = {(width + 0.01F) / screen.ratio, (height + 0.01F) / screen.ratio};
  io.DisplayFramebufferScale = {screen.ratio, screen.ratio};
  io.AddMousePosEvent(mouse.x, mouse.y);
  ImGui_ImplOpenGL3_NewFrame();
  // The panel learns where to scroll by being laid out, and is then laid out there.
  for (int pass = 0; pass < 2; ++pass) {
    const float offset = scroll.offset;
    ImGui::NewFrame();
    draw_page(app, layout, fonts_, scroll);
    ImGui::Render();
    if (scroll.offset == offset) break;
  }
  const Colour paper = app.session.theme().paper;
  glClearColor(paper.red, paper.green, paper.blue, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  crowds_->draw(app.session.shot(), screen);
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

}  // namespace hullscope
