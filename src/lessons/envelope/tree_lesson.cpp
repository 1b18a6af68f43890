#include "lessons/envelope/tree_lesson.hpp"

#include <cmath>

namespace hullscope::envelopes {
namespace {

enum TreeLine { tree_level, tree_keep = 2, tree_pass };
constexpr Listing tree_listing{"IntervalTree(S)",
                               "for each node, level by level\n"
                               "  put a wall at its items' median end\n"
                               "  keep the items that reach the wall\n"
                               "  pass the rest down, left or right"};

// Deeper levels would be a smear.
constexpr int drawn_levels = 6;

std::size_t node_number(int level, std::uint64_t place) { return (std::size_t{1} << level) + place; }

Spot node_spot(int level, std::uint64_t place) {
  return {std::ldexp(static_cast<double>(place) + 0.5, -level), 0.95 - 0.18 * level};
}

}  // namespace

TreeLesson::TreeLesson(Stage& stage)
    : stage_(stage), story_(stage.story()), nodes_(node_number(drawn_levels, 0), no_mark) {
  story_.use_inset("Interval tree: items at each node");
}

void TreeLesson::put_node(int level, std::uint64_t place, std::size_t items, Style style) {
  if (level >= drawn_levels || items == 0) return;
  const std::size_t number = node_number(level, place);
  if (level > 0 && nodes_[number] == no_mark) {
    edges_.push_back(
        story_.add(draw::segment(node_spot(level - 1, place / 2), node_spot(level, place), Role::guide)
                       .in(Pane::inset)));
  }
  story_.put(nodes_[number], draw::dot(node_spot(level, place), style)
                                 .labelled(grouped(items))
                                 .in(Pane::inset)
                                 .tagged(stage_.curves().size() + number));
}

void TreeLesson::highlight_node(int level, const TreeNode& node) {
  if (!story_.recording()) return;
  if (level < drawn_levels) story_.highlight(nodes_[node_number(level, node.place)], Role::current);
  story_.flash(draw::wall(node.wall, Role::current));
}

void TreeLesson::remove_tree() {
  remove_walls();
  story_.remove(edges_);
  for (MarkId& node : nodes_) story_.remove(node);
}

void TreeLesson::level_started(int level, std::size_t nodes) {
  story_.step(tree_listing[tree_level], "Level {} has {}. {}", level, counted(nodes, "node"),
              level == 0
                  ? "The root takes every item, and looks for a wall with half of all ends on each side."
                  : "Each got at most half of its parent's items, so the tree stays shallow.");
  story_.begin_phase("Level {}", level);
}

void TreeLesson::node_split(int level, const TreeNode& node, std::size_t left, std::size_t right) {
  const Style style = Style::of_group(level);
  stage_.restyle(node.items, style);
  put_node(level, node.place, node.items.size(), style);
  put_node(level + 1, 2 * node.place, left, Role::input);
  put_node(level + 1, 2 * node.place + 1, right, Role::input);
  if (level < drawn_levels) {
    const Index tag = stage_.curves().size() + node_number(level, node.place);
    walls_.push_back(story_.add(draw::wall(node.wall, Role::guide).tagged(tag)));
  }
  if (!story_.recording()) return;
  highlight_node(level, node);
  for (const Index item : node.items) story_.highlight(item, Role::current);
  story_.step(tree_listing[tree_keep], "The median end is at {}. The node keeps the {} at that wall{}.",
              stage_.where({node.wall}), counted(node.items.size(), "item"),
              left + right == 0 ? ", which is all that it had"
                                : text(", and passes down {} wholly left of it and {} wholly right",
                                       grouped(left), grouped(right)));
}

void TreeLesson::level_finished(int level, std::span<const TreeNode> nodes) {
  story_.end_phase();
  std::size_t items = 0;
  for (const TreeNode& node : nodes) items += node.items.size();
  story_.step(
      tree_listing[tree_pass], "Level {} keeps {}. {}", level, counted(items, "item"),
      nodes.size() == 1
          ? "Segments that reach one wall have an envelope of only linear size."
          : "The walls of earlier levels run between its nodes, so items of different nodes never meet.");
}

}  // namespace hullscope::envelopes
