#include "hullscope/envelope/peak_tree.hpp"

#include <algorithm>
#include <bit>
#include <iterator>
#include <utility>

#include "hullscope/schemes/bisect.hpp"

namespace hullscope::envelopes {

PeakTree::PeakTree(Graphs& curves, std::vector<Point2> points)
    : curves_(&curves), points_(std::move(points)) {
  if (points_.empty()) return;
  entries_.assign(std::bit_width(points_.size() - 1) + 1, std::vector<Entry>(points_.size()));
  edges_ = build({0, checked_size(points_.size()), 0}).edges;
}

PeakTree::Subtree PeakTree::build(Node node) {
  if (node.high - node.low == 1) {
    entries_[node.depth][node.low] = {0, 0, node.low};
    return {{node.low}, {}};
  }
  Subtree left = build(node.left());
  const Subtree right = build(node.right());
  const Edge bridge = join_hulls(left.hull, right.hull);

  const auto steeper = [&](Edge a, Edge b) { return curves_->rise(segment(b), segment(a)) > 0; };
  std::vector<Edge> edges;
  std::merge(left.edges.begin(), left.edges.end(), right.edges.begin(), right.edges.end(),
             std::back_inserter(edges), steeper);
  const std::size_t bridge_rank =
      bisect(0, edges.size(), [&](std::size_t i) { return steeper(bridge, edges[i]); });
  edges.insert(edges.begin() + static_cast<std::ptrdiff_t>(bridge_rank), bridge);

  Entry next{0, 0, 0};
  for (Index rank = 0; rank <= edges.size(); ++rank) {
    // A bridge that is steeper than the line rises towards it, so the extreme point is on the right.
    next.extreme =
        (rank > bridge_rank ? entry(node.right(), next.right_rank) : entry(node.left(), next.left_rank))
            .extreme;
    entries_[node.depth][node.low + rank] = next;
    if (rank == edges.size() || rank == bridge_rank) continue;
    ++(edges[rank].from < node.middle() ? next.left_rank : next.right_rank);
  }
  return {std::move(left.hull), std::move(edges)};
}

/// Makes `left` the hull of both, and returns the bridge.
PeakTree::Edge PeakTree::join_hulls(std::vector<Index>& left, std::span<const Index> right) const {
  const auto sags = [&](Index a, Index b, Index c) {
    return curves_->rise(segment({a, b}), segment({a, c})) >= 0;
  };
  while (true) {
    if (left.size() > 1 && sags(left[left.size() - 2], left.back(), right[0])) {
      left.pop_back();
    } else if (right.size() > 1 && sags(left.back(), right[0], right[1])) {
      right = right.subspan(1);
    } else {
      break;
    }
  }
  const Edge bridge{left.back(), right[0]};
  left.insert(left.end(), right.begin(), right.end());
  return bridge;
}

std::optional<std::size_t> PeakTree::first_above(const Segment& line, std::size_t start,
                                                 PeakObserver& observer) const {
  if (start >= points_.size()) return std::nullopt;
  const std::size_t rank =
      bisect(0, edges_.size(), [&](std::size_t i) { return curves_->rise(line, segment(edges_[i])) <= 0; });
  return descend({0, static_cast<Index>(points_.size()), 0}, static_cast<Index>(rank), line, start, observer);
}

// Only the nodes that hold `start` can be entered in vain, so this visits two paths and their siblings.
std::optional<std::size_t> PeakTree::descend(Node node, Index rank, const Segment& line, std::size_t start,
                                             PeakObserver& observer) const {
  if (node.high <= start) return std::nullopt;
  const Entry& here = entry(node, rank);
  if (node.low >= start) {
    const bool above = curves_->rise(line, {line.a, points_[here.extreme]}) > 0;
    observer.probed(points().subspan(node.low, node.high - node.low), points_[here.extreme], above);
    if (!above) return std::nullopt;
    if (node.high - node.low == 1) return node.low;
  }
  if (const auto found = descend(node.left(), here.left_rank, line, start, observer)) return found;
  return descend(node.right(), here.right_rank, line, start, observer);
}

}  // namespace hullscope::envelopes
