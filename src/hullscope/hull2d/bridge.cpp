#include "hullscope/hull2d/bridge.hpp"

namespace hullscope {
namespace {

using Verdict = BridgeProbe::Verdict;

Verdict bridge_verdict(Plane& plane, Chain chain, ChainEdge ab, ChainEdge cd, Index separator) {
  const bool left_settled = ab.left == ab.right;
  const bool right_settled = cd.left == cd.right;
  if (!left_settled && beyond(plane, chain, ab, plane[cd.left]) >= 0) return Verdict::up_to_a;
  if (!right_settled && beyond(plane, chain, cd, plane[ab.right]) >= 0) return Verdict::from_d;
  if (right_settled) return Verdict::from_b;
  if (left_settled) return Verdict::up_to_c;
  // The lines cross between b and c. Right of the crossing, cd and the chain that it bounds are within ab;
  // left of it, ab and its chain are within cd. One of the two chains is wholly on its side of the crossing.
  return plane.compare_crossing(ab.left, ab.right, cd.left, cd.right, separator) <= 0 ? Verdict::from_b
                                                                                      : Verdict::up_to_c;
}

ChainEdge middle_edge(std::span<const Index> vertices) {
  const std::size_t half = vertices.size() / 2;
  return {vertices[half > 0 ? half - 1 : 0], vertices[half]};
}

}  // namespace

BridgeProbe probe_bridge(Plane& plane, Chain chain, ChainEdge ab, ChainEdge cd, Index separator) {
  return {chain, ab, cd, separator, bridge_verdict(plane, chain, ab, cd, separator)};
}

BridgeEnds walk_to_bridge(Plane& plane, Chain chain, std::span<const Index> left,
                          std::span<const Index> right, ChainBridgeObserver& observer) {
  std::size_t l = left.size() - 1;
  std::size_t r = 0;
  while (true) {
    const ChainEdge segment{left[l], right[r]};
    if (l > 0 && beyond(plane, chain, segment, plane[left[l - 1]]) >= 0) {
      --l;
    } else if (r + 1 < right.size() && beyond(plane, chain, segment, plane[right[r + 1]]) >= 0) {
      ++r;
    } else {
      return {l, r};
    }
    observer.walked(segment, {left[l], right[r]});
  }
}

BridgeEnds search_for_bridge(Plane& plane, Chain chain, std::span<const Index> left,
                             std::span<const Index> right, ChainBridgeObserver& observer) {
  std::span<const Index> starts = left;
  std::span<const Index> ends = right;
  while (starts.size() > 1 || ends.size() > 1) {
    const BridgeProbe probe = probe_bridge(plane, chain, middle_edge(starts), middle_edge(ends), left.back());
    switch (probe.verdict) {
      case Verdict::up_to_a: starts = starts.first(starts.size() / 2); break;
      case Verdict::from_b: starts = starts.subspan(starts.size() / 2); break;
      case Verdict::up_to_c: ends = ends.first(ends.size() / 2); break;
      case Verdict::from_d: ends = ends.subspan(ends.size() / 2); break;
    }
    observer.probed(probe, starts, ends);
  }
  return {static_cast<std::size_t>(starts.data() - left.data()),
          static_cast<std::size_t>(ends.data() - right.data())};
}

}  // namespace hullscope
