#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/result.hpp"

// The one way out for results. docs/formats.md describes what each format holds.
namespace hullscope {

struct ResultFormat {
  /// It is also the file's extension.
  std::string_view name;
  std::string_view title;
  std::string_view media_type;
};

/// The formats that can hold a result of the problem.
std::vector<ResultFormat> result_formats(Problem problem);

/// The input's result as UTF-8 text. Coordinates read back to the same bits.
/// Throws UsageError, listing the names, for a format that is not one of `result_formats`.
std::string write_result(std::string_view format, const Input& input, const Result& result);

/// Throws that UsageError early.
void require_result_format(std::string_view format, Problem problem);

}  // namespace hullscope
