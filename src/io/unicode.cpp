#include "io/unicode.hpp"

#include <array>

namespace hullscope {

char32_t take_character(std::string_view& utf8) {
  const auto lead = static_cast<unsigned char>(utf8.front());
  utf8.remove_prefix(1);
  if (lead < 0x80) return lead;
  const std::size_t more = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
  if (lead < 0xc2 || lead > 0xf4 || utf8.size() < more) return bad_character;
  char32_t character = lead & (0x3f >> more);
  for (const char next : utf8.substr(0, more)) {
    if ((next & 0xc0) != 0x80) return bad_character;
    character = character << 6 | (next & 0x3f);
  }
  constexpr std::array<char32_t, 4> least{0, 0x80, 0x800, 0x10000};
  const bool surrogate = character >= 0xd800 && character < 0xe000;
  if (character < least[more] || character > 0x10ffff || surrogate) return bad_character;
  utf8.remove_prefix(more);
  return character;
}

void append_character(std::string& utf8, char32_t character) {
  int more = character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
  utf8 += static_cast<char>(more == 0 ? character : (0xff80 >> more) | character >> (6 * more));
  while (more-- > 0) utf8 += static_cast<char>(0x80 | ((character >> (6 * more)) & 0x3f));
}

std::string printable(std::string_view bytes) {
  std::string line;
  while (!bytes.empty()) {
    const char32_t character = take_character(bytes);
    const bool control = character < 0x20 || (character >= 0x7f && character < 0xa0);
    // XML forbids U+FFFE and U+FFFF.
    const bool bad = character == bad_character || character == 0xfffe || character == 0xffff;
    append_character(line, control ? U' ' : bad ? U'\ufffd' : character);
  }
  return line;
}

std::string shortened(std::string_view utf8, std::size_t most) {
  std::string_view rest = utf8;
  for (std::size_t count = 1; count < most && !rest.empty(); ++count) take_character(rest);
  const std::string_view kept = utf8.substr(0, utf8.size() - rest.size());
  if (!rest.empty()) take_character(rest);
  return rest.empty() ? std::string(utf8) : std::string(kept) + "…";
}

}  // namespace hullscope
