#pragma once

#include <cstdio>
#include <cstdlib>
#include <string_view>

#include "io/unicode.hpp"

namespace hullscope::fuzzing {

inline void require(bool holds, const char* promise) {
  if (holds) return;
  std::fprintf(stderr, "broken promise: %s\n", promise);
  std::abort();
}

inline void require_readable(std::string_view message) {
  require(!message.empty() && printable(message) == message, "a message is one line of valid UTF-8");
}

}  // namespace hullscope::fuzzing
