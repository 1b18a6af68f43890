#include "hullscope/schemes/parallel.hpp"

#ifndef __EMSCRIPTEN__
#include <algorithm>
#include <future>
#include <thread>
#include <vector>
#endif

namespace hullscope {

#ifdef __EMSCRIPTEN__

unsigned useful_threads(unsigned /*threads*/, std::size_t /*items*/, std::size_t /*least_share*/) {
  return 1;
}

void in_parallel(unsigned parts, const std::function<void(unsigned)>& work) {
  for (unsigned part = 0; part < parts; ++part) work(part);
}

#else

unsigned useful_threads(unsigned threads, std::size_t items, std::size_t least_share) {
  if (threads == 0) threads = std::thread::hardware_concurrency();
  return static_cast<unsigned>(std::max<std::size_t>(1, std::min<std::size_t>(threads, items / least_share)));
}

// The futures' destructors wait, so no part outlives an exception.
void in_parallel(unsigned parts, const std::function<void(unsigned)>& work) {
  std::vector<std::future<void> > others;
  for (unsigned part = 1; part < parts; ++part) {
    others.push_back(std::async(std::launch::async | std::launch::deferred, std::cref(work), part));
  }
  if (parts > 0) work(0);
  for (std::future<void>& other : others) other.get();
}

#endif

}  // namespace hullscope
