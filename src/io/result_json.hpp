#pragma once

#include <nlohmann/json.hpp>

#include "io/result.hpp"

namespace hullscope {

using Json = nlohmann::ordered_json;

void add_fields(Json& object, const Hull2& hull);
void add_fields(Json& object, const Hull3& hull);
void add_fields(Json& object, const Envelope& envelope);
void add_fields(Json& object, const ObjectHull& hull);

/// An object with the fields of whichever result it is.
Json result_fields(const Result& result);
Json result_fields(const Input& input, const Result& result);

}  // namespace hullscope
