#include "hullscope/envelope/hershberger.hpp"

#include <utility>

namespace hullscope::envelopes {

Profile hershberger(Curves& curves, std::span<const Index> items, HershbergerObserver& observer) {
  const IntervalTree tree = interval_tree(curves, items, observer);
  std::vector<Profile> envelopes;
  for (const std::vector<TreeNode>& nodes : tree.levels) {
    const auto level = static_cast<int>(envelopes.size());
    Profile& side_by_side = envelopes.emplace_back();
    observer.level_envelope_started(level, nodes);
    for (const TreeNode& node : nodes) {
      observer.node_envelope_started(level, node);
      const Profile envelope = divide(curves, node.items, observer);
      observer.node_envelope_finished(level, envelope);
      side_by_side.insert(side_by_side.end(), envelope.begin(), envelope.end());
    }
    observer.level_envelope_finished(level, side_by_side);
  }
  observer.levels_finished(envelopes);
  return merge_all(curves, std::move(envelopes), observer);
}

}  // namespace hullscope::envelopes
