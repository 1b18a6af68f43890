#pragma once

#include "io/read/records.hpp"

namespace hullscope::reading {

/// The delimiter that stands for commas and spaces alike. A space stands for any run of spaces and tabs.
inline constexpr char mixed_delimiter = 'm';

/// The rows of delimited text. Rows with nothing in them are left out.
class TableRecords : public Records {
 public:
  /// A row ends at the end of a line, and at `row_end`.
  TableRecords(const Intake& intake, std::string_view body, char delimiter, char row_end = '\n');

  void rewind() override;
  bool next(Record& record) override;
  std::string spelled(std::string_view cell) const override;

  /// Quoted cells that hold line ends. A stray quote can make one of several rows.
  Tally long_cells;
  /// Rows with more cells than this are refused.
  std::size_t most_cells;

 private:
  bool ends_row(char c) const;
  bool ends_cell(char c) const;
  void skip_padding(std::string_view& rest) const;
  std::string_view take_cell(std::string_view& rest);
  void take_cells(std::string_view& rest, Record& record);

  const Intake& intake_;
  std::string_view body_, rest_;
  char delimiter_, row_end_;
};

}  // namespace hullscope::reading
