#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

namespace hullscope {

/// The decoded `key=value` fields of a fragment. Readers take them out one by one.
class LinkFields {
 public:
  /// Undoes what mail and course platforms do to links: percent-encoding, once or more, and `&amp;`.
  /// Throws InputError for a field with no value, or for data that is given twice.
  explicit LinkFields(std::string_view fragment);

  std::optional<std::string> take(std::string_view key);
  std::string peek(std::string_view key) const;
  bool has(std::string_view key) const { return fields_.find(key) != fields_.end(); }
  const std::map<std::string, std::string, std::less<>>& remaining() const { return fields_; }

 private:
  std::map<std::string, std::string, std::less<>> fields_;
};

/// Escapes all but letters, digits and , ; : . - _
std::string percent_encoded(std::string_view value);

}  // namespace hullscope
