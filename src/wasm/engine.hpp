#pragma once

#include <emscripten/val.h>

#include <memory>
#include <string>

#include "app/layout.hpp"
#include "ui/display.hpp"

namespace hullscope {

/// What the page's TypeScript calls; web/src/engine.ts documents each member. It is one thin layer over App.
class Engine {
 public:
  Engine();

  bool attach();
  void detach() { display_.reset(); }
  void resize(float width, float height, float ratio, bool coarse, bool plain);
  void prefer(bool dark, bool reduced_motion);

  bool uploading() const { return display_ && display_->uploading(); }
  /// Play waits until its step has been drawn.
  bool tick(double seconds) { return uploading() || app_.session.tick(seconds); }
  bool moving() const { return app_.session.moving() || uploading(); }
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

  void open_link(const std::string& link, bool undoable) { app_.session.open_link(link, undoable); }
  void open_file(const emscripten::val& bytes, const std::string& name, const std::string& settings);
  void generate(const std::string& name, const std::string& n, const std::string& h, const std::string& seed);
  void set_option(const std::string& key, const std::string& value) { app_.session.set_option(key, value); }
  emscripten::val take_refusal();

  void begin_transfer();
  emscripten::val job_chunk();
  emscripten::val chunk_room(std::size_t size);
  bool read_reply_chunk();
  void cancel_job() { app_.session.cancel_pending(); }

  emscripten::val link(const std::string& extra_fields) const;
  emscripten::val write(const std::string& what, double step, float width, float height) const;
  std::string played_steps() const;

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
  std::optional<Archive> sending_, receiving_;
  Reply reply_;
  std::string chunk_;
};

}  // namespace hullscope
