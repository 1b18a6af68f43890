#pragma once

#include <string>

// "-" is standard input or output. Both throw InputError with the system's reason.
namespace hullscope::cli {

std::string read_file(const std::string& path);
void write_file(const std::string& path, const std::string& bytes);

}  // namespace hullscope::cli
