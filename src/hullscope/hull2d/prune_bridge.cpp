#include "hullscope/hull2d/prune_bridge.hpp"

#include <algorithm>
#include <utility>

#include "hullscope/schemes/select.hpp"

namespace hullscope {
namespace {

// Leaves in `candidates` those that are in no pair: an odd one, and one of each two copies.
std::vector<ChainEdge> pair_up(Plane& plane, std::vector<Index>& candidates, PruneObserver& observer) {
  std::vector<ChainEdge> pairs;
  std::vector<Index> single, copies;
  for (std::size_t i = 0; i + 1 < candidates.size(); i += 2) {
    const Index a = candidates[i];
    const Index b = candidates[i + 1];
    if (const int order = plane.compare(a, b); order != 0) {
      pairs.push_back(order < 0 ? ChainEdge{a, b} : ChainEdge{b, a});
    } else {
      single.push_back(std::min(a, b));
      copies.push_back(std::max(a, b));
    }
  }
  if (candidates.size() % 2 == 1) single.push_back(candidates.back());
  candidates = std::move(single);
  observer.paired(pairs, copies);
  return pairs;
}

// The first and last point on the supporting line parallel to `slope`.
ChainEdge support(Plane& plane, Chain chain, ChainEdge slope, std::span<const ChainEdge> pairs,
                  std::span<const Index> single, std::size_t median) {
  ChainEdge touched = slope;
  const auto offer = [&](Index point) {
    const int height = outward(chain) * plane.cross(slope.left, slope.right, touched.left, point);
    if (height > 0) touched = {point, point};
    if (height != 0) return;
    if (plane.precedes(point, touched.left)) touched.left = point;
    const int order = plane.compare(point, touched.right);
    if (order > 0 || (order == 0 && point < touched.right)) touched.right = point;
  };
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    if (i == median) continue;
    offer(pairs[i].left);
    offer(pairs[i].right);
  }
  for (const Index point : single) offer(point);
  return touched;
}

}  // namespace

ChainEdge prune_to_bridge(Plane& plane, Chain chain, std::vector<Index> candidates, Index wall,
                          PruneObserver& observer) {
  while (candidates.size() > 2) {
    std::vector<ChainEdge> pairs = pair_up(plane, candidates, observer);
    if (pairs.empty()) continue;
    // Slopes are ordered as they occur along the chain: falling on the upper one, rising on the lower.
    const std::size_t median = pairs.size() / 2;
    select_nth(pairs, median, [&](ChainEdge a, ChainEdge b) {
      return outward(chain) * plane.cross(a.left, a.right, b.left, b.right) < 0;
    });
    observer.median_slope_found(pairs, median);

    const ChainEdge touched = support(plane, chain, pairs[median], pairs, candidates, median);
    const WallSide side = plane.compare(touched.right, wall) <= 0 ? WallSide::left
                          : plane.compare(touched.left, wall) > 0 ? WallSide::right
                                                                  : WallSide::both;
    observer.supported(touched, side);
    if (side == WallSide::both) return touched;

    // If the line touches on the left, the bridge's slope comes after the median. A pair whose slope is not
    // after the median cannot have its left point on the bridge, as its right point would be beyond it.
    const std::size_t begin = side == WallSide::left ? 0 : median;
    const std::size_t end = side == WallSide::left ? median + 1 : pairs.size();
    for (std::size_t i = 0; i < pairs.size(); ++i) {
      const bool loses_one = begin <= i && i < end;
      if (!loses_one || side != WallSide::left) candidates.push_back(pairs[i].left);
      if (!loses_one || side != WallSide::right) candidates.push_back(pairs[i].right);
    }
    observer.pruned(std::span(pairs).subspan(begin, end - begin), side, candidates.size());
  }
  if (plane.precedes(candidates[1], candidates[0])) std::swap(candidates[0], candidates[1]);
  return {candidates[0], candidates[1]};
}

}  // namespace hullscope
