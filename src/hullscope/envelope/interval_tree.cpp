#include "hullscope/envelope/interval_tree.hpp"

#include <utility>

#include "hullscope/schemes/select.hpp"

namespace hullscope::envelopes {
namespace {

double median_end(Curves& curves, std::span<const Index> items) {
  std::vector<double> ends;
  ends.reserve(2 * items.size());
  for (const Index item : items) ends.insert(ends.end(), {curves.from(item), curves.to(item)});
  return select_median(std::move(ends), [&](double a, double b) { return curves.compare({a}, {b}) < 0; });
}

}  // namespace

IntervalTree interval_tree(Curves& curves, std::span<const Index> items, TreeObserver& observer, int height) {
  IntervalTree tree;
  if (!items.empty()) tree.leaves.push_back({0, {items.begin(), items.end()}});
  for (int level = 0; level < height && !tree.leaves.empty(); ++level) {
    std::vector<TreeNode>& nodes = tree.levels.emplace_back(std::exchange(tree.leaves, {}));
    observer.level_started(level, nodes.size());
    for (TreeNode& node : nodes) {
      node.wall = median_end(curves, node.items);
      TreeNode left{2 * node.place};
      TreeNode right{2 * node.place + 1};
      for (const Index item : std::exchange(node.items, {})) {
        TreeNode& home = curves.compare({curves.to(item)}, {node.wall}) < 0     ? left
                         : curves.compare({curves.from(item)}, {node.wall}) > 0 ? right
                                                                                : node;
        home.items.push_back(item);
      }
      observer.node_split(level, node, left.items, right.items);
      if (!left.items.empty()) tree.leaves.push_back(std::move(left));
      if (!right.items.empty()) tree.leaves.push_back(std::move(right));
    }
    observer.level_finished(level, nodes);
  }
  observer.tree_finished(tree);
  return tree;
}

}  // namespace hullscope::envelopes
