#pragma once

#include <string>
#include <variant>
#include <vector>

#include "hullscope/hullscope.hpp"
#include "io/input.hpp"

namespace hullscope {

/// Its alternatives are in the order of `Problem`.
using Result = std::variant<Hull2, Hull3, Envelope, ObjectHull>;

/// The result's fields as one JSON object. A measure too large for a double is null.
std::string result_json(const Result& result);

/// With the fields that need the input too: `area_km2` for longitude and latitude, and `labels`, the
/// label of each item that the result names.
std::string result_json(const Input& input, const Result& result);

/// The items that the result names, in its own order. An item may come more than once.
std::vector<Index> result_items(const Result& result);

/// The same fields for people: "name: value" lines, with a line for each facet or piece.
std::string result_text(const Input& input, const Result& result);

}  // namespace hullscope
