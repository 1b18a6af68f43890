#pragma once

#include <cstddef>
#include <functional>

#include "hullscope/kernel/counter.hpp"

// Threads for the `auto` paths. A caller's count is an upper limit, and 0 means one for each core.
// WebAssembly always has one. Results never depend on the count.
namespace hullscope {

/// How many threads to use on `items`, so that each gets at least `least_share` of them. At least 1.
unsigned useful_threads(unsigned threads, std::size_t items, std::size_t least_share);

/// Where share `part` of `parts` nearly equal shares of the items begins. `part` may be `parts`.
inline std::size_t share_start(std::size_t items, unsigned part, unsigned parts) {
  return items / parts * part + (part < items % parts ? part : items % parts);
}

/// Calls work(0), …, work(parts − 1), each on its own thread if the system grants one, and waits for all.
/// If some throw, it throws what the lowest part threw.
void in_parallel(unsigned parts, const std::function<void(unsigned part)>& work);

/// The same for work that counts tests. A TestCounter is not safe to share, so part 0, which runs on the
/// calling thread, gets `counter` itself, and the tests of the others are added to it at the end.
void in_parallel(unsigned parts, TestCounter& counter,
                 const std::function<void(unsigned part, TestCounter&)>& work);

}  // namespace hullscope
