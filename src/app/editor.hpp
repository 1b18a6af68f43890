#pragma once

#include <optional>
#include <string>
#include <vector>

#include "app/session.hpp"

namespace hullscope {

/// Changes single items at places on screen, for both the pointer and the keyboard.
/// New coordinates are rounded to about a pixel in decimal, which keeps links short.
class Editor {
 public:
  explicit Editor(Session& session) : session_(session) {}

  /// A part of an item: one of its handles, or the whole.
  struct Grip {
    Index item = no_index;
    std::optional<std::size_t> handle;
  };

  /// The nearest handle within reach, or else the nearest item.
  Grip grip_at(Pixel at, float reach) const;

  // These preview an edit of `base`, the input before it began, and tell whether it is a valid one.
  // `coarse` snaps to a grid of some 25 pixels, for making collinear points by hand.
  bool preview_add(const Input& base, const Tool& tool, Pixel from, Pixel to, bool coarse);
  bool preview_move(const Input& base, const Grip& grip, Seen origin, Seen by, bool coarse);

  // These are whole edits.
  void add(const Tool& tool, Pixel at);
  void nudge(const Grip& grip, Seen by);
  void remove(Index item);

  /// Where a grip is, for `preview_move`.
  Seen origin_of(const Grip& grip) const;

 private:
  Spot place(Seen seen, bool coarse) const;
  Point2 resolution() const;
  bool valid(ShapeId shape, const std::vector<double>& values) const;

  Session& session_;
};

std::vector<Seen> handles_on_screen(const Session& session, Index item);

/// "p₃: point 1, 2".
std::string describe_item(const Session& session, Index item);

}  // namespace hullscope
