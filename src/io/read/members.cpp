#include "io/read/members.hpp"

#include <algorithm>
#include <charconv>
#include <utility>

#include "io/read/words.hpp"
#include "io/unicode.hpp"

namespace hullscope::reading {
namespace {

bool is_opening(char c) { return c == '[' || c == '{' || c == '('; }
bool is_closing(char c) { return c == ']' || c == '}' || c == ')'; }
bool is_quote(char c) { return c == '"' || c == '\''; }
bool is_separator(char c) { return c == ',' || c == ';' || c == '|'; }

std::size_t comment_length(std::string_view rest) {
  if (rest.starts_with("/*")) return std::min(rest.find("*/", 2), rest.size() - 2) + 2;
  return rest.starts_with('#') || rest.starts_with("//") ? take_line(rest).size() : 0;
}

std::size_t string_length(const Intake& intake, std::string_view rest) {
  for (std::size_t at = 1; at < rest.size() && !is_line_end(rest[at]); at += rest[at] == '\\' ? 2 : 1) {
    if (rest[at] == rest[0]) return at + 1;
  }
  intake.fail(rest.data(), "a quote is not closed");
}

std::size_t group_length(const Intake& intake, std::string_view rest) {
  std::string awaited;
  for (std::size_t at = 0; at < rest.size(); ++at) {
    const char c = rest[at];
    if (is_digit(c)) continue;
    if (is_opening(c)) {
      const std::size_t limit = intake.options.limits.nesting;
      if (awaited.size() == limit)
        intake.fail(&rest[at], text("past the limit of {} nested brackets", limit));
      awaited += c == '(' ? ')' : c == '[' ? ']' : '}';
    } else if (is_closing(c)) {
      if (c != awaited.back()) intake.fail(&rest[at], text("found {}, but {} was due", c, awaited.back()));
      awaited.pop_back();
      if (awaited.empty()) return at + 1;
    } else if (c == '"' || (c == '\'' && !is_letter(rest[at - 1]))) {
      at += string_length(intake, rest.substr(at)) - 1;
    } else if (c == '#' || c == '/') {
      at += std::max<std::size_t>(comment_length(rest.substr(at)), 1) - 1;
    }
  }
  intake.fail(rest.data(), text("the {} that opens here is not closed; the text may be cut short", rest[0]));
}

char32_t take_hex_unit(std::string_view& rest) {
  std::uint32_t unit = 0xfffd;
  const std::string_view digits = rest.substr(0, 4);
  std::from_chars(digits.data(), digits.data() + digits.size(), unit, 16);
  rest.remove_prefix(digits.size());
  return unit;
}

}  // namespace

bool is_group(std::string_view value) { return !value.empty() && is_opening(value[0]); }

Members Members::of(const Intake& intake, std::string_view group) {
  if (!is_group(group))
    intake.fail(group.data(), text("found {}, but a list or an object was due", quote(bare(group))));
  return {intake, group.substr(1, group.size() - 2)};
}

void Members::skip_gap() {
  // U+001E begins each text of a JSON sequence.
  while (!rest_.empty()) {
    const std::size_t length = is_space(rest_[0]) || rest_[0] == '\x1e' ? 1
                               : rest_.starts_with("\u00a0")            ? 2
                                                                        : comment_length(rest_);
    if (length == 0) return;
    rest_.remove_prefix(length);
  }
}

std::string_view Members::take_token() {
  std::size_t length = 0;
  if (is_group(rest_)) {
    length = group_length(*intake_, rest_);
  } else if (!rest_.empty() && is_quote(rest_[0])) {
    length = string_length(*intake_, rest_);
  } else {
    const auto ends_word = [](char c) {
      return is_space(c) || is_separator(c) || is_opening(c) || is_closing(c) || c == ':' || c == '=';
    };
    while (length < rest_.size() && (is_digit(rest_[length]) || !ends_word(rest_[length]))) ++length;
    if (length == 0 && !rest_.empty() && !is_separator(rest_[0]))
      intake_->fail(rest_.data(), text("{} is out of place", quote(rest_.substr(0, 1))));
  }
  const std::string_view token = rest_.substr(0, length);
  rest_.remove_prefix(length);
  skip_gap();
  return token;
}

bool Members::next() {
  skip_gap();
  if (rest_.empty()) return false;
  key = {};
  value = take_token();
  if (!is_group(value) && (rest_.starts_with(':') || rest_.starts_with('='))) {
    rest_.remove_prefix(1);
    skip_gap();
    key = std::exchange(value, take_token());
  }
  // A name, or a function such as np.array, may stand before a bracket.
  if (is_group(rest_) && !value.empty() && is_letter(value[0])) {
    if (key.empty()) key = value;
    value = take_token();
  }
  if (!rest_.empty() && is_separator(rest_[0])) rest_.remove_prefix(1);
  return true;
}

bool is_object(const Intake& intake, std::string_view value) {
  if (!value.starts_with('{')) return false;
  Members members = Members::of(intake, value);
  return !members.next() ||
         trimmed(
             value.substr(members.key.empty() ? 0 : members.key.data() + members.key.size() - value.data()))
             .starts_with(':');
}

std::string_view member_named(const Intake& intake, std::string_view object, std::string_view key) {
  for (Members members = Members::of(intake, object); members.next();) {
    if (bare(members.key) == key) return members.value;
  }
  return {};
}

std::string unescaped(std::string_view value) {
  std::string words;
  for (std::string_view rest = bare(value); !rest.empty();) {
    const bool escape = rest[0] == '\\' && rest.size() > 1;
    const char c = rest[escape ? 1 : 0];
    rest.remove_prefix(escape ? 2 : 1);
    if (!escape || c != 'u') {
      words += escape && holds("bfnrt", c) ? ' ' : c;
      continue;
    }
    char32_t character = take_hex_unit(rest);
    if (character >> 10 == 0x36 && rest.starts_with("\\u")) {
      rest.remove_prefix(2);
      character = 0x10000 + ((character & 0x3ff) << 10 | (take_hex_unit(rest) & 0x3ff));
    }
    append_character(words, character);
  }
  return words;
}

}  // namespace hullscope::reading
