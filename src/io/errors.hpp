#pragma once

#include <stdexcept>

namespace hullscope {

/// Data that cannot be read or run. The message names the place and the cause.
struct InputError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// A request for a problem, algorithm, generator or option that does not exist, or for a value that it does
/// not take.
struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

}  // namespace hullscope
