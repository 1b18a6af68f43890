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

std::string result_text(const Result& result) {
  std::string lines;
  const Json fields = result_fields(result);
  for (const auto& field : fields.items()) {
    const Json& value = field.value();
    lines += field.key() + ":";
    if (value.is_array() && !value.empty() && value.front().is_structured()) {
      for (const Json& row : value) lines += "\n  " + plain_words(row);
    } else {
      lines += " " + (value.empty() ? "none" : plain_words(value));
    }
    lines += '\n';
  }
  return lines;
}

}  // namespace hullscope
