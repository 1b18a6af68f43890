#pragma once

#include <array>
#include <set>
#include <utility>
#include <vector>

#include "hullscope/hull2d/bridge.hpp"

namespace hullscope {

/// Names a node of a HullTree for as long as the node exists.
using HullNodeId = Index;

/// The tree is whole at every event, but for the bridges of its stale nodes.
struct HullTreeObserver {
  virtual ~HullTreeObserver() = default;
  virtual void descended(HullNodeId /*node*/, bool /*right*/) {}
  /// A leaf gained or lost a copy of its point, which changes no bridge.
  virtual void copies_changed(HullNodeId /*leaf*/) {}
  /// A leaf was added or removed, or the whole tree was built.
  virtual void reshaped() {}
  /// A rotation has lifted `node` above its parent.
  virtual void rotated(HullNodeId /*node*/) {}
  virtual void repair_started(HullNodeId /*node*/) {}
  /// After the probe, the bridge is known to start below `left` and to end below `right`.
  virtual void probed(const BridgeProbe& /*probe*/, HullNodeId /*left*/, HullNodeId /*right*/) {}
  virtual void bridge_found(HullNodeId /*node*/, Chain /*chain*/) {}
  virtual void repaired(HullNodeId /*node*/) {}
};

/// Overmars and van Leeuwen's dynamic hull (1981), on some of a Plane's points. The leaves of an AVL tree
/// hold the distinct points by (x, y), and each inner node holds the two bridges between its children's
/// hulls. The bridges below a node are a search tree on its hull's edges, so they stand in for the paper's
/// concatenable queues. Each call must be given the same coordinates for the points that the tree holds.
class HullTree {
 public:
  struct Node {
    HullNodeId left = no_index, right = no_index;
    /// The last leaf of the subtree.
    HullNodeId last = no_index;
    /// For a leaf: the lowest index among its equal points.
    Index point = no_index;
    /// The leaves at the ends of each bridge, by Chain.
    std::array<std::pair<HullNodeId, HullNodeId>, 2> bridges;
    int height = 0;
    /// The subtree has changed since its bridges were found. No node is stale between updates.
    bool stale = false;

    bool is_leaf() const { return left == no_index; }
  };

  /// Replaces the contents. O(n log n) to sort, then O(n).
  void build(Plane& plane, std::vector<Index> points, HullTreeObserver& observer);
  /// The point must not be in the tree. O(log² n) at worst.
  void insert(Plane& plane, Index point, HullTreeObserver& observer);
  /// The point must be in the tree. O(log² n) at worst.
  void erase(Plane& plane, Index point, HullTreeObserver& observer);

  /// no_index if the tree is empty.
  HullNodeId root() const { return nodes_.empty() ? no_index : root_; }
  const Node& operator[](HullNodeId node) const { return nodes_[node]; }
  Index last_point(HullNodeId node) const { return nodes_[nodes_[node].last].point; }
  /// The points at the ends of the node's bridge. A leaf gives its point twice.
  ChainEdge bridge(HullNodeId node, Chain chain) const;

 private:
  using Path = std::vector<HullNodeId>;

  HullNodeId allocate();
  HullNodeId make_leaf(Index point);
  HullNodeId make_parent(HullNodeId left, HullNodeId right);
  HullNodeId make_subtree(std::span<const HullNodeId> leaves);
  void refresh(HullNodeId node);
  Path path_to_leaf(Plane& plane, Index point, HullTreeObserver& observer) const;
  void relink(const Path& ancestors, HullNodeId old_child, HullNodeId new_child);
  HullNodeId lift(const Path& ancestors, HullNodeId parent, HullNodeId child, HullTreeObserver& observer);
  void restore(Plane& plane, Path path, HullTreeObserver& observer);
  void repair(Plane& plane, HullNodeId node, HullTreeObserver& observer);
  void find_bridge(Plane& plane, HullNodeId node, Chain chain, HullTreeObserver& observer);

  std::vector<Node> nodes_;
  std::vector<HullNodeId> free_nodes_;
  /// Each leaf's further points, which all have higher indices than its own.
  std::set<std::pair<HullNodeId, Index>> copies_;
  HullNodeId root_ = no_index;
};

}  // namespace hullscope
