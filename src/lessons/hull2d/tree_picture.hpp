#pragma once

#include <functional>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "hullscope/hull2d/hull_tree.hpp"
#include "scene/story.hpp"

namespace hullscope {

/// Draws a HullTree in the inset, with each bridge as a bracket that spans the leaves at its ends, and the
/// same bridges on the stage. A tall tree is folded but for its top and one path, so a drawing is O(log n).
/// A leaf has its point's index as its tag.
class TreePicture {
 public:
  TreePicture(const Plane& plane, const HullTree& tree, Story& story, std::function<std::string(Index)> name)
      : plane_(plane), tree_(tree), story_(story), name_(std::move(name)) {}

  /// Keeps the path to this point unfolded.
  void follow(Index point) { followed_ = point; }
  /// Brings the marks up to date. A stale node has no bridges, but `half_done` has its upper one.
  void redraw(HullNodeId half_done = no_index);
  /// Does nothing to a node that is folded away.
  void highlight(HullNodeId node, Role role);

 private:
  enum class Part { body, link, lower_bracket, upper_bracket, lower_bridge, upper_bridge };
  struct Kept {
    MarkId id = no_mark;
    Drawing drawing;
    bool wanted = false;
  };
  /// A node that is drawn. Tips, the leaves and folded subtrees, have level 0 and stand in one row.
  struct Placed {
    HullNodeId node;
    double column;
    int level;
    std::size_t parent;
  };

  std::size_t place(HullNodeId node, int depth, bool on_path);
  Spot spot(double column, int level) const;
  double column_of(Index point) const;
  void draw_tip(const Placed& tip);
  void draw_bridge(const Placed& inner, Chain chain);
  void show(HullNodeId node, Part part, Drawing drawing);

  const Plane& plane_;
  const HullTree& tree_;
  Story& story_;
  std::function<std::string(Index)> name_;
  Index followed_ = no_index;
  /// Children come before their parents.
  std::vector<Placed> placed_;
  std::vector<HullNodeId> tips_;
  std::map<std::pair<HullNodeId, Part>, Kept> kept_;
};

}  // namespace hullscope
