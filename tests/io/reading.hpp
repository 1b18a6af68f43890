#pragma once

#include <cstring>
#include <string>
#include <string_view>

#include "io/read/read.hpp"
#include "io/rows.hpp"
#include "io/text.hpp"

namespace hullscope::testing {

/// All that reading gave, as "hull2d 1,2;3,4 [A,B] | Note. Note.", "fault: …" or "question: … key=value …".
inline std::string outcome_of(std::string_view bytes, const ReadOptions& options = {},
                              std::string_view name = {}) {
  const auto itself = [](const std::string& words) { return words; };
  try {
    const LoadedInput loaded = read_input(bytes, name, options);
    const Input& input = loaded.input;
    return text("{} {}{}{}", input.geographic() ? "globe" : format_of(input.problem()).name,
                write_rows(input, RowLayout::link),
                input.labels().empty() ? "" : " [" + joined(input.labels(), itself, ",") + "]",
                loaded.notes.empty() ? "" : " | " + joined(loaded.notes, itself, " "));
  } catch (const ReadQuestion& question) {
    const auto setting = [](const ReadChoice& choice) { return choice.key + "=" + choice.value; };
    return text("question: {} {}", question.what(), joined(question.choices, setting, " "));
  } catch (const InputError& error) {
    return text("fault: {}", error.what());
  }
}

/// The value's bytes. All supported machines are little-endian.
template <class Number>
std::string bytes_of(Number value, bool big_endian = false) {
  std::string bytes(sizeof value, 0);
  std::memcpy(bytes.data(), &value, sizeof value);
  return big_endian ? std::string(bytes.rbegin(), bytes.rend()) : bytes;
}

inline std::string utf16_of(std::u16string_view words, bool big_endian = false) {
  std::string bytes;
  for (const char16_t unit : words) bytes += bytes_of(unit, big_endian);
  return bytes;
}

}  // namespace hullscope::testing
