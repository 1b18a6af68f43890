#include "io/read/encoding.hpp"

#include <algorithm>

#include "io/read/words.hpp"
#include "io/unicode.hpp"

namespace hullscope::reading {
namespace {

constexpr std::size_t probe_bytes = 2048;

// Without a byte-order mark, UTF-16 shows by the zero halves of its digits.
std::string_view utf16_order(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE")) return "utf-16le";
  if (bytes.starts_with("\xFE\xFF")) return "utf-16be";
  bytes = bytes.substr(0, probe_bytes);
  std::size_t little = 0, big = 0;
  for (std::size_t i = 0; i + 1 < bytes.size(); i += 2) {
    if (bytes[i] != 0 && bytes[i + 1] == 0) ++little;
    if (bytes[i] == 0 && bytes[i + 1] != 0) ++big;
  }
  return 3 * little > bytes.size() ? "utf-16le" : 3 * big > bytes.size() ? "utf-16be" : "";
}

void decode_utf16(Intake& intake, std::string_view bytes, bool big_endian, std::string& utf8) {
  const auto unit = [&](std::size_t at) -> char32_t {
    const auto first = static_cast<unsigned char>(bytes[at]),
               second = static_cast<unsigned char>(bytes[at + 1]);
    return big_endian ? first << 8 | second : second << 8 | first;
  };
  utf8.reserve(bytes.size() / 2);
  for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
    char32_t character = unit(at);
    if (character >> 10 == 0x36 && at + 3 < bytes.size() && unit(at + 2) >> 10 == 0x37) {
      at += 2;
      character = 0x10000 + ((character & 0x3ff) << 10 | (unit(at) & 0x3ff));
    }
    append_character(utf8, character >> 11 == 0x1b ? U'\ufffd' : character);
  }
  intake.source = utf8;
  if (bytes.size() % 2 != 0)
    intake.fail(utf8.data() + utf8.size(), "the UTF-16 text ends in half a character");
}

char32_t from_windows_1252(unsigned char byte) {
  constexpr std::u16string_view from_0x80 = u"€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";
  return byte >= 0x80 && byte < 0xa0 ? from_0x80[byte - 0x80] : byte;
}

Place first_bad_byte(std::string_view bytes) {
  while (!bytes.empty()) {
    const Place at = bytes.data();
    if ((*at & 0x80) == 0) {
      bytes.remove_prefix(1);
    } else if (take_character(bytes) == bad_character) {
      return at;
    }
  }
  return nullptr;
}

void decode_bytes(Intake& intake, std::string_view bytes, std::string& utf8) {
  const bool all_windows = intake.options.encoding == "windows-1252";
  intake.source = bytes;
  if (!all_windows) {
    const Place bad = first_bad_byte(bytes);
    if (bad == nullptr) return;
    if (intake.options.encoding == "utf-8") intake.fail(bad, quote({bad, 1}) + " is not UTF-8");
    intake.note(
        text("Read bytes that are not UTF-8 as Windows-1252 (the first at {}). If labels look wrong, save "
             "the file as UTF-8.",
             intake.place(bad)));
  }
  utf8.reserve(bytes.size());
  while (!bytes.empty()) {
    const auto byte = static_cast<unsigned char>(bytes.front());
    if (all_windows) bytes.remove_prefix(1);
    const char32_t character = all_windows ? bad_character : take_character(bytes);
    append_character(utf8, character == bad_character ? from_windows_1252(byte) : character);
  }
  intake.source = utf8;
}

}  // namespace

bool looks_like_text(std::string_view bytes) {
  const std::string_view probe = bytes.substr(0, probe_bytes);
  const auto control = [](char c) { return c >= 0 && c < 0x1a && !is_space(c); };
  const auto controls = static_cast<std::size_t>(std::count_if(probe.begin(), probe.end(), control));
  return controls < 3 || 20 * controls < probe.size() || !utf16_order(bytes).empty();
}

void decode(Intake& intake, std::string_view bytes, std::string& storage) {
  using namespace std::string_view_literals;
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) intake.fail(nullptr, "it is UTF-32; save it as UTF-8");
  const std::string_view encoding =
      intake.options.encoding.empty() ? utf16_order(bytes) : intake.options.encoding;
  if (encoding.starts_with("utf-16")) {
    decode_utf16(intake, bytes, encoding == "utf-16be", storage);
  } else {
    decode_bytes(intake, bytes.substr(bytes.starts_with("\ufeff") ? 3 : 0), storage);
  }
  while (intake.source.starts_with("\ufeff")) intake.source.remove_prefix(3);
  // DOS marks the end of a file.
  if (intake.source.ends_with('\x1a')) intake.source.remove_suffix(1);
}

}  // namespace hullscope::reading
