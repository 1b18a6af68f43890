#include "lessons/hull2d/tree_picture.hpp"

#include <algorithm>

#include "lessons/hull2d/strokes.hpp"

namespace hullscope {
namespace {

constexpr int tallest_whole_tree = 5;
constexpr int unfolded_levels = 3;
constexpr double tip_row = 0.15;

bool same_look(const Drawing& a, const Drawing& b) {
  return a.form == b.form && a.spots == b.spots && a.style == b.style && a.label == b.label && a.tag == b.tag;
}

}  // namespace

std::size_t TreePicture::place(HullNodeId node, int depth, bool on_path) {
  const HullTree::Node& inner = tree_[node];
  const bool unfolded =
      on_path || depth < unfolded_levels || tree_[tree_.root()].height <= tallest_whole_tree;
  if (inner.is_leaf() || !unfolded) {
    placed_.push_back({node, static_cast<double>(tips_.size()), 0, placed_.size()});
    tips_.push_back(node);
    return placed_.size() - 1;
  }
  const bool path_goes_right =
      on_path && compare(plane_[followed_], plane_[tree_.last_point(inner.left)]) > 0;
  const std::size_t left = place(inner.left, depth + 1, on_path && !path_goes_right);
  const double column = static_cast<double>(tips_.size()) - 0.5;
  const std::size_t right = place(inner.right, depth + 1, path_goes_right);
  placed_[left].parent = placed_[right].parent = placed_.size();
  placed_.push_back({node, column, 1 + std::max(placed_[left].level, placed_[right].level), placed_.size()});
  return placed_.size() - 1;
}

Spot TreePicture::spot(double column, int level) const {
  return {(column + 0.5) / static_cast<double>(tips_.size()),
          tip_row + 0.81 * level / std::max(placed_.back().level, 4)};
}

double TreePicture::column_of(Index point) const {
  const auto is_before = [&](HullNodeId tip) {
    return compare(plane_[tree_.last_point(tip)], plane_[point]) < 0;
  };
  return static_cast<double>(std::partition_point(tips_.begin(), tips_.end(), is_before) - tips_.begin());
}

void TreePicture::draw_tip(const Placed& tip) {
  const HullTree::Node& node = tree_[tip.node];
  const Spot at = spot(tip.column, 0);
  if (!node.is_leaf()) {
    const std::vector<Spot> corners{
        at, {spot(tip.column - 0.4, 0).x, at.y - 0.04}, {spot(tip.column + 0.4, 0).x, at.y - 0.04}};
    return show(tip.node, Part::body, draw::polygon(corners, Role::input).in(Pane::inset));
  }
  show(tip.node, Part::body,
       draw::dot(at, Role::input).in(Pane::inset).tagged(node.point).labelled(name_(node.point)));
}

void TreePicture::draw_bridge(const Placed& inner, Chain chain) {
  const bool upper = chain == Chain::upper;
  const ChainEdge bridge = tree_.bridge(inner.node, chain);
  const Style style = Style::of_group(tree_[inner.node].height);
  const Index tag = plane_.size() + 2 * inner.node + (upper ? 1 : 0);
  const Spot left = spot(column_of(bridge.left), inner.level);
  const double right = spot(column_of(bridge.right), inner.level).x;
  const double reach = outward(chain) * std::min(0.028, 0.25 / placed_.back().level);
  const double foot = left.y + 0.35 * reach;
  const double bar = left.y + reach;
  show(inner.node, upper ? Part::upper_bracket : Part::lower_bracket,
       draw::path({{left.x, foot}, {left.x, bar}, {right, bar}, {right, foot}}, style)
           .in(Pane::inset)
           .tagged(tag));
  show(inner.node, upper ? Part::upper_bridge : Part::lower_bridge,
       edge_segment(plane_, bridge, style).tagged(tag));
}

void TreePicture::show(HullNodeId node, Part part, Drawing drawing) {
  Kept& kept = kept_[{node, part}];
  kept.wanted = true;
  if (kept.id != no_mark && same_look(kept.drawing, drawing)) return;
  kept.drawing = drawing;
  story_.put(kept.id, std::move(drawing));
}

void TreePicture::redraw(HullNodeId half_done) {
  placed_.clear();
  tips_.clear();
  if (tree_.root() != no_index) place(tree_.root(), 0, followed_ != no_index);
  for (const Placed& placed : placed_) {
    const Spot at = spot(placed.column, placed.level);
    const Placed& parent = placed_[placed.parent];
    if (&parent != &placed)
      show(placed.node, Part::link,
           draw::segment(spot(parent.column, parent.level), at, Role::discarded).in(Pane::inset));
    if (placed.level == 0) {
      draw_tip(placed);
      continue;
    }
    const HullTree::Node& node = tree_[placed.node];
    show(placed.node, Part::body,
         draw::dot(at, node.stale ? Role::candidate : Style::of_group(node.height)).in(Pane::inset));
    if (!node.stale || placed.node == half_done) draw_bridge(placed, Chain::upper);
    if (!node.stale) draw_bridge(placed, Chain::lower);
  }
  for (auto entry = kept_.begin(); entry != kept_.end();) {
    if (std::exchange(entry->second.wanted, false)) {
      ++entry;
    } else {
      story_.remove(entry->second.id);
      entry = kept_.erase(entry);
    }
  }
}

void TreePicture::highlight(HullNodeId node, Role role) {
  if (const auto body = kept_.find({node, Part::body}); body != kept_.end())
    story_.highlight(body->second.id, role);
}

}  // namespace hullscope
