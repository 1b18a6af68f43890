#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/link.hpp"
#include "io/read/read.hpp"
#include "lessons/algorithm.hpp"

namespace hullscope::cli {

/// Where the input comes from and what to run on it.
struct RunArguments {
  /// A file of data, a scene file, a link, or "-".
  std::string source;
  std::optional<std::string> problem, algorithm;
  std::vector<std::string> settings;
  ReadOptions read;
};

/// What to run. Flags have overruled what a link or scene file says.
struct Job {
  Scene scene;
  /// It came from a link or a scene file, so its step counts.
  bool is_saved = false;
  const Algorithm* algorithm = nullptr;
  std::vector<std::string> notes;
};

/// With no algorithm named, data gets the featured one if it is to be `animated`, and otherwise `auto`.
/// Prints the reader's notes on standard error. A ReadQuestion becomes an InputError that names the flags.
Job load_job(const RunArguments& run, bool animated);

}  // namespace hullscope::cli
