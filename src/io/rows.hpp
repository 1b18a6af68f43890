#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "io/problem.hpp"

namespace hullscope {

/// How rows are laid out: one to a line in files, and "0,0;4,1" in links.
enum class RowLayout { lines, link };

/// Reads plain rows: numbers separated by blanks, commas or semicolons, after an optional shape word.
/// Empty lines and text after # are skipped. With no problem given, the rows tell it, and no rows mean
/// hull2d. Throws InputError with the line and the cause.
Input read_rows(std::string_view source, std::optional<Problem> problem = {}, Index item_limit = most_items,
                RowLayout layout = RowLayout::lines);

/// Whether any row is a shape's word and then a number. The rows end at line ends and semicolons.
bool has_shape_rows(std::string_view source);

/// Rows that read back to the same bits.
std::string write_rows(const Input& input, RowLayout layout = RowLayout::lines);

}  // namespace hullscope
