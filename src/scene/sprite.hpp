#pragma once

#include <string>
#include <vector>

#include "scene/picture.hpp"

namespace hullscope {

/// A mark projected to the screen, at one moment of the transition between two steps.
struct Sprite {
  MarkId id;
  Form form;
  Pane pane;
  Role role;
  Index tag;
  Look look;
  std::vector<Seen> points;
  const std::string* label;
};

/// The sprites of all marks that are in the shot's frame or are fading out of the one before.
std::vector<Sprite> sprites_of(const Shot& shot, const Panes& panes);

}  // namespace hullscope
