#include "hullscope/hull2d/hull_tree.hpp"

#include <algorithm>
#include <cstdlib>

#include "hullscope/schemes/merge_sort.hpp"

namespace hullscope {

void HullTree::build(Plane& plane, std::vector<Index> points, HullTreeObserver& observer) {
  *this = {};
  if (points.empty()) return;
  merge_sort(points, [&](Index a, Index b) { return plane.precedes(a, b); });
  std::vector<HullNodeId> leaves;
  for (const Index point : points) {
    if (!leaves.empty() && plane.compare(nodes_[leaves.back()].point, point) == 0) {
      copies_.emplace(leaves.back(), point);
    } else {
      leaves.push_back(make_leaf(point));
    }
  }
  root_ = make_subtree(leaves);
  restore(plane, {}, observer);
}

void HullTree::insert(Plane& plane, Index point, HullTreeObserver& observer) {
  if (root() == no_index) return build(plane, {point}, observer);
  Path path = path_to_leaf(plane, point, observer);
  const HullNodeId neighbour = path.back();
  path.pop_back();
  const int order = plane.compare(point, nodes_[neighbour].point);
  if (order == 0) {
    Index& lowest = nodes_[neighbour].point;
    copies_.emplace(neighbour, std::max(lowest, point));
    lowest = std::min(lowest, point);
    return observer.copies_changed(neighbour);
  }
  const HullNodeId leaf = make_leaf(point);
  relink(path, neighbour, order < 0 ? make_parent(leaf, neighbour) : make_parent(neighbour, leaf));
  restore(plane, std::move(path), observer);
}

void HullTree::erase(Plane& plane, Index point, HullTreeObserver& observer) {
  Path path = path_to_leaf(plane, point, observer);
  const HullNodeId leaf = path.back();
  path.pop_back();
  if (const auto copy = copies_.lower_bound({leaf, 0}); copy != copies_.end() && copy->first == leaf) {
    // The next lowest copy takes the place of the leaf's own point.
    if (nodes_[leaf].point == point) point = nodes_[leaf].point = copy->second;
    copies_.erase({leaf, point});
    return observer.copies_changed(leaf);
  }
  if (path.empty()) {
    *this = {};
    return observer.reshaped();
  }
  const HullNodeId parent = path.back();
  path.pop_back();
  relink(path, parent, nodes_[parent].left == leaf ? nodes_[parent].right : nodes_[parent].left);
  free_nodes_.insert(free_nodes_.end(), {parent, leaf});
  restore(plane, std::move(path), observer);
}

ChainEdge HullTree::bridge(HullNodeId node, Chain chain) const {
  const auto [left, right] = nodes_[node].bridges[static_cast<std::size_t>(chain)];
  return {nodes_[left].point, nodes_[right].point};
}

HullNodeId HullTree::allocate() {
  if (free_nodes_.empty()) {
    free_nodes_.push_back(checked_size(nodes_.size()));
    nodes_.emplace_back();
  }
  const HullNodeId node = free_nodes_.back();
  free_nodes_.pop_back();
  return node;
}

HullNodeId HullTree::make_leaf(Index point) {
  const HullNodeId leaf = allocate();
  nodes_[leaf] = {.last = leaf, .point = point, .bridges = {{{leaf, leaf}, {leaf, leaf}}}};
  return leaf;
}

HullNodeId HullTree::make_parent(HullNodeId left, HullNodeId right) {
  const HullNodeId parent = allocate();
  nodes_[parent] = {.left = left, .right = right};
  refresh(parent);
  return parent;
}

HullNodeId HullTree::make_subtree(std::span<const HullNodeId> leaves) {
  if (leaves.size() == 1) return leaves.front();
  const HullNodeId left = make_subtree(leaves.first(leaves.size() / 2));
  return make_parent(left, make_subtree(leaves.subspan(leaves.size() / 2)));
}

void HullTree::refresh(HullNodeId node) {
  Node& inner = nodes_[node];
  inner.height = 1 + std::max(nodes_[inner.left].height, nodes_[inner.right].height);
  inner.last = nodes_[inner.right].last;
  inner.stale = true;
}

HullTree::Path HullTree::path_to_leaf(Plane& plane, Index point, HullTreeObserver& observer) const {
  Path path{root_};
  while (!nodes_[path.back()].is_leaf()) {
    const Node& node = nodes_[path.back()];
    const bool right = plane.compare(point, last_point(node.left)) > 0;
    observer.descended(path.back(), right);
    path.push_back(right ? node.right : node.left);
  }
  return path;
}

void HullTree::relink(const Path& ancestors, HullNodeId old_child, HullNodeId new_child) {
  if (ancestors.empty()) {
    root_ = new_child;
    return;
  }
  Node& parent = nodes_[ancestors.back()];
  (parent.left == old_child ? parent.left : parent.right) = new_child;
}

// One rotation. Returns the child, which is now where its parent was.
HullNodeId HullTree::lift(const Path& ancestors, HullNodeId parent, HullNodeId child,
                          HullTreeObserver& observer) {
  if (nodes_[parent].left == child) {
    nodes_[parent].left = std::exchange(nodes_[child].right, parent);
  } else {
    nodes_[parent].right = std::exchange(nodes_[child].left, parent);
  }
  refresh(parent);
  refresh(child);
  relink(ancestors, parent, child);
  observer.rotated(child);
  return child;
}

// Rebalances along the path to a change. Bridges wait until the shape is final, so each is found once.
void HullTree::restore(Plane& plane, Path path, HullTreeObserver& observer) {
  std::for_each(path.rbegin(), path.rend(), [&](HullNodeId node) { refresh(node); });
  observer.reshaped();
  const auto lean = [&](HullNodeId node) {
    return nodes_[nodes_[node].right].height - nodes_[nodes_[node].left].height;
  };
  const auto taller_child = [&](HullNodeId node) {
    return lean(node) > 0 ? nodes_[node].right : nodes_[node].left;
  };
  while (!path.empty()) {
    const HullNodeId node = path.back();
    refresh(node);
    HullNodeId child = std::abs(lean(node)) > 1 ? taller_child(node) : no_index;
    if (child != no_index && lean(child) * lean(node) < 0)
      child = lift(path, child, taller_child(child), observer);
    path.pop_back();
    if (child != no_index) lift(path, node, child, observer);
  }
  repair(plane, root_, observer);
}

void HullTree::repair(Plane& plane, HullNodeId node, HullTreeObserver& observer) {
  if (!nodes_[node].stale) return;
  repair(plane, nodes_[node].left, observer);
  repair(plane, nodes_[node].right, observer);
  observer.repair_started(node);
  for (const Chain chain : {Chain::upper, Chain::lower}) find_bridge(plane, node, chain, observer);
  nodes_[node].stale = false;
  observer.repaired(node);
}

// While two subtrees hold the bridge's ends, it is their bridge too. Each one's own bridge is an edge of its
// hull that parts its children, so every probe descends one level on one side.
void HullTree::find_bridge(Plane& plane, HullNodeId node, Chain chain, HullTreeObserver& observer) {
  HullNodeId left = nodes_[node].left;
  HullNodeId right = nodes_[node].right;
  const Index separator = last_point(left);
  while (!nodes_[left].is_leaf() || !nodes_[right].is_leaf()) {
    const BridgeProbe probe =
        probe_bridge(plane, chain, bridge(left, chain), bridge(right, chain), separator);
    switch (probe.verdict) {
      case BridgeProbe::Verdict::up_to_a: left = nodes_[left].left; break;
      case BridgeProbe::Verdict::from_b: left = nodes_[left].right; break;
      case BridgeProbe::Verdict::up_to_c: right = nodes_[right].left; break;
      case BridgeProbe::Verdict::from_d: right = nodes_[right].right; break;
    }
    observer.probed(probe, left, right);
  }
  nodes_[node].bridges[static_cast<std::size_t>(chain)] = {left, right};
  observer.bridge_found(node, chain);
}

}  // namespace hullscope
