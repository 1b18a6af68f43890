#pragma once

#include <string>
#include <string_view>

namespace hullscope {

/// What `take_character` returns for a byte that begins no valid UTF-8 sequence.
inline constexpr char32_t bad_character = 0xffffffff;

/// Removes the first character, or one bad byte, from text that is not empty.
char32_t take_character(std::string_view& utf8);

void append_character(std::string& utf8, char32_t character);

/// One line of valid UTF-8: control characters become blanks, and bad bytes U+FFFD.
std::string printable(std::string_view bytes);

/// At most `most` characters, of which the last is … if any were cut.
std::string shortened(std::string_view utf8, std::size_t most);

}  // namespace hullscope
