#include "hullscope/schemes/parallel.hpp"

#include <vector>

#ifndef __EMSCRIPTEN__
#include <algorithm>
#include <future>
#include <thread>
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

void in_parallel(unsigned parts, TestCounter& counter,
                 const std::function<void(unsigned, TestCounter&)>& work) {
  std::vector<std::uint64_t> tests(parts);
  in_parallel(parts, [&](unsigned part) {
    TestCounter own;
    work(part, part == 0 ? counter : own);
    tests[part] = own.tests();
  });
  for (const std::uint64_t count : tests) counter.count(count);
}

}  // namespace hullscope
