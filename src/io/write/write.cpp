#include "io/write/write.hpp"

#include <array>

#include "io/errors.hpp"
#include "io/problem.hpp"
#include "io/write/writers.hpp"

namespace hullscope {
namespace {

struct Writer {
  ResultFormat format;
  std::string (*write)(const Input& input, const Result& result);
  /// In the order of `Problem`.
  std::array<bool, 4> suits;
};

std::string write_json(const Input& input, const Result& result) {
  return text(R"({{"problem":"{}","n":{},{})"
              "\n",
              format_of(input.problem()).name, input.size(), result_json(input, result).substr(1));
}

constexpr std::array<Writer, 7> writers{{
    {{"csv", "CSV", "text/csv"}, writing::write_csv, {true, true, true, true}},
    {{"json", "JSON", "application/json"}, write_json, {true, true, true, true}},
    {{"geojson", "GeoJSON", "application/geo+json"}, writing::write_geojson, {true, false}},
    {{"wkt", "WKT", "text/plain"}, writing::write_wkt, {true, true}},
    {{"off", "OFF", "text/plain"}, writing::write_off, {true, true}},
    {{"obj", "OBJ", "model/obj"}, writing::write_obj, {true, true}},
    {{"stl", "STL", "model/stl"}, writing::write_stl, {false, true}},
}};

const Writer& writer_named(std::string_view name, Problem problem) {
  for (const Writer& writer : writers) {
    if (writer.format.name == name && writer.suits[static_cast<std::size_t>(problem)]) return writer;
  }
  throw UsageError(
      text("a result of {} cannot be written as {}; its formats are {}", format_of(problem).name, quote(name),
           joined(result_formats(problem), [](const ResultFormat& format) { return format.name; })));
}

}  // namespace

std::vector<ResultFormat> result_formats(Problem problem) {
  std::vector<ResultFormat> formats;
  for (const Writer& writer : writers) {
    if (writer.suits[static_cast<std::size_t>(problem)]) formats.push_back(writer.format);
  }
  return formats;
}

void require_result_format(std::string_view format, Problem problem) { writer_named(format, problem); }

std::string write_result(std::string_view format, const Input& input, const Result& result) {
  return writer_named(format, input.problem()).write(input, result);
}

}  // namespace hullscope
