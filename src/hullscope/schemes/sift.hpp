#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

#include "hullscope/kernel/shapes.hpp"

// Two ways to drop items that cannot show in a result, before it is computed.
namespace hullscope::schemes {

/// The items that a filter cannot rule out, ascending. The filter learns as it goes:
///
///     filter.start_run(items)   this many items come next
///     filter.admits(item)       false only if the item is hidden; one that is not may hide later ones
///     filter.retains(item)      the same, without learning
///
/// Short runs of items are offered in a scrambled order, so that sorted input teaches it as fast as random
/// input. What it admits is asked about again at the end.
template <class Filter>
std::vector<Index> sift(Index count, Filter& filter) {
  constexpr Index run_length = 32;
  const Index runs = count / run_length + 1;
  auto stride = static_cast<Index>(0.618034 * runs);
  while (std::gcd(stride, runs) != 1) ++stride;
  std::vector<std::uint32_t> admitted(runs);
  for (Index turn = 0, run = 0; turn < runs; ++turn, run = (run + stride) % runs) {
    const Index first = run * run_length;
    const Index length = std::min(run_length, count - first);
    filter.start_run(length);
    for (Index i = 0; i < length; ++i) {
      if (filter.admits(first + i)) admitted[run] |= std::uint32_t{1} << i;
    }
  }
  std::vector<Index> kept;
  for (Index run = 0; run < runs; ++run) {
    Index item = run * run_length;
    for (std::uint32_t bits = admitted[run]; bits != 0; bits >>= 1, ++item) {
      if (bits % 2 == 1 && filter.retains(item)) kept.push_back(item);
    }
  }
  return kept;
}

/// Bounds the memory for ties, which no filter rules out. If over an eighth of all `count` items are left,
/// it replaces batches of them by `shown(batch)`: those that show in the batch's own result, in any order
/// and with repeats. It stops at the first batch that does not shrink to a quarter. `items` stays ascending.
template <class Shown>
void thin_out(std::vector<Index>& items, Index count, Shown shown) {
  constexpr std::size_t batch_size = 512;
  if (items.size() <= count / 8) return;
  std::size_t kept = 0, next = 0;
  for (bool shrinks = true; shrinks && items.size() - next > batch_size; next += batch_size) {
    const std::span<const Index> batch(&items[next], batch_size);
    const std::vector<Index> showing = shown(batch);
    const std::size_t before = kept;
    for (const Index item : batch) {
      if (std::find(showing.begin(), showing.end(), item) != showing.end()) items[kept++] = item;
    }
    shrinks = kept - before <= batch_size / 4;
  }
  items.erase(items.begin() + static_cast<std::ptrdiff_t>(kept),
              items.begin() + static_cast<std::ptrdiff_t>(next));
}

}  // namespace hullscope::schemes
