#pragma once

#include <fmt/core.h>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace hullscope {

std::string format_text(fmt::string_view pattern, fmt::format_args arguments);

/// fmt::format, with fmt's implementation compiled once. Doubles print in their shortest exact form.
template <class... Arguments>
std::string text(fmt::format_string<Arguments...> pattern, Arguments&&... arguments) {
  return format_text(pattern, fmt::make_format_args(arguments...));
}

/// "12,345".
std::string grouped(std::uint64_t number);

/// "1 point", "2 points". `plural` is for nouns that do not add an s.
std::string counted(std::uint64_t number, std::string_view noun, std::string_view plural = {});

/// "p₁₂".
std::string subscripted(std::string_view letter, std::uint64_t number);

/// A user's text in quotes for a message: shortened, as valid UTF-8, with unseen characters escaped.
std::string quote(std::string_view raw);

/// The parts between separators, empty ones included.
std::vector<std::string_view> split(std::string_view whole, char separator);

/// "a, b, c", from anything that `word` turns into text.
template <class Range, class Word>
std::string joined(const Range& range, Word word, std::string_view separator = ", ") {
  std::string all;
  bool first = true;
  for (const auto& element : range) {
    if (!first) all += separator;
    all += word(element);
    first = false;
  }
  return all;
}

/// The whole text as a correctly rounded double, which may be NaN or infinite.
std::optional<double> parse_double(std::string_view word);

/// The whole text as decimal digits that fit in 64 bits.
std::optional<std::uint64_t> parse_whole(std::string_view word);

}  // namespace hullscope
