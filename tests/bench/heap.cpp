#include "heap.hpp"

#include <malloc.h>

#include <atomic>
#include <cstdlib>

// glibc lets a program replace its allocator, and keeps its own under these names.
extern "C" {
void* __libc_malloc(std::size_t);
void* __libc_calloc(std::size_t, std::size_t);
void* __libc_realloc(void*, std::size_t);
void* __libc_memalign(std::size_t, std::size_t);
void __libc_free(void*);
}

namespace hullscope::bench {
namespace {

std::atomic<bool> watching;
std::atomic<std::ptrdiff_t> held, peak;

void* gained(void* block) {
  if (!watching) return block;
  const std::ptrdiff_t now = held += malloc_usable_size(block);
  for (std::ptrdiff_t most = peak; now > most && !peak.compare_exchange_weak(most, now);) continue;
  return block;
}

void* lost(void* block) {
  if (watching) held -= malloc_usable_size(block);
  return block;
}

}  // namespace

void start_watching_heap() {
  held = peak = 0;
  watching = true;
}

std::size_t stop_watching_heap() {
  watching = false;
  return peak;
}

extern "C" {
void* malloc(std::size_t size) noexcept { return gained(__libc_malloc(size)); }
void* calloc(std::size_t count, std::size_t size) noexcept { return gained(__libc_calloc(count, size)); }
void* realloc(void* block, std::size_t size) noexcept { return gained(__libc_realloc(lost(block), size)); }
void* aligned_alloc(std::size_t step, std::size_t size) noexcept {
  return gained(__libc_memalign(step, size));
}
void free(void* block) noexcept { __libc_free(lost(block)); }
}

}  // namespace hullscope::bench
