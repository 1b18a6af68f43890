#pragma once

#include "scene/camera.hpp"
#include "scene/still.hpp"
#include "scene/theme.hpp"

namespace hullscope {

/// Where the panes are. One that the run does not use has no area.
struct Panes {
  Box stage, strip, inset;

  Panes(const Timeline& timeline, const Box& whole);
  const Box& operator[](Pane pane) const {
    return pane == Pane::stage ? stage : pane == Pane::strip ? strip : inset;
  }
  /// The part of the strip or inset that its coordinates 0 to 1 cover.
  Box plot(Pane pane) const;
};

/// One moment of a timeline, as someone sees it.
struct Shot {
  const Timeline& timeline;
  const Frame& frame;
  const Theme& theme;
  View view;
  Projection projection;
  Box box;
  /// During a transition: the frame that it started from, and how far it has come, from 0 to 1.
  const Frame* before = nullptr;
  float progress = 1;
  /// Marks with this tag, and this input item, are lit.
  Index lit_tag = no_index;
  Index lit_item = no_index;
  /// A canvas shows an even sample of these, and says so.
  std::span<const Backdrop> backdrops;
  /// In a race these are drawn in place of the frame.
  std::span<const Still> lanes;
};

/// Draws the shot on a background that is already the theme's paper.
void draw_picture(const Shot& shot, Canvas& canvas);

/// The nearest marks to a pixel, within a reach: no_index where there is none.
struct Pick {
  Index item = no_index;
  Index tag = no_index;
};
Pick pick(const Shot& shot, Pixel at, float reach);

}  // namespace hullscope
