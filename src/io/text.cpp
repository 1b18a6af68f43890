#define FMT_HEADER_ONLY
// Keeps std::locale out of the page.
#define FMT_STATIC_THOUSANDS_SEPARATOR ','

#include "io/text.hpp"

#include <fast_float/fast_float.h>

#include <charconv>

#include "io/unicode.hpp"

namespace hullscope {

std::string format_text(fmt::string_view pattern, fmt::format_args arguments) {
  return fmt::vformat(pattern, arguments);
}

std::string grouped(std::uint64_t number) {
  return number < 1000 ? std::to_string(number) : text("{},{:03}", grouped(number / 1000), number % 1000);
}

std::string counted(std::uint64_t number, std::string_view noun, std::string_view plural) {
  if (number == 1) return text("1 {}", noun);
  return plural.empty() ? text("{} {}s", grouped(number), noun) : text("{} {}", grouped(number), plural);
}

std::string subscripted(std::string_view letter, std::uint64_t number) {
  std::string name(letter);
  for (const char digit : std::to_string(number)) {
    name += "₀";
    name.back() = static_cast<char>(name.back() + (digit - '0'));
  }
  return name;
}

std::string quote(std::string_view raw) {
  constexpr std::size_t longest = 40;
  std::string shown = "\"";
  for (std::size_t count = 0; count < longest && !raw.empty(); ++count) {
    const std::string_view before = raw;
    const char32_t c = take_character(raw);
    const std::string_view bytes = before.substr(0, before.size() - raw.size());
    const bool unseen = c < 0x20 || (c >= 0x7f && c <= 0xa0) || (c >= 0x2000 && c < 0x2010) ||
                        (c >= 0x2028 && c < 0x2030) || (c >= 0x2060 && c < 0x2070) || c == 0xfeff ||
                        c == 0xfffe || c == 0xffff;
    if (!unseen && c != bad_character) {
      shown += bytes;
      continue;
    }
    for (const char byte : bytes) shown += text("\\x{:02x}", static_cast<unsigned char>(byte));
  }
  return shown + (raw.empty() ? "\"" : "...\"");
}

std::vector<std::string_view> split(std::string_view whole, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t end = 0; (end = whole.find(separator)) != std::string_view::npos;) {
    parts.push_back(whole.substr(0, end));
    whole.remove_prefix(end + 1);
  }
  parts.push_back(whole);
  return parts;
}

std::optional<double> parse_double(std::string_view word) {
  if (word.starts_with('+') && !word.starts_with("+-")) word.remove_prefix(1);
  double value = 0;
  const auto [end, error] = fast_float::from_chars(word.data(), word.data() + word.size(), value);
  if (error == std::errc::invalid_argument || end != word.data() + word.size()) return std::nullopt;
  return value;
}

std::optional<std::uint64_t> parse_whole(std::string_view word) {
  std::uint64_t value = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
  if (error != std::errc() || end != word.data() + word.size()) return std::nullopt;
  return value;
}

}  // namespace hullscope
