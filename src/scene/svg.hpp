#pragma once

#include <string>
#include <string_view>

#include "scene/picture.hpp"

namespace hullscope {

/// The shot as an SVG document the size of its box. `description` becomes the document's title.
std::string picture_svg(const Shot& shot, const std::string& description);

/// A small sample of a style's line and marker, to stand in HTML.
std::string swatch_svg(const Theme& theme, Style style);

/// Any bytes as one line of an element's text in XML or HTML.
std::string xml_escaped(std::string_view words);

}  // namespace hullscope
