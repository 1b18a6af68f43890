#pragma once

#include <cstddef>

// Watches malloc itself, so that C libraries and operator new are measured alike.
namespace hullscope::bench {

void start_watching_heap();

/// The most bytes held since the start, beyond what was held then.
std::size_t stop_watching_heap();

}  // namespace hullscope::bench
