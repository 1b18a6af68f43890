#include "io/link_fields.hpp"

#include <charconv>

#include "io/errors.hpp"
#include "io/text.hpp"

namespace hullscope {
namespace {

constexpr int most_encodings = 3;

// A % that begins no escape stands for itself, as a person typing "100%" means it to.
std::string percent_decoded(std::string_view value) {
  std::string plain;
  for (std::size_t i = 0; i < value.size(); ++i) {
    unsigned byte = 0;
    const char* digits = value.data() + i + 1;
    const bool escape = value[i] == '%' && i + 2 < value.size() &&
                        std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
    plain += escape ? static_cast<char>(byte) : value[i];
    if (escape) i += 2;
  }
  return plain;
}

std::string_view without_entity(std::string_view field) {
  for (const std::string_view entity : {"amp;", "amp%3B", "amp%3b", "#38;"}) {
    while (field.starts_with(entity)) field.remove_prefix(entity.size());
  }
  return field;
}

}  // namespace

LinkFields::LinkFields(std::string_view fragment) {
  std::string whole(fragment);
  for (int i = 0; i < most_encodings && whole.find('=') == std::string::npos; ++i)
    whole = percent_decoded(whole);
  if (whole.starts_with('#')) whole.erase(0, 1);
  for (std::string_view field : split(whole, '&')) {
    field = without_entity(field);
    if (field.empty()) continue;
    const std::size_t equals = field.find('=');
    if (equals == std::string_view::npos) {
      throw InputError(text("{} has no value, so the link was probably cut or mangled", quote(field)));
    }
    const std::string key = percent_decoded(field.substr(0, equals));
    std::string value = percent_decoded(field.substr(equals + 1));
    // Only a caption can hold a real percent sign.
    for (int i = 1; i < most_encodings && key != "caption"; ++i) value = percent_decoded(value);
    if (has(key) && (key == "data" || key == "z" || key == "generate"))
      throw InputError(text("{}= is given twice", key));
    fields_[key] = std::move(value);
  }
}

std::optional<std::string> LinkFields::take(std::string_view key) {
  const auto found = fields_.find(key);
  if (found == fields_.end()) return std::nullopt;
  return std::move(fields_.extract(found).mapped());
}

std::string LinkFields::peek(std::string_view key) const { return has(key) ? fields_.find(key)->second : ""; }

std::string percent_encoded(std::string_view value) {
  std::string encoded;
  for (const char c : value) {
    const bool plain = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ||
                       std::string_view(",;:.-_").find(c) != std::string_view::npos;
    encoded += plain ? std::string(1, c) : text("%{:02X}", static_cast<unsigned char>(c));
  }
  return encoded;
}

}  // namespace hullscope
