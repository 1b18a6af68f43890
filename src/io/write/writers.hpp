#pragma once

#include <span>
#include <string>

#include "io/result.hpp"
#include "io/text.hpp"

namespace hullscope::writing {

std::string write_csv(const Input& input, const Result& result);
std::string write_geojson(const Input& input, const Result& result);
std::string write_wkt(const Input& input, const Result& result);
std::string write_off(const Input& input, const Result& result);
std::string write_obj(const Input& input, const Result& result);
std::string write_stl(const Input& input, const Result& result);

inline std::string numbers_text(std::span<const double> values, std::string_view separator) {
  return joined(
      values, [](double value) { return text("{}", value); }, separator);
}

}  // namespace hullscope::writing
