#include "io/read/records.hpp"

#include <algorithm>
#include <cmath>

#include "io/read/columns.hpp"
#include "io/read/words.hpp"

namespace hullscope::reading {
namespace {

// "41.5°N" and "2 W".
std::optional<double> compass_number(std::string_view cell, char decimal_mark) {
  cell = bare(cell);
  if (cell.empty() || !is_digit(cell.front()) || !holds("NSEW", cell.back())) return std::nullopt;
  const std::optional<double> degrees = cell_number(cell.substr(0, cell.size() - 1), decimal_mark);
  return degrees && holds("SW", cell.back()) ? -*degrees : degrees;
}

// Whether the first of three numbers or more runs 0, 1, 2, … or 1, 2, 3, …
bool begins_with_row_numbers(const Input& input) {
  if (input.size() < 4 || input[0].values.size() < 3) return false;
  const double first = input[0].values[0];
  for (Index item = 1; item < input.size(); ++item) {
    if (input[item].values[0] != first + item) return false;
  }
  return first == 0 || first == 1;
}

class RecordReader {
 public:
  RecordReader(Intake& intake, Records& records) : intake_(intake), records_(records) {
    const std::vector<Record> sample = sample_of(records);
    preamble_ = read_preamble(intake, records, sample);
    const auto rows = std::span(sample).subspan(preamble_.rows);
    if (rows.empty() && !preamble_.telling && preamble_.titles.count > 0) {
      intake.fail(sample[0].at,
                  text("{} is not a number, and no row holds coordinates", quote(bare(sample[0].cells[0]))));
    }
    columns_ = choose_columns(intake, preamble_.names, rows);
    width_ = !preamble_.names.empty() || rows.empty() ? preamble_.names.size() : rows[0].width();
    intake.begin(columns_.problem, columns_.geographic);
    if (!preamble_.count.empty())
      intake.expect_items(intake.whole_number(preamble_.count), preamble_.count.data());
    choose_decimal_mark();
  }

  void read() {
    Record row, following;
    start();
    for (bool more = next_row(row); more; std::swap(row, following)) {
      more = next_row(following);
      if (!more && rows_ > 0 && is_total(row)) {
        totals_.add(row.at);
      } else {
        take(row);
      }
    }
    check_counts();
    write_notes();
  }

 private:
  void start() {
    records_.rewind();
    Record row;
    for (std::size_t i = 0; i < preamble_.rows; ++i) next_row(row);
    commented_rows_ = {};
  }

  bool next_row(Record& row) {
    while (records_.next(row)) {
      if (!row.comment) return true;
      // It may be a row whose label begins with the marker.
      if (row.cells.size() == width_ && row.numbers() >= 2) commented_rows_.add(row.at);
    }
    return false;
  }

  static std::string_view cell_of(const Record& row, std::size_t column) {
    return column < row.cells.size() ? row.cells[column] : std::string_view();
  }

  // The first coordinate that only one mark explains settles it.
  void choose_decimal_mark() {
    if (intake_.options.decimal == "comma") mark_ = ',';
    if (!intake_.options.decimal.empty() || !records_.may_hold_commas) return;
    std::string_view doubtful;
    start();
    for (Record row; next_row(row);) {
      for (const std::size_t column : columns_.coordinates) {
        const std::string_view cell = cell_of(row, column);
        if (cell.find_first_of(".,") == std::string_view::npos) continue;
        const bool point = cell_number(cell, '.').has_value(), comma = cell_number(cell, ',').has_value();
        if (point != comma) {
          mark_ = point ? '.' : ',';
          return;
        }
        if (point && doubtful.empty() && holds(cell, ',')) doubtful = cell;
      }
    }
    if (doubtful.empty()) return;
    mark_ = ',';
    if (intake_.loaded.input.geographic()) return;
    intake_.ask(
        doubtful.data(),
        text("{} may have a decimal comma or a comma between thousands. Which is it?", quote(bare(doubtful))),
        {{"A decimal comma", "decimal", "comma"}, {"A comma between thousands", "decimal", "point"}});
  }

  bool is_total(const Record& row) const {
    return std::any_of(row.cells.begin(), row.cells.end(), [](std::string_view cell) {
      return is_among(bare(cell), "total totals total: sum summe gesamt");
    });
  }

  // A row of units under the header, the rule of a Markdown table, or the header again.
  bool is_heading(const Record& row) const {
    if (preamble_.names.empty()) return false;
    return std::all_of(columns_.coordinates.begin(), columns_.coordinates.end(), [&](std::size_t column) {
      const std::string_view cell = cell_of(row, column);
      if (is_missing(cell) || is_number(cell)) return false;
      if (rows_ == 0 && headings_.count == 0) return std::none_of(cell.begin(), cell.end(), is_digit);
      return column < preamble_.names.size() && bare(cell) == preamble_.names[column];
    });
  }

  void check_width(const Record& row) {
    if (row.cells.size() == width_) return;
    const std::size_t width = row.width();
    const bool header = !preamble_.names.empty();
    if (width == width_) return;
    if (width < width_ && records_.keeps_columns && (header || row.cells.size() > width_)) {
      if (row.cells.size() < width_) short_rows_.add(row.at);
      return;
    }
    intake_.fail(row.at, text("found {}, but the {} has {}", counted(width, "column"),
                              header ? "header" : "first row", width_));
  }

  [[noreturn]] void refuse_cell(const Record& row, std::size_t column) const {
    const std::string_view cell = cell_of(row, column);
    const std::string title = column_title(preamble_.names, column);
    if (is_missing(cell)) {
      const std::string cause = text("column {} has no number", title);
      if (!intake_.options.missing.empty()) intake_.fail(row.at, cause);
      intake_.ask(row.at, cause + ". Skip such rows?",
                  {{"Skip rows that lack a coordinate", "missing", "skip"}});
    }
    const std::string_view mark = !is_number(cell) ? ""
                                  : mark_ == ','   ? " with a decimal comma, as the others are"
                                                   : " with a decimal point, as the others are";
    intake_.fail(cell.data(), text("{} in column {} is not a number{}", quote(bare(cell)), title, mark));
  }

  // Records from the field often lack coordinates; a table of plain numbers should not.
  bool may_skip(std::size_t missing) const {
    if (!intake_.options.missing.empty()) return intake_.options.missing == "skip";
    return intake_.loaded.input.geographic() ||
           (!preamble_.names.empty() && missing == columns_.coordinates.size());
  }

  void take(const Record& row) {
    values_.clear();
    std::optional<std::size_t> missing, wrong;
    const bool nan_is_missing = may_skip(0);
    for (const std::size_t column : columns_.coordinates) {
      const std::string_view cell = cell_of(row, column);
      std::optional<double> value = cell_number(cell, mark_);
      if (!value && columns_.geographic) value = compass_number(cell, mark_);
      if (value && !(nan_is_missing && std::isnan(*value))) {
        values_.push_back(*value);
        if (records_.may_hold_commas && holds(cell, mark_ == '.' ? ',' : '.')) grouped_.add(row.at);
      } else if (std::optional<std::size_t>& fault = value || is_missing(cell) ? missing : wrong; !fault) {
        fault = column;
      }
    }
    if (wrong && is_heading(row)) return headings_.add(row.at);
    if (wrong) refuse_cell(row, *wrong);
    check_width(row);
    ++rows_;
    if (missing && !may_skip(columns_.coordinates.size() - values_.size())) refuse_cell(row, *missing);
    if (missing) return unplaced_.add(row.at);
    intake_.add(values_, row.at);
    take_label(columns_.label ? cell_of(row, *columns_.label) : row.label);
  }

  void take_label(std::string_view cell) {
    if (cell.empty() || cell == "null" || intake_.options.label == "none") return;
    const std::string label = records_.spelled(cell);
    // Spreadsheets, and our CSV, put an apostrophe before text that looks like a formula.
    const bool guarded = label.size() > 1 && label[0] == '\'' && holds("=+-@", label[1]);
    Input& input = intake_.loaded.input;
    input.set_label(input.size() - 1, std::string_view(label).substr(guarded ? 1 : 0));
  }

  void check_counts() const {
    const std::string_view count = preamble_.count, dimension = preamble_.dimension;
    if (!count.empty() && parse_whole(count) != rows_) {
      const std::size_t line = intake_.line_of(count.data());
      intake_.ask(
          count.data(),
          text("this count says {}, but {} follow. Leave the count out?", count, counted(rows_, "row")),
          {{"Read the rows that are there", "skip", text("{}", line)}});
    }
    // A contest's 1 counts its test cases.
    if (!dimension.empty() && dimension != "1" && rows_ > 0 && parse_whole(dimension) != width_) {
      intake_.fail(dimension.data(), text("this dimension says {}, but the rows have {}", dimension,
                                          counted(width_, "column")));
    }
  }

  void write_notes() {
    const auto title = [&](std::size_t column) { return column_title(preamble_.names, column); };
    const std::size_t unused =
        width_ - std::min(width_, columns_.coordinates.size() + (columns_.label ? 1 : 0));
    const bool geographic = intake_.loaded.input.geographic();
    if (!columns_.coordinates.empty() && (!preamble_.names.empty() || width_ > columns_.coordinates.size())) {
      const std::string_view on_globe =
          intake_.options.coordinates == "latlon" ? "latitude and longitude" : "longitude and latitude";
      intake_.note(text("Read {} from columns {}{}{}.",
                        geographic ? on_globe : format_of(columns_.problem).shapes[plain_shape].columns,
                        joined(columns_.coordinates, title),
                        columns_.label ? ", and labels from " + title(*columns_.label) : "",
                        unused > 0 ? "; left out " + counted(unused, "other column") : ""));
    }
    if (preamble_.names.empty() && intake_.options.columns.empty() &&
        begins_with_row_numbers(intake_.loaded.input)) {
      intake_.note(
          "Read the first column as a coordinate. If it only numbers the rows, add a header such as \"id x "
          "y\".");
    }
    if (mark_ == ',') intake_.note("Read commas as decimal marks.");
    intake_.note(grouped_, "Read", "number",
                 mark_ == ',' ? " with points between thousands" : " with commas between thousands");
    intake_.note(preamble_.titles, "Skipped", "title line");
    intake_.note(headings_, "Skipped", "row", " of units or headings");
    intake_.note(commented_rows_, "Skipped", "row", " marked as a comment");
    intake_.note(totals_, "Skipped", "row", " of totals");
    intake_.note(unplaced_, "Skipped", "row", " without coordinates");
    intake_.note(short_rows_, "Found", "row", " shorter than the header");
  }

  Intake& intake_;
  Records& records_;
  Preamble preamble_;
  Columns columns_;
  std::size_t width_ = 0, rows_ = 0;
  char mark_ = '.';
  std::vector<double> values_;
  Tally headings_, commented_rows_, totals_, unplaced_, short_rows_, grouped_;
};

}  // namespace

void read_records(Intake& intake, Records& records) { RecordReader(intake, records).read(); }

}  // namespace hullscope::reading
