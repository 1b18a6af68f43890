#pragma once

#include <string>
#include <string_view>

#include "app/session.hpp"

namespace hullscope {

/// What can be taken away as text: "rows" (the input, to edit), "scene", "svg" and "tex" (one step, at this
/// size), "frame" (SVG that follows the action in space), "sentence", "table" (a chart's figures), "handout",
/// or a format of result. Throws InputError or UsageError for what cannot be written.
std::string write_export(const Session& session, std::string_view what, std::size_t step, float width,
                         float height);

}  // namespace hullscope
