#include "hullscope/schemes/select.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <functional>
#include <numeric>

#include "io/random.hpp"

namespace hullscope::testing {

TEST_CASE("selection puts the wanted rank in place, with many equal keys too") {
  Random random(1);
  for (int trial = 0; trial < 1500; ++trial) {
    std::vector<Index> items(1 + random.below(120));
    const Index keys = 1 + random.below(trial % 2 == 0 ? 4 : 200);
    for (Index& item : items) item = random.below(keys);
    std::vector<Index> sorted = items;
    std::sort(sorted.begin(), sorted.end());
    CHECK_EQ(select_median(items, std::less()), sorted[(sorted.size() - 1) / 2]);
    const Index rank = random.below(static_cast<Index>(items.size()));
    select_nth(items, rank, std::less());
    std::sort(items.begin(), items.begin() + rank);
    std::sort(items.begin() + rank + 1, items.end());
    CHECK(items == sorted);
  }
}

TEST_CASE("selection is linear, whatever the comparisons answer") {
  Random random(2);
  const std::vector<std::function<bool(Index, Index)>> orders{
      std::less(),
      std::greater(),
      [](Index a, Index b) { return a % 3 < b % 3; },
      [](Index, Index) { return false; },
      [](Index, Index) { return true; },
      [&](Index, Index) { return random.below(2) == 0; }};
  for (const auto& less : orders) {
    for (const Index n : {100, 30'000}) {
      std::vector<Index> all(n);
      std::iota(all.begin(), all.end(), Index{0});
      std::vector<Index> items = all;
      Index comparisons = 0;
      select_nth(items, n / 2, [&](Index a, Index b) {
        ++comparisons;
        return less(a, b);
      });
      CHECK_LE(comparisons, 16 * n);
      std::sort(items.begin(), items.end());
      CHECK(items == all);
    }
  }
}

}  // namespace hullscope::testing
