#include "io/rows.hpp"

#include <algorithm>
#include <utility>

#include "io/errors.hpp"
#include "io/text.hpp"

namespace hullscope {
namespace {

constexpr std::string_view row_blanks = " \t";

std::string_view without_leading_blanks(std::string_view rest) {
  return rest.substr(std::min(rest.find_first_not_of(row_blanks), rest.size()));
}

std::optional<ShapeId> shape_named(const ProblemFormat& format, std::string_view word) {
  for (std::size_t id = 0; id < format.shapes.size(); ++id) {
    if (format.shapes[id].word == word) return static_cast<ShapeId>(id);
  }
  return std::nullopt;
}

bool is_shape_word(std::string_view word) {
  return std::any_of(problem_formats().begin(), problem_formats().end(),
                     [&](const auto& format) { return shape_named(format, word).has_value(); });
}

/// Walks over the rows that hold anything, and names the place of a fault.
class RowCursor {
 public:
  RowCursor(std::string_view source, RowLayout layout) : rest_(source), layout_(layout) {
    if (rest_.starts_with("\xEF\xBB\xBF")) rest_.remove_prefix(3);
  }

  bool next() {
    while (!rest_.empty()) {
      const auto ends_row = [&](char c) {
        return layout_ == RowLayout::link ? c == ';' : c == '\n' || c == '\r';
      };
      const auto end =
          static_cast<std::size_t>(std::find_if(rest_.begin(), rest_.end(), ends_row) - rest_.begin());
      const std::string_view row = rest_.substr(0, end);
      rest_.remove_prefix(end);
      rest_.remove_prefix(rest_.starts_with("\r\n") ? 2 : std::min<std::size_t>(1, rest_.size()));
      ++line_;
      parse(without_leading_blanks(row.substr(0, row.find('#'))));
      if (!word.empty() || !values.empty()) return true;
    }
    return false;
  }

  [[noreturn]] void fail(std::string_view cause) const {
    throw InputError(text("{} {}{}", layout_ == RowLayout::link ? "row" : "line", line_, cause));
  }

  std::string_view word;
  std::vector<double> values;

 private:
  void parse(std::string_view row) {
    word = {};
    values.clear();
    char separator = 0;
    while (!row.empty()) {
      const std::string_view field = row.substr(0, row.find_first_of(" \t,;"));
      take(field);
      row = without_leading_blanks(row.substr(field.size()));
      if (row.empty()) break;
      const char found = row.front() == ',' || row.front() == ';' ? row.front() : ' ';
      if (found != ' ') row = without_leading_blanks(row.substr(1));
      if (values.empty()) continue;
      // "1,5 2,5" could be two numbers or four.
      if (separator != 0 && separator != found) {
        fail(": the row mixes separators; use one kind between numbers, and a point for decimals");
      }
      separator = found;
    }
  }

  void take(std::string_view field) {
    if (const auto value = parse_double(field)) {
      values.push_back(*value);
    } else if (word.empty() && values.empty() && is_shape_word(field)) {
      word = field;
    } else if (field.empty()) {
      fail(text(": number {} is missing", values.size() + 1));
    } else if (field.find('\0') != std::string_view::npos) {
      fail(": this is binary or UTF-16 data; save it as UTF-8 text");
    } else {
      fail(text(": {} is not a number; remove it, or begin the line with # to skip it", quote(field)));
    }
  }

  std::string_view rest_;
  RowLayout layout_;
  std::size_t line_ = 0;
};

// A word that only one problem has settles it; otherwise the first row's count does.
Problem infer_problem(std::string_view source, RowLayout layout) {
  for (const ProblemFormat& format : problem_formats()) {
    for (const Shape& shape : format.shapes) {
      if (shape.word == "point" || source.find(shape.word) == std::string_view::npos) continue;
      for (RowCursor row(source, layout); row.next();) {
        if (row.word == shape.word) return format.problem;
      }
    }
  }
  RowCursor row(source, layout);
  if (!row.next()) return Problem::hull2d;
  for (const ProblemFormat& format : problem_formats()) {
    if (format.shapes[plain_shape].fewest_values == row.values.size()) return format.problem;
  }
  row.fail(text(": found {}, but a row is \"x y\", \"x y z\" or \"x1 y1 x2 y2\"",
                counted(row.values.size(), "number")));
}

}  // namespace

Input read_rows(std::string_view source, std::optional<Problem> problem, Index item_limit, RowLayout layout) {
  Input input(problem ? *problem : infer_problem(source, layout));
  const ProblemFormat& format = format_of(input.problem());
  for (RowCursor row(source, layout); row.next();) {
    if (input.size() == item_limit) row.fail(text(": past the limit of {} items", grouped(item_limit)));
    const std::optional<ShapeId> shape = row.word.empty() ? plain_shape : shape_named(format, row.word);
    if (!shape) row.fail(text(": the problem {} has no shape {}", format.name, quote(row.word)));
    if (const std::string fault = item_fault(format.shapes[*shape], row.values); !fault.empty()) {
      row.fail(text(" (item {}): {}", input.size(), fault));
    }
    input.add(*shape, row.values);
  }
  return input;
}

bool has_shape_rows(std::string_view source) {
  const auto is_small_letter = [](char c) { return c >= 'a' && c <= 'z'; };
  bool row_begins = true;
  for (std::size_t at = 0; at < source.size(); ++at) {
    const char c = source[at];
    if (row_begins && is_small_letter(c)) {
      const std::string_view start = source.substr(at, 40);
      const std::size_t end = start.find_first_of(" \t,;");
      const std::size_t next = start.find_first_not_of(" \t,;", end);
      const bool number_follows = next != std::string_view::npos && !is_small_letter(start[next]);
      if (number_follows && is_shape_word(start.substr(0, end))) return true;
    }
    row_begins = c == '\n' || c == '\r' || c == ';' || (row_begins && (c == ' ' || c == '\t'));
  }
  return false;
}

std::string write_rows(const Input& input, RowLayout layout) {
  const bool link = layout == RowLayout::link;
  const std::string_view separator = link ? "," : " ";
  const auto number = [&](double value) {
    std::string digits = text("{}", value);
    // Mail and chat programs turn + into a blank.
    if (link) std::erase(digits, '+');
    return digits;
  };
  std::string rows;
  for (Index i = 0; i < input.size(); ++i) {
    const Item item = input[i];
    if (link && i > 0) rows += ';';
    // Bare disks would read back as points in space. A link names its problem.
    if (item.shape != plain_shape || (!link && input.problem() == Problem::objects))
      rows.append(format_of(input.problem()).shapes[item.shape].word) += separator;
    rows += joined(item.values, number, separator);
    if (!link) rows += '\n';
  }
  return rows;
}

}  // namespace hullscope
