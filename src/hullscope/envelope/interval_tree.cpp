#include "hullscope/envelope/interval_tree.hpp"

#include <array>
#include <utility>

#include "hullscope/schemes/merge_sort.hpp"
#include "hullscope/schemes/select.hpp"

namespace hullscope::envelopes {
namespace {

class TreeBuilder {
 public:
  TreeBuilder(Curves& curves, std::span<const Index> items, TreeObserver& observer)
      : curves_(curves), items_(items), observer_(observer), way_down_(items.size()) {}

  IntervalTree build(std::optional<int> height) {
    Unsplit root{0};
    for (Index slot = 0; slot < items_.size(); ++slot) {
      root.slots.push_back(slot);
      root.ends.insert(root.ends.end(),
                       {{curves_.from(items_[slot]), slot}, {curves_.to(items_[slot]), slot}});
    }
    sorted_ = !height;
    if (sorted_) merge_sort(root.ends, [&](End a, End b) { return precedes(a, b); });
    if (!items_.empty()) unsplit_.push_back(std::move(root));

    IntervalTree tree;
    for (int level = 0; level != height && !unsplit_.empty(); ++level) {
      observer_.level_started(level, unsplit_.size());
      std::vector<TreeNode>& nodes = tree.levels.emplace_back();
      for (const Unsplit& node : std::exchange(unsplit_, {})) nodes.push_back(split(node, level));
      observer_.level_finished(level, nodes);
    }
    for (const Unsplit& leaf : unsplit_) tree.leaves.push_back({leaf.place, items_of(leaf)});
    observer_.tree_finished(tree);
    return tree;
  }

 private:
  /// A slot is a position in `items_`.
  struct End {
    double x;
    Index slot;
  };
  struct Unsplit {
    std::uint64_t place;
    std::vector<Index> slots;
    std::vector<End> ends;
  };
  enum Way : std::uint8_t { left, right, stays };

  bool precedes(End a, End b) { return curves_.compare({a.x}, {b.x}) < 0; }

  std::vector<Index> items_of(const Unsplit& node) const {
    std::vector<Index> items;
    items.reserve(node.slots.size());
    for (const Index slot : node.slots) items.push_back(items_[slot]);
    return items;
  }

  TreeNode split(const Unsplit& node, int level) {
    const End median = sorted_ ? node.ends[(node.ends.size() - 1) / 2]
                               : select_median(node.ends, [&](End a, End b) { return precedes(a, b); });
    std::array<Unsplit, 3> parts{Unsplit{2 * node.place}, Unsplit{2 * node.place + 1}, Unsplit{node.place}};
    for (const Index slot : node.slots) {
      const Fragment whole = curves_.whole(items_[slot]);
      way_down_[slot] = curves_.compare(whole.to, {median.x}) < 0     ? left
                        : curves_.compare(whole.from, {median.x}) > 0 ? right
                                                                      : stays;
      parts[way_down_[slot]].slots.push_back(slot);
    }
    for (const End end : node.ends) parts[way_down_[end.slot]].ends.push_back(end);

    TreeNode kept{node.place, items_of(parts[stays]), median.x};
    observer_.node_split(level, kept, parts[left].slots.size(), parts[right].slots.size());
    for (const Way way : {left, right}) {
      if (!parts[way].slots.empty()) unsplit_.push_back(std::move(parts[way]));
    }
    return kept;
  }

  Curves& curves_;
  std::span<const Index> items_;
  TreeObserver& observer_;
  std::vector<Way> way_down_;
  std::vector<Unsplit> unsplit_;
  /// Whether each node's ends are in order, which splitting keeps.
  bool sorted_ = false;
};

}  // namespace

IntervalTree interval_tree(Curves& curves, std::span<const Index> items, TreeObserver& observer,
                           std::optional<int> height) {
  return TreeBuilder(curves, items, observer).build(height);
}

}  // namespace hullscope::envelopes
