#pragma once

#include <emscripten/val.h>

#include <memory>
#include <string>

#include "app/layout.hpp"
#include "ui/display.hpp"

namespace hullscope {

/// What the page's TypeScript calls; web/src/engine.ts documents each member. No exception leaves it:
/// a member that can fail returns the message, or "".
class Engine {
 public:
  bool attach();
  void detach() { display_.reset(); }
  void resize(float width, float height, float ratio, bool coarse, bool plain);
  void prefer(bool dark, bool reduced_motion);

  bool tick(double seconds) { return app_.session.tick(seconds); }
  bool moving() const { return app_.session.moving(); }
  std::string refresh();
  std::string edition() const;
  std::string picture() const;
  std::string result() const;

  void command(const std::string& id, int value);
  std::string command_for(const std::string& key) const;
  void seek(double step);
  bool pointer(const std::string& kind, int id, float x, float y, bool touch, int button, bool shift);
  bool claims(float x, float y) const;
  bool scroll_panel(float x, float y, float by);
  void zoom(float x, float y, double factor) { app_.gestures.zoom({x, y}, factor); }
  void notify(const std::string& message, bool is_error) { app_.session.notice = {message, is_error}; }

  std::string open_link(const std::string& link, bool undoable);
  std::string open_bytes(const std::string& bytes, const std::string& name, bool same_problem);
  std::string generate(const std::string& name, const std::string& n, const std::string& h,
                       const std::string& seed);
  std::string set_option(const std::string& key, const std::string& value);
  emscripten::val link(const std::string& extra_fields) const;
  std::string rows() const;
  std::string scene_file() const;

 private:
  /// Shows a failure as the notice.
  template <class Action>
  void attempt(Action action);
  void arrange();

  App app_;
  Screen screen_{900, 600};
  bool plain_ = false;
  Layout layout_;
  Pixel mouse_{-1, -1};
  PanelScroll scroll_;
  std::unique_ptr<Display> display_;
};

}  // namespace hullscope
