#include "io/globe.hpp"
#include "io/result_json.hpp"
#include "io/text.hpp"

namespace hullscope {
namespace {

std::string plain_words(const Json& value) {
  if (value.is_number_float()) return text("{}", value.get<double>());
  if (value.is_array()) return joined(value, plain_words, " ");
  if (!value.is_object()) return value.dump();
  const auto member = [](const auto& entry) { return entry.key() + " " + plain_words(entry.value()); };
  return joined(value.items(), member);
}

}  // namespace

Json result_fields(const Result& result) {
  Json object = Json::object();
  std::visit([&](const auto& alternative) { add_fields(object, alternative); }, result);
  return object;
}

std::string result_json(const Result& result) { return result_fields(result).dump(); }

std::vector<Index> result_items(const Result& result) {
  if (const auto* hull = std::get_if<Hull2>(&result)) return hull->vertices;
  if (const auto* hull = std::get_if<Hull3>(&result)) return hull->vertices;
  std::vector<Index> items;
  if (const auto* envelope = std::get_if<Envelope>(&result)) {
    for (const Piece& piece : envelope->pieces) items.push_back(piece.index);
  } else {
    for (const Arc& arc : std::get<ObjectHull>(result).arcs) items.push_back(arc.index);
  }
  return items;
}

Json result_fields(const Input& input, const Result& result) {
  Json object = result_fields(result);
  if (input.geographic()) object["area_km2"] = area_km2(input, std::get<Hull2>(result).vertices);
  if (!input.labels().empty()) {
    Json& labels = object["labels"] = Json::array();
    for (const Index item : result_items(result)) labels.push_back(std::string(input.label(item)));
  }
  return object;
}

std::string result_json(const Input& input, const Result& result) {
  return result_fields(input, result).dump();
}

std::string result_text(const Input& input, const Result& result) {
  std::string lines;
  const Json fields = result_fields(input, result);
  for (const auto& field : fields.items()) {
    const Json& value = field.value();
    lines += field.key() + ":";
    if (value.is_array() && !value.empty() && value.front().is_structured()) {
      for (const Json& row : value) lines += "\n  " + plain_words(row);
    } else {
      lines += " " + (value.empty() ? "none" : plain_words(value));
    }
    if (input.geographic() && field.key() == "area")
      lines += " (square degrees, of the coordinates' planar hull)";
    lines += '\n';
  }
  return lines;
}

}  // namespace hullscope
