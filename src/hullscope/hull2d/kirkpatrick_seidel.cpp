#include "hullscope/hull2d/kirkpatrick_seidel.hpp"

#include <utility>

#include "hullscope/hull2d/wrap.hpp"

namespace hullscope {
namespace {

// Appends the chain's corners after `ends.left`. `inner` are the points strictly between the ends by (x, y).
void connect_corners(Plane& plane, Chain chain, ChainEdge ends, std::vector<Index> inner,
                     std::vector<Index>& corners, KirkpatrickSeidelObserver& observer) {
  if (ends.left == ends.right) return;
  if (inner.empty()) {
    observer.gap_closed(ends);
    corners.push_back(ends.right);
    return;
  }
  std::vector<Index> points = inner;
  points.insert(points.end(), {ends.left, ends.right});
  observer.gap_started(ends, points);
  const Index wall = select_median(
      points, [&](Index a, Index b) { return plane.precedes(a, b); }, &observer);
  observer.wall_found(wall);
  const ChainEdge bridge = prune_to_bridge(plane, chain, std::move(points), wall, observer);
  observer.bridge_found(bridge);

  std::vector<Index> left, right;
  for (const Index point : std::exchange(inner, {})) {
    if (plane.compare(point, bridge.left) < 0) {
      left.push_back(point);
    } else if (plane.compare(point, bridge.right) > 0) {
      right.push_back(point);
    }
  }
  observer.narrowed_to(left, right);
  connect_corners(plane, chain, {ends.left, bridge.left}, std::move(left), corners, observer);
  corners.push_back(bridge.right);
  connect_corners(plane, chain, {bridge.right, ends.right}, std::move(right), corners, observer);
}

}  // namespace

std::vector<Index> kirkpatrick_seidel(Plane& plane, KirkpatrickSeidelObserver& observer) {
  if (plane.size() == 0) return {};
  const ChainEdge ends{leftmost(plane), rightmost(plane)};
  if (ends.left == ends.right) return {ends.left};
  std::vector<Index> inner;
  for (Index point = 0; point < plane.size(); ++point) {
    if (plane.compare(point, ends.left) != 0 && plane.compare(point, ends.right) != 0) inner.push_back(point);
  }
  const auto find = [&](Chain chain) {
    observer.chain_started(chain, ends);
    std::vector<Index> corners{ends.left};
    connect_corners(plane, chain, ends, inner, corners, observer);
    return corners;
  };
  const std::vector<Index> upper = find(Chain::upper);
  return joined_chains(find(Chain::lower), upper);
}

}  // namespace hullscope
