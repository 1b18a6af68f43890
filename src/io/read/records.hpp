#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/read/intake.hpp"

namespace hullscope::reading {

/// One row of a table or element of a list.
struct Record {
  Place at = nullptr;
  /// As written, with their quotes.
  std::vector<std::string_view> cells;
  /// A name that stands before it: the A of "A = (1, 2)".
  std::string_view label;
  /// The cells are those of a comment, after its marker.
  bool comment = false;

  /// The number of cells up to the last that is not empty.
  std::size_t width() const;
  std::size_t numbers() const;
};

/// Rows from any source. Tables, JSON and typed lists differ only in how they find these.
class Records {
 public:
  virtual ~Records() = default;
  virtual void rewind() = 0;
  virtual bool next(Record& record) = 0;
  /// A cell's text, without quotes and escapes.
  virtual std::string spelled(std::string_view cell) const = 0;

  /// The columns' names, where the source holds them apart from its rows.
  std::vector<std::string> names;
  /// Titles and counts may stand above the rows.
  bool has_preamble = false;
  /// A cell can be left out without moving those after it.
  bool keeps_columns = true;
  bool may_hold_commas = true;
};

/// The first rows that are no comments, enough to judge a table by.
std::vector<Record> sample_of(Records& records);

/// The commonest number of cells among rows with two numbers or more, or 0.
std::size_t usual_cell_count(const std::vector<Record>& sample);

/// What stands above the data.
struct Preamble {
  /// The header's names, if there is one.
  std::vector<std::string> names;
  /// The header names coordinates, or the columns that the options ask for.
  bool telling = false;
  /// The rows of the sample that come before the data.
  std::size_t rows = 0;
  /// A leading count of the rows, and Qhull's dimension before it.
  std::string_view count, dimension;
  Tally titles;
};

Preamble read_preamble(const Intake& intake, Records& records, const std::vector<Record>& sample);

/// Finds the header and the columns, and reads all rows.
void read_records(Intake& intake, Records& records);

}  // namespace hullscope::reading
