#pragma once

#include <map>
#include <optional>

#include "app/editor.hpp"

namespace hullscope {

struct Pointer {
  int id = 0;
  Pixel at;
  bool touch = false;
  /// 0 is the main button, 1 the middle, and 2 the secondary.
  int button = 0;
  bool shift = false;
};

/// Turns presses, drags and pinches on the stage into edits and changes of view.
class Gestures {
 public:
  explicit Gestures(Session& session) : session_(session), editor_(session) {}

  /// What a press on empty stage does: the subject's tools in order, then these.
  std::size_t look_tool() const { return session_.subject().tools.size(); }
  std::size_t erase_tool() const { return look_tool() + 1; }
  std::size_t tool() const;
  void choose_tool(std::size_t tool);

  void press(const Pointer& pointer);
  void move(const Pointer& pointer);
  void release(const Pointer& pointer);
  /// The browser took the pointer away, or the user gave up: nothing of the drag is kept.
  void cancel();
  void zoom(Pixel about, double factor);

  /// Whether a touch there would drag or draw something, so that the page must not scroll.
  bool claims(Pixel at) const;
  /// A CSS cursor.
  std::string_view cursor() const;

 private:
  enum class Action { undecided, look, pan, move, draw, pinch };
  struct Drag {
    Pointer start;
    Action action = Action::undecided;
    Editor::Grip grip;
    Seen origin;
    Input base;
    bool edited = false;
  };

  const Tool* drawing_tool() const;
  Editor::Grip grip_under(const Pointer& pointer) const;
  Action decide(const Drag& drag) const;
  void pinch(const Pointer& pointer, Pixel from);
  void click(const Drag& drag);

  Session& session_;
  Editor editor_;
  std::map<Problem, std::size_t> tools_;
  std::map<int, Pixel> down_;
  std::optional<Drag> drag_;
};

}  // namespace hullscope
