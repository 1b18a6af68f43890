#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "io/read/records.hpp"

namespace hullscope::reading {

/// Which columns hold what, numbered from 0.
struct Columns {
  Problem problem = Problem::hull2d;
  std::vector<std::size_t> coordinates;
  bool geographic = false;
  std::optional<std::size_t> label;
};

/// Whether the names hold a whole set of coordinates, or the columns that the options name.
bool is_telling(const std::vector<std::string>& names, const ReadOptions& options);

bool are_all_coordinates(const std::vector<std::string>& names);

/// Chooses by the options, else by the names, else by which columns of the rows hold numbers.
/// `names` is empty if there is no header. Asks where that leaves several ways.
Columns choose_columns(const Intake& intake, const std::vector<std::string>& names,
                       std::span<const Record> rows);

/// The column's name in quotes, or its number.
std::string column_title(const std::vector<std::string>& names, std::size_t column);

}  // namespace hullscope::reading
