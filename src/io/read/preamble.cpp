#include <algorithm>

#include "io/read/columns.hpp"
#include "io/read/records.hpp"
#include "io/read/words.hpp"

namespace hullscope::reading {
namespace {

constexpr std::size_t sample_rows = 200, sample_cells = 100'000;

bool is_all_numbers(const Record& row) {
  const auto number_or_empty = [](std::string_view cell) { return cell.empty() || is_number(cell); };
  return row.numbers() >= 2 && std::all_of(row.cells.begin(), row.cells.end(), number_or_empty);
}

std::vector<std::string> header_names(const Records& records, const Record& row, std::size_t usual) {
  std::vector<std::string> names;
  for (const std::string_view cell : row.cells) {
    // Between spaces, "x (m)" is one name.
    const bool unit =
        !records.keeps_columns && !names.empty() && (cell.starts_with('(') || cell.starts_with('['));
    if (!unit) names.push_back(records.spelled(cell));
  }
  // R leaves its column of row names out of the header.
  if (!records.keeps_columns && names.size() + 1 == usual && row.cells[0].starts_with('"'))
    names.emplace(names.begin());
  return names;
}

// NumPy and gnuplot write the header as the last comment above the data.
Record last_leading_comment(Records& records) {
  Record row, comment;
  records.rewind();
  while (records.next(row) && row.comment) comment = row;
  return comment;
}

// The first row that names the coordinates and is as wide as the data. Failing that, one of another width
// still counts unless it may be a sentence, so that the rows that contradict it are refused.
void find_telling_header(const Intake& intake, Records& records, const std::vector<Record>& sample,
                         Preamble& found) {
  const std::size_t usual = usual_cell_count(sample);
  for (std::size_t i = 0; i < sample.size() && !is_all_numbers(sample[i]); ++i) {
    std::vector<std::string> names = header_names(records, sample[i], usual);
    if (!is_telling(names, intake.options)) continue;
    const bool fits = names.size() == usual || sample[i].width() == usual;
    if (fits || (!found.telling && (records.keeps_columns || are_all_coordinates(names)))) {
      found = {std::move(names), true, i + 1};
    }
    if (fits) return;
  }
  if (found.telling) return;
  const Record comment = last_leading_comment(records);
  if (comment.cells.empty()) return;
  std::vector<std::string> names = header_names(records, comment, usual);
  const bool plain = are_all_coordinates(names) || !intake.options.columns.empty() || records.keeps_columns ||
                     std::none_of(names.begin(), names.end(),
                                  [](const std::string& name) { return is_among(name, "and of in the"); });
  if (plain && names.size() == usual && is_telling(names, intake.options))
    found = {std::move(names), true, 0};
}

bool is_lone_count(const Record& row) { return row.width() == 1 && parse_whole(row.cells[0]); }

// Contests put the count first. Qhull puts the dimension, and perhaps a comment, before that.
std::size_t read_counts(const std::vector<Record>& sample, std::size_t at, Preamble& found) {
  if (at >= sample.size()) return 0;
  const Record& row = sample[at];
  std::string_view first = row.cells[0];
  first = take_word(first);
  const bool qhull = is_among(first, "1 2 3") && !is_all_numbers(row);
  if (qhull && at + 1 < sample.size() && is_lone_count(sample[at + 1])) {
    found.dimension = first;
    found.count = sample[at + 1].cells[0];
    return 2;
  }
  const bool on_one_line =
      first == "3" && row.width() == 2 && parse_whole(row.cells[1]) && usual_cell_count(sample) == 3;
  if (!on_one_line && !is_lone_count(row)) return 0;
  found.count = row.cells[on_one_line ? 1 : 0];
  return 1;
}

// A row that might be data with a slip in it is never taken for a title.
bool is_title(const Record& row, const std::vector<Record>& sample, std::size_t usual) {
  const auto wordy = [](std::string_view cell) {
    return !is_missing(cell) && !is_number(cell) && !is_run_of_numbers(cell);
  };
  if (std::none_of(row.cells.begin(), row.cells.end(), wordy) || 2 * row.numbers() > row.width())
    return false;
  if (row.cells.size() != usual) {
    return row.numbers() < 2 ||
           !(is_number(row.cells[0]) || (is_number(row.cells.back()) && is_number(row.cells.end()[-2])));
  }
  const auto is_data = [&](const Record& other) {
    return &other != &row && other.cells.size() == usual && other.numbers() >= 2;
  };
  const auto data = std::find_if(sample.rbegin(), sample.rend(), is_data);
  if (data == sample.rend()) return row.numbers() == 0;
  for (std::size_t column = 0; column < usual; ++column) {
    if (is_number(row.cells[column]) && is_number(data->cells[column])) return false;
  }
  return true;
}

}  // namespace

std::size_t Record::width() const {
  std::size_t width = cells.size();
  while (width > 0 && bare(cells[width - 1]).empty()) --width;
  return width;
}

std::size_t Record::numbers() const { return std::count_if(cells.begin(), cells.end(), is_number); }

std::vector<Record> sample_of(Records& records) {
  std::vector<Record> sample;
  records.rewind();
  std::size_t cells = 0;
  for (Record row; sample.size() < sample_rows && cells < sample_cells && records.next(row);) {
    if (row.comment) continue;
    sample.push_back(row);
    cells += row.cells.size();
  }
  return sample;
}

std::size_t usual_cell_count(const std::vector<Record>& sample) {
  std::vector<std::size_t> counts;
  for (const Record& row : sample) {
    if (row.numbers() >= 2) counts.push_back(row.cells.size());
  }
  std::size_t usual = 0;
  std::ptrdiff_t most = 0;
  for (const std::size_t count : counts) {
    const std::ptrdiff_t rows = std::count(counts.begin(), counts.end(), count);
    if (rows >= most) usual = count;
    most = std::max(most, rows);
  }
  return usual;
}

Preamble read_preamble(const Intake& intake, Records& records, const std::vector<Record>& sample) {
  Preamble found;
  if (!records.names.empty()) return {records.names, true};
  find_telling_header(intake, records, sample, found);
  if (found.telling) {
    for (std::size_t i = 0; i + 1 < found.rows; ++i) found.titles.add(sample[i].at);
    if (records.has_preamble) found.rows += read_counts(sample, found.rows, found);
    return found;
  }
  const std::size_t usual = usual_cell_count(sample);
  while (found.rows < sample.size()) {
    const Record& row = sample[found.rows];
    const std::size_t counts =
        records.has_preamble && found.count.empty() ? read_counts(sample, found.rows, found) : 0;
    found.rows += counts;
    if (counts > 0) continue;
    // In a chemist's XYZ file, any text may follow the count.
    const bool remark =
        intake.extension == "xyz" && found.rows == 1 && !found.count.empty() && row.cells.size() != usual;
    if (!remark && !is_title(row, sample, usual)) break;
    std::vector<std::string> names = header_names(records, row, usual);
    if (found.names.empty() && names.size() == usual && row.numbers() == 0 && row.width() > 1) {
      found.names = std::move(names);
    } else if (records.has_preamble) {
      found.titles.add(row.at);
    } else {
      break;
    }
    ++found.rows;
  }
  return found;
}

}  // namespace hullscope::reading
