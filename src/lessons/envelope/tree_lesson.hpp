#pragma once

#include <span>
#include <vector>

#include "hullscope/envelope/interval_tree.hpp"
#include "lessons/envelope/stage.hpp"

namespace hullscope::envelopes {

/// Shows an interval tree being built: its walls on the stage, its nodes in the inset, and items in the
/// colour of their level.
class TreeLesson : public virtual TreeObserver {
 public:
  explicit TreeLesson(Stage& stage);

  void level_started(int level, std::size_t nodes) override;
  void node_split(int level, const TreeNode& node, std::size_t left, std::size_t right) override;
  void level_finished(int level, std::span<const TreeNode> nodes) override;

 protected:
  /// For the next step.
  void highlight_node(int level, const TreeNode& node);
  void remove_walls() { story_.remove(walls_); }
  void remove_tree();

 private:
  /// Draws a node with the number of its items, and the first time, the edge from its parent.
  void put_node(int level, std::uint64_t place, std::size_t items, Style style);

  Stage& stage_;
  Story& story_;
  /// The nodes are numbered from 1, level by level.
  std::vector<MarkId> nodes_;
  std::vector<MarkId> edges_, walls_;
};

}  // namespace hullscope::envelopes
