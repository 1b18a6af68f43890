#pragma once

#include <string>

#include "scene/picture.hpp"

namespace hullscope {

/// The shot as an SVG document the size of its box. `description` becomes the document's title.
std::string picture_svg(const Shot& shot, const std::string& description);

}  // namespace hullscope
