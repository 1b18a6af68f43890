#pragma once

#include <string>
#include <variant>

#include "hullscope/hullscope.hpp"

namespace hullscope {

/// Its alternatives are in the order of `Problem`.
using Result = std::variant<Hull2, Hull3, Envelope, ObjectHull>;

/// The result's fields as one JSON object. A measure too large for a double is null.
std::string result_json(const Result& result);

/// The same fields for people: "name: value" lines, with a line for each facet or piece.
std::string result_text(const Result& result);

}  // namespace hullscope
