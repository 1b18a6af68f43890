#include "hullscope/hull3d/auto.hpp"

#include <bit>
#include <utility>

#include "hullscope/hull3d/preparata_hong.hpp"
#include "hullscope/hull3d/quickhull.hpp"

namespace hullscope {

Hull3 auto_hull(Space& space) {
  GrowthObserver silent_growth;
  const std::uint64_t allowance = std::uint64_t{12} * space.size() * std::bit_width(space.size());
  if (auto hull = quickhull_within(space, allowance, silent_growth)) return std::move(*hull);
  BandObserver silent_band;
  return preparata_hong(space, space.indices(), silent_band);
}

}  // namespace hullscope
