#pragma once

#include <string>
#include <vector>

#include "scene/sprite.hpp"

namespace hullscope {

/// About how wide a label is drawn.
float label_width(const std::string& words);

/// Writes the pane's captions, labels and item names where they cover no marker or other label, most
/// important first. A label with no room is left out, as are the names of idle items in a crowd.
void draw_labels(const Shot& shot, const std::vector<Sprite>& sprites, Pane pane, const Box& box,
                 Canvas& canvas);

}  // namespace hullscope
