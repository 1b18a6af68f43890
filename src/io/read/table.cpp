#include "io/read/table.hpp"

#include <algorithm>
#include <utility>

#include "io/read/columns.hpp"
#include "io/read/words.hpp"
#include "io/rows.hpp"

namespace hullscope::reading {
namespace {

// The delimiter is judged by this much of the text.
constexpr std::size_t head_bytes = 1 << 17;

// The length of the quoted text at the start, or 0 if its quote is never closed.
std::size_t quoted_length(std::string_view rest) {
  for (std::size_t at = 1; (at = rest.find('"', at)) != std::string_view::npos; at += 2) {
    if (!rest.substr(at + 1).starts_with('"')) return at + 1;
  }
  return 0;
}

// A spreadsheet's errors begin with # too.
bool begins_comment(std::string_view rest) {
  if (!rest.starts_with('#')) return rest.starts_with('%') || rest.starts_with("//");
  const std::string_view start = rest.substr(0, 10);
  return !is_among(start.substr(0, start.find_first_of(",;|\t\r\n ")),
                   "#div/0! #n/a #name? #null! #num! #ref! #value!");
}

bool begins_with_colour(std::string_view rest) {
  return std::min(rest.find_first_not_of("0123456789abcdefABCDEF", 1), rest.size()) == 7;
}

// Rows of one width with numbers in them count most. A header of coordinates settles a tie.
std::size_t delimiter_score(const Intake& intake, std::string_view head, char delimiter) {
  TableRecords records(intake, head, delimiter);
  records.most_cells = SIZE_MAX;
  const std::vector<Record> sample = sample_of(records);
  const std::size_t usual = usual_cell_count(sample);
  std::size_t score = 0;
  bool splits = false, has_header = false;
  for (const Record& row : sample) {
    splits = splits || row.cells.size() > 1;
    if (row.numbers() >= 2) {
      if (row.cells.size() == usual)
        score += std::any_of(row.cells.begin(), row.cells.end(), is_run_of_numbers) ? 3 : 4;
    } else if (score == 0 && !has_header) {
      has_header = is_telling(std::vector<std::string>(row.cells.begin(), row.cells.end()), intake.options);
    }
  }
  return score + (has_header ? 2 : 0) + (splits ? 1 : 0);
}

char likely_delimiter(const Intake& intake, std::string_view head) {
  char best = ' ';
  std::size_t best_score = 0;
  for (const char delimiter : {'\t', ';', '|', ',', ' ', mixed_delimiter}) {
    const char needed = delimiter == mixed_delimiter ? ',' : delimiter;
    if (needed != ' ' && !holds(head, needed)) continue;
    if (needed == ',' && intake.options.decimal == "comma" && !holds(head, '"')) continue;
    const std::size_t score = delimiter_score(intake, head, delimiter);
    // A title's words must not make commas and spaces alike win.
    if (score > best_score + (delimiter == mixed_delimiter ? 2 : 0)) {
      best = delimiter;
      best_score = score;
    }
  }
  return best;
}

char delimiter_named(std::string_view name) {
  return name == "comma"       ? ','
         : name == "semicolon" ? ';'
         : name == "tab"       ? '\t'
         : name == "pipe"      ? '|'
         : name == "space"     ? ' '
                               : mixed_delimiter;
}

// In "1,5 2,5" the commas may be decimal marks, or may pair the ends of a segment.
char settle_spaced_commas(const Intake& intake, std::string_view head) {
  TableRecords records(intake, head, ' ');
  const std::vector<Record> sample = sample_of(records);
  const auto is_pair = [](std::string_view cell) {
    const std::size_t comma = cell.find(',');
    const std::string_view second = cell.substr(comma + 1);
    return comma != std::string_view::npos && parse_double(cell.substr(0, comma)) && parse_whole(second) &&
           (second[0] != '0' || second.size() == 1);
  };
  const auto is_two_pairs = [&](const Record& row) {
    return row.cells.size() == 2 && is_pair(row.cells[0]) && is_pair(row.cells[1]);
  };
  if (sample.empty() || !std::all_of(sample.begin(), sample.end(), is_two_pairs)) return ' ';
  if (intake.options.decimal == "point" || intake.options.problem == Problem::envelope)
    return mixed_delimiter;
  if (!intake.options.decimal.empty() || intake.options.problem) return ' ';
  intake.ask(sample[0].at,
             "the commas may be decimal marks, or may separate numbers as the spaces do. Which is it?",
             {{"Decimal marks: two numbers in a row", "decimal", "comma"},
              {"Separators: four numbers in a row", "delimiter", "mixed"}});
}

// What separates the points of one line such as "0,0; 4,1; 2,5" or "0,0 4,1 2,5", or 0.
char separator_of_one_line(const Intake& intake, std::string_view body) {
  body = trimmed(body);
  if (intake.options.decimal == "comma" || std::any_of(body.begin(), body.end(), is_line_end)) return 0;
  const char row_end = holds(body, ';') ? ';' : ' ';
  TableRecords records(intake, body.substr(0, head_bytes), row_end == ';' ? mixed_delimiter : ',', row_end);
  records.most_cells = SIZE_MAX;
  const std::vector<Record> sample = sample_of(records);
  const auto is_point = [](const Record& row) { return row.numbers() >= 2; };
  return sample.size() >= 3 && std::all_of(sample.begin(), sample.end(), is_point) ? row_end : '\0';
}

}  // namespace

TableRecords::TableRecords(const Intake& intake, std::string_view body, char delimiter, char row_end)
    : most_cells(intake.options.limits.columns),
      intake_(intake),
      body_(body),
      rest_(body),
      delimiter_(delimiter),
      row_end_(row_end) {
  has_preamble = true;
  keeps_columns = delimiter != ' ' && delimiter != mixed_delimiter;
  may_hold_commas =
      holds(body, ',') && (holds(body, '"') || (delimiter != ',' && delimiter != mixed_delimiter));
}

void TableRecords::rewind() {
  rest_ = body_;
  long_cells = {};
}

bool TableRecords::ends_row(char c) const { return is_line_end(c) || c == row_end_; }

bool TableRecords::ends_cell(char c) const {
  if (ends_row(c)) return true;
  if (keeps_columns) return c == delimiter_;
  return c == ' ' || c == '\t' || (c == ',' && delimiter_ == mixed_delimiter);
}

void TableRecords::skip_padding(std::string_view& rest) const {
  while (!rest.empty() && (rest[0] == ' ' || rest[0] == '\t') && !(keeps_columns && ends_cell(rest[0])))
    rest.remove_prefix(1);
}

// A quote that is not closed at the end of a cell is an ordinary character, as in exports that never quote.
std::string_view TableRecords::take_cell(std::string_view& rest) {
  if (const std::size_t length = rest.starts_with('"') ? quoted_length(rest) : 0; length > 0) {
    const std::string_view cell = rest.substr(0, length);
    std::string_view after = rest.substr(length);
    if (keeps_columns) skip_padding(after);
    if (after.empty() || ends_cell(after[0])) {
      if (std::any_of(cell.begin(), cell.end(), is_line_end)) long_cells.add(cell.data());
      rest = after;
      return cell;
    }
  }
  std::size_t length = 0;
  for (bool first_mark = true; length < rest.size(); ++length) {
    const char c = rest[length];
    if (is_digit(c)) continue;
    if (ends_cell(c)) break;
    if (c == '#' && std::exchange(first_mark, false) && is_number(trimmed(rest.substr(0, length)))) break;
  }
  const std::string_view cell = trimmed(rest.substr(0, length));
  rest.remove_prefix(length);
  return cell;
}

void TableRecords::take_cells(std::string_view& rest, Record& record) {
  while (true) {
    if (record.cells.size() == most_cells)
      intake_.fail(record.at, text("past the limit of {} columns", grouped(most_cells)));
    record.cells.push_back(take_cell(rest));
    skip_padding(rest);
    if (rest.empty() || ends_row(rest[0])) break;
    if (rest[0] == '#' && (keeps_columns || !begins_with_colour(rest.substr(0, 8)))) {
      take_line(rest);
      return;
    }
    if (ends_cell(rest[0])) rest.remove_prefix(1);
    skip_padding(rest);
  }
  if (!rest.empty()) rest.remove_prefix(1);
}

bool TableRecords::next(Record& record) {
  while (!rest_.empty()) {
    skip_padding(rest_);
    record.at = rest_.data();
    record.cells.clear();
    record.comment = begins_comment(rest_);
    if (record.comment) {
      std::string_view line = take_line(rest_).substr(0, most_cells - 1);
      line.remove_prefix(std::min(line.find_first_not_of("#%/ "), line.size()));
      take_cells(line, record);
    } else {
      take_cells(rest_, record);
    }
    if ((!record.cells[0].empty() && is_digit(record.cells[0].back())) || record.width() > 0) return true;
  }
  return false;
}

std::string TableRecords::spelled(std::string_view cell) const {
  const bool quoted = cell.starts_with('"');
  const std::string_view inside = bare(cell);
  std::string words;
  for (std::size_t i = 0; i < inside.size(); ++i) {
    words += inside[i];
    if (quoted && inside.substr(i).starts_with("\"\"")) ++i;
  }
  return words;
}

void read_table(Intake& intake, std::string_view body) {
  char delimiter = intake.options.delimiter.empty() ? '\0' : delimiter_named(intake.options.delimiter);
  std::string_view after_first = body;
  // Excel's own hint.
  if (const std::string_view first = bare(take_line(after_first));
      first.size() == 5 && first.starts_with("sep=") && holds(",;|", first[4])) {
    if (delimiter == 0) delimiter = first[4];
    body = after_first;
  }
  const char row_end = delimiter == 0 ? separator_of_one_line(intake, body) : '\0';
  const std::string_view head = body.substr(0, head_bytes);
  if (row_end != 0) {
    delimiter = row_end == ';' ? mixed_delimiter : ',';
    intake.note("Read the line as a list of items.");
  } else if (delimiter == 0) {
    delimiter = likely_delimiter(intake, head);
    if (delimiter == ' ') delimiter = settle_spaced_commas(intake, head);
    if (delimiter == mixed_delimiter) intake.note("Read both commas and spaces as separators.");
  }
  TableRecords records(intake, body, delimiter, row_end == 0 ? '\n' : row_end);
  if (has_shape_rows(body) && read_preamble(intake, records, sample_of(records)).names.empty()) {
    // Blank lines in place of what was skipped keep the lines' numbers.
    const std::string rows = std::string(intake.line_of(body.data()) - 1, '\n').append(body);
    const RowLayout layout = row_end == ';' ? RowLayout::link : RowLayout::lines;
    intake.loaded.input = read_rows(layout == RowLayout::link ? trimmed(body) : rows, intake.options.problem,
                                    intake.options.limits.items, layout);
    return;
  }
  read_records(intake, records);
  intake.note(records.long_cells, "Found", "quoted cell", " of several lines");
}

}  // namespace hullscope::reading
