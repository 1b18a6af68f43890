#include "hullscope/hull2d/hull_queries.hpp"

#include <algorithm>
#include <utility>

namespace hullscope {

// Of a subtree's chain, only the part within `range` shows on the whole chain; no_index leaves an end open.
// Descends to the first node whose bridge is in that part, or to a leaf.
HullNodeId HullQueries::skip_hidden(HullNodeId node, Chain chain, ChainEdge range) const {
  while (!tree_[node].is_leaf()) {
    const ChainEdge bridge = tree_.bridge(node, chain);
    if (range.right != no_index && plane_.compare(bridge.left, range.right) >= 0) {
      node = tree_[node].left;
    } else if (range.left != no_index && plane_.compare(bridge.right, range.left) <= 0) {
      node = tree_[node].right;
    } else {
      break;
    }
  }
  return node;
}

// Binary search on the chain's edges. `passes` holds for those up to some corner and for none after it.
template <class Passes>
HullQueries::Stop HullQueries::search(Chain chain, Passes passes) const {
  Stop stop{no_index, no_index, no_index};
  ChainEdge range;
  HullNodeId node = top_;
  while (!tree_[node].is_leaf()) {
    const ChainEdge edge = tree_.bridge(node, chain);
    const bool passed = passes(edge);
    if (passed) {
      stop.previous = edge.left;
      range.left = edge.right;
    } else {
      stop.next = edge.right;
      range.right = edge.left;
    }
    node = skip_hidden(passed ? tree_[node].right : tree_[node].left, chain, range);
  }
  stop.corner = tree_[node].point;
  return stop;
}

void HullQueries::collect(HullNodeId node, Chain chain, ChainEdge range, std::vector<Index>& corners) const {
  node = skip_hidden(node, chain, range);
  if (tree_[node].is_leaf()) return corners.push_back(tree_[node].point);
  const ChainEdge bridge = tree_.bridge(node, chain);
  collect(tree_[node].left, chain, {range.left, bridge.left}, corners);
  collect(tree_[node].right, chain, {bridge.right, range.right}, corners);
}

std::vector<Index> HullQueries::corners(Chain chain) const {
  std::vector<Index> found;
  if (top_ != no_index) collect(top_, chain, {}, found);
  return found;
}

std::vector<Index> HullQueries::vertices() const {
  const std::vector<Index> upper = corners(Chain::upper);
  return joined_chains(corners(Chain::lower), upper);
}

Index HullQueries::first_point() const {
  HullNodeId node = top_;
  while (!tree_[node].is_leaf()) node = tree_[node].left;
  return tree_[node].point;
}

// As `beyond`, for the chain's edge over or under the point. Past the chain's ends it is 1.
int HullQueries::side_of_chain(Chain chain, Point2 point) const {
  const Stop stop =
      search(chain, [&](ChainEdge edge) { return plane_.compare(plane_[edge.right], point) <= 0; });
  const int order = plane_.compare(plane_[stop.corner], point);
  if (order == 0) return 0;
  return order > 0 || stop.next == no_index ? 1 : beyond(plane_, chain, {stop.corner, stop.next}, point);
}

HullLocation HullQueries::locate(Point2 point) const {
  if (top_ == no_index) return HullLocation::outside;
  const int lower = side_of_chain(Chain::lower, point);
  const int side = std::max(lower, side_of_chain(Chain::upper, point));
  return side > 0 ? HullLocation::outside : side == 0 ? HullLocation::boundary : HullLocation::inside;
}

std::optional<Index> HullQueries::extreme(Point2 direction) const {
  if (top_ == no_index) return std::nullopt;
  // An edge gains in the direction when it points to the left of the direction turned clockwise.
  const Point2 across{direction.y, -direction.x};
  const auto gains = [&](ChainEdge edge) {
    return plane_.cross({0, 0}, across, plane_[edge.left], plane_[edge.right]) > 0;
  };
  return search(direction.y > 0 ? Chain::upper : Chain::lower, gains).corner;
}

Index HullQueries::tangent_before(Chain chain, Point2 point) const {
  const auto stays = [&](ChainEdge edge) {
    return plane_.compare(plane_[edge.right], point) < 0 && beyond(plane_, chain, edge, point) < 0;
  };
  return search(chain, stays).corner;
}

Index HullQueries::tangent_after(Chain chain, Point2 point) const {
  const auto is_behind = [&](ChainEdge edge) {
    return plane_.compare(plane_[edge.left], point) < 0 || beyond(plane_, chain, edge, point) >= 0;
  };
  return search(chain, is_behind).corner;
}

std::optional<HullTangents> HullQueries::tangents(Point2 point) const {
  constexpr Chain lower = Chain::lower, upper = Chain::upper;
  if (top_ == no_index) return std::nullopt;
  if (plane_.compare(point, plane_[first_point()]) < 0)
    return HullTangents{tangent_after(lower, point), tangent_after(upper, point)};
  if (plane_.compare(point, plane_[tree_.last_point(top_)]) > 0)
    return HullTangents{tangent_before(upper, point), tangent_before(lower, point)};
  if (side_of_chain(upper, point) > 0)
    return HullTangents{tangent_before(upper, point), tangent_after(upper, point)};
  if (side_of_chain(lower, point) > 0)
    return HullTangents{tangent_after(lower, point), tangent_before(lower, point)};
  return std::nullopt;
}

// For a line that runs to the right. If the hull's left end is above it, the line can only enter through the
// lower chain, and so on. A chain's reach past the line rises to one peak and then falls.
std::optional<BoundaryPart> HullQueries::crossing_end(Point2 from, Point2 to, bool left_end) const {
  const Index end = left_end ? first_point() : tree_.last_point(top_);
  const Chain chain = plane_.turn(from, to, plane_[end]) == Turn::left ? Chain::lower : Chain::upper;
  const auto reach = [&](Index corner) {
    return outward(chain) * static_cast<int>(plane_.turn(from, to, plane_[corner]));
  };
  const Stop stop = search(chain, [&](ChainEdge edge) {
    const bool rising = outward(chain) * plane_.cross(from, to, plane_[edge.left], plane_[edge.right]) > 0;
    return left_end ? rising && reach(edge.left) < 0 : rising || reach(edge.right) >= 0;
  });
  const int past = reach(stop.corner);
  if (past < 0) return std::nullopt;
  const Index other = past == 0 ? stop.corner : left_end ? stop.previous : stop.next;
  return left_end == (chain == Chain::lower) ? BoundaryPart{other, stop.corner}
                                             : BoundaryPart{stop.corner, other};
}

std::optional<LineCrossing> HullQueries::crossing(Point2 from, Point2 to) const {
  if (top_ == no_index) return std::nullopt;
  const bool rightwards = plane_.compare(from, to) < 0;
  if (!rightwards) std::swap(from, to);
  const auto enters = crossing_end(from, to, rightwards);
  const auto leaves = crossing_end(from, to, !rightwards);
  if (!enters || !leaves) return std::nullopt;
  return LineCrossing{*enters, *leaves};
}

}  // namespace hullscope
