#include "io/read/words.hpp"

#include <algorithm>
#include <array>

#include "io/text.hpp"
#include "io/unicode.hpp"

namespace hullscope::reading {
namespace {

char lowered(char c) { return is_letter(c) ? static_cast<char>(c | 0x20) : c; }

// The cell with a point for its decimal mark and _ for each separator of thousands, or "" if it is no number.
std::string plain_spelling(std::string_view cell, char decimal_mark) {
  std::string spelling;
  while (!cell.empty()) {
    const char32_t c = take_character(cell);
    if (c == static_cast<char32_t>(decimal_mark)) {
      spelling += '.';
    } else if (c == '.' || c == ',' || c == '\'' || c == U'’' || c == 0xa0 || c == 0x2009 || c == 0x202f) {
      spelling += '_';
    } else if (c == U'−' || c == U'–') {
      spelling += '-';
    } else if (c < 0x80 && c != '_') {
      spelling += static_cast<char>(c);
    } else if (c != U'°' || !cell.empty()) {
      return "";
    }
  }
  return spelling;
}

bool has_groups_of_three(std::string_view spelling) {
  const std::size_t end = std::min(spelling.find_first_of(".eE"), spelling.size());
  if (holds(spelling.substr(end), '_')) return false;
  std::string_view whole = spelling.substr(0, end);
  if (whole.starts_with('-') || whole.starts_with('+')) whole.remove_prefix(1);
  for (std::size_t i = 0; i < whole.size(); ++i) {
    if ((whole[i] == '_') != ((whole.size() - i) % 4 == 0)) return false;
  }
  return whole.front() != '0' && whole.front() != '_';
}

}  // namespace

std::string_view trimmed(std::string_view words) {
  while (!words.empty() && is_space(words.front())) words.remove_prefix(1);
  while (!words.empty() && is_space(words.back())) words.remove_suffix(1);
  return words;
}

std::string lower_case(std::string_view words) {
  std::string lower(words);
  for (char& c : lower) c = lowered(c);
  return lower;
}

bool is_among(std::string_view word, std::string_view list) {
  const auto same = [](char a, char b) { return lowered(a) == b; };
  while (!list.empty()) {
    const std::string_view entry = take_word(list);
    if (std::equal(word.begin(), word.end(), entry.begin(), entry.end(), same)) return true;
  }
  return false;
}

std::string_view take_line(std::string_view& rest) {
  const std::string_view line =
      rest.substr(0, std::find_if(rest.begin(), rest.end(), is_line_end) - rest.begin());
  rest.remove_prefix(line.size());
  rest.remove_prefix(rest.starts_with("\r\n") ? 2 : rest.empty() ? 0 : 1);
  return line;
}

std::string_view take_statement(std::string_view& rest) {
  while (!rest.empty()) {
    const std::string_view line = take_line(rest);
    const std::string_view statement = trimmed(line.substr(0, line.find('#')));
    if (!statement.empty()) return statement;
  }
  return rest;
}

std::string_view take_word(std::string_view& rest) {
  while (!rest.empty() && is_space(rest.front())) rest.remove_prefix(1);
  const std::string_view word =
      rest.substr(0, std::find_if(rest.begin(), rest.end(), is_space) - rest.begin());
  rest.remove_prefix(word.size());
  return word;
}

std::string_view bare(std::string_view cell) {
  if (cell.size() >= 2 && (cell.front() == '"' || cell.front() == '\'') && cell.back() == cell.front()) {
    cell = cell.substr(1, cell.size() - 2);
  }
  constexpr std::array<std::string_view, 3> unseen{"\u00a0", "\u200b", "\ufeff"};
  for (const std::string_view space : unseen) {
    cell = trimmed(cell);
    while (cell.starts_with(space)) cell.remove_prefix(space.size());
    while (cell.ends_with(space)) cell.remove_suffix(space.size());
  }
  return trimmed(cell);
}

std::optional<double> cell_number(std::string_view cell, char decimal_mark) {
  if (decimal_mark == '.') {
    if (const std::optional<double> value = parse_double(cell)) return value;
  }
  std::string spelling = plain_spelling(bare(cell), decimal_mark);
  // "1," is a number and a separator.
  if (cell.ends_with(',') || (holds(spelling, '_') && !has_groups_of_three(spelling))) return std::nullopt;
  std::erase(spelling, '_');
  return parse_double(spelling);
}

bool is_number(std::string_view cell) { return cell_number(cell, '.') || cell_number(cell, ','); }

bool is_missing(std::string_view cell) {
  cell = bare(cell);
  return cell.empty() || is_among(cell, "na n/a #n/a <na> null none nil \\n - ? .");
}

bool is_run_of_numbers(std::string_view cell) {
  return cell.find_first_not_of("0123456789+-.eE,;| \t") == std::string_view::npos &&
         cell.find_first_of(",;| \t") != std::string_view::npos &&
         std::any_of(cell.begin(), cell.end(), is_digit) && !is_number(cell);
}

}  // namespace hullscope::reading
