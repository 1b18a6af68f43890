#pragma once

#include <string>

#include "io/read/read.hpp"

// "-" is standard input or output. Both throw InputError with the system's reason.
namespace hullscope::cli {

/// Refuses a file past the limit on bytes before reading it, and a stream as soon as it passes it.
std::string read_file(const std::string& path, const ReadLimits& limits);
void write_file(const std::string& path, const std::string& bytes);

}  // namespace hullscope::cli
