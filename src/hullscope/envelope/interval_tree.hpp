#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "hullscope/envelope/curves.hpp"

namespace hullscope::envelopes {

struct TreeNode {
  /// Its place in its level of a complete binary tree: its children would have 2 · place and 2 · place + 1.
  std::uint64_t place;
  std::vector<Index> items;
  /// A vertical line that all its items reach. A leaf has none.
  double wall = 0;
};

/// Nodes of one level, and leaves, come left to right, and vertical lines separate them.
struct IntervalTree {
  std::vector<std::vector<TreeNode>> levels;
  /// The items that a lazy tree has not classified. Each leaf has at most n / 2^height.
  std::vector<TreeNode> leaves;
};

struct TreeObserver {
  virtual ~TreeObserver() = default;
  virtual void level_started(int /*level*/, std::size_t /*nodes*/) {}
  /// The node kept its items, and passed down this many that are wholly on each side of its wall.
  virtual void node_split(int /*level*/, const TreeNode& /*node*/, std::size_t /*left*/,
                          std::size_t /*right*/) {}
  virtual void level_finished(int /*level*/, std::span<const TreeNode> /*nodes*/) {}
  virtual void tree_finished(const IntervalTree& /*tree*/) {}
};

/// The interval tree of the items' ranges of x. A node's wall is the median end of the items that come to it,
/// so each child gets at most half of them. The whole tree sorts the ends once, in O(n log n). With a
/// `height` it is lazy: it selects the medians of only that many levels, in O(n) each.
IntervalTree interval_tree(Curves& curves, std::span<const Index> items, TreeObserver& observer,
                           std::optional<int> height = {});

}  // namespace hullscope::envelopes
