#pragma once

#include <optional>
#include <string>
#include <string_view>

// Small steps through text. What they return points into what they are given, even when it is empty.
namespace hullscope::reading {

inline bool is_line_end(char c) { return c == '\n' || c == '\r'; }
inline bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_letter(char c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }
inline bool holds(std::string_view letters, char c) { return letters.find(c) != std::string_view::npos; }

std::string_view trimmed(std::string_view words);
std::string lower_case(std::string_view words);

/// Whether the word, in any case, is in a list that is in lower case and separated by blanks.
bool is_among(std::string_view word, std::string_view list);

/// Removes a line and its end, of any kind, and returns the line.
std::string_view take_line(std::string_view& rest);

/// Removes lines up to one that holds something before a #, and returns that part. It is "" at the end.
std::string_view take_statement(std::string_view& rest);

/// Removes and returns the next run of characters other than spaces. It is "" at the end.
std::string_view take_word(std::string_view& rest);

/// A cell without its quotes and the spaces, seen or unseen, around it.
std::string_view bare(std::string_view cell);

/// A cell as a number with that decimal mark. The other mark, an apostrophe or a no-break space may
/// separate groups of three digits. A typographic minus and a final degree sign are taken too.
std::optional<double> cell_number(std::string_view cell, char decimal_mark);

/// Whether the cell is a number with either mark.
bool is_number(std::string_view cell);

/// Whether the cell is empty or says so: NA, null.
bool is_missing(std::string_view cell);

/// Whether the cell is several numbers that were not split: "5 2", "5;2".
bool is_run_of_numbers(std::string_view cell);

}  // namespace hullscope::reading
