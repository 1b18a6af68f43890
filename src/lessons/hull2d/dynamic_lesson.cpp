#include <array>
#include <utility>

#include "hullscope/hull2d/hull_queries.hpp"
#include "lessons/hull2d/bridge_lesson.hpp"
#include "lessons/hull2d/planar.hpp"
#include "lessons/hull2d/strokes.hpp"
#include "lessons/hull2d/tree_picture.hpp"
#include "lessons/hull2d/updates.hpp"

namespace hullscope {
namespace {

enum DynamicLine {
  dynamic_build,
  dynamic_update,
  dynamic_descend,
  dynamic_leaf,
  dynamic_rotate,
  dynamic_repair,
  dynamic_bridge,
  dynamic_read
};
constexpr Listing dynamic_listing{"Dynamic(first set, updates)",
                                  "build a balanced tree over the first set, sorted by x\n"
                                  "for each point p to insert or delete\n"
                                  "  descend by x to p's place among the leaves\n"
                                  "  add or remove the leaf\n"
                                  "  rotate where the tree is out of balance\n"
                                  "  for each changed node, from the bottom up\n"
                                  "    find the upper and lower Bridge of its children\n"
                                  "  the root's bridges now lead to every edge\n"
                                  "return the hull at the root"};

// The steps of a larger build would crowd out those of the updates.
constexpr Index largest_narrated_build = 32;

constexpr std::string_view eleven_points =
    "0.5 4\n5.2 9.5\n9.5 5.5\n4.3 0.5\n2.4 6\n6.9 3\n1.4 1.8\n7.8 7.2\n3.3 3.6\n6 5.6\n8.7 1.2";

struct ReplayObserver : HullTreeObserver {
  virtual void build_started() {}
  virtual void last_update_reached() {}
  virtual void update_started(PointUpdate /*update*/, bool /*inserting*/) {}
  /// Also follows the build.
  virtual void update_finished() {}
};

std::vector<Index> replay(Plane& plane, const PointHistory& history, HullTree& tree,
                          ReplayObserver& observer) {
  if (!history.first_set.empty()) {
    observer.build_started();
    tree.build(plane, history.first_set, observer);
    observer.update_finished();
  }
  for (const PointUpdate& update : history.updates) {
    if (&update == &history.updates.back()) observer.last_update_reached();
    if (update.erased != no_index) {
      observer.update_started(update, false);
      tree.erase(plane, update.erased, observer);
      observer.update_finished();
    }
    if (update.inserted != no_index) {
      observer.update_started(update, true);
      tree.insert(plane, update.inserted, observer);
      observer.update_finished();
    }
  }
  return HullQueries(plane, tree).vertices();
}

class DynamicLesson : public ReplayObserver {
 public:
  DynamicLesson(const Plane& plane, const PointHistory& history, const HullTree& tree, Story& story,
                bool edited)
      : history_(history),
        tree_(tree),
        story_(story),
        edited_(edited),
        present_(static_cast<Index>(history.points.size() - history.former_names.size())),
        plane_(Plane::of_finite(plane.points(), uncounted_)),
        picture_(plane, tree, story, [this](Index point) { return name(point); }),
        search_(plane, story, [this](Index point) { return name(point); }),
        marks_(plane.size(), no_mark) {
    story.use_inset("Tree and bridges");
    if (!history.former_names.empty())
      story.set_extent(
          fitted_view(std::vector<Spot>(history.points.begin(), history.points.end()), Projection::flat));
    for (Index point = 0; point < present_; ++point) story.restyle(marks_[point] = point, Role::discarded);
    story.watch("in the set", [this] { return grouped(size_); });
    story.watch("tree height",
                [this] { return grouped(tree_.root() == no_index ? 0 : tree_[tree_.root()].height); });
  }

  void build_started() override {
    for (const Index point : history_.first_set) enter(point);
    story_.step(dynamic_listing[dynamic_build],
                "The first set has {}. Sort it once, and build the tree from the leaves up, with two bridges "
                "at each node.",
                counted(size_, "point"));
    begin_update("First set");
  }

  void last_update_reached() override {
    if (edited_) story_.edit_begins();
  }

  void update_started(PointUpdate update, bool inserting) override {
    point_ = inserting ? update.inserted : update.erased;
    inserting_ = inserting;
    if (inserting) enter(point_);
    picture_.follow(point_);
    if (story_.recording()) {
      picture_.redraw();
      story_.highlight(marks_[point_], point_role());
      const bool moving = update.erased != no_index && update.inserted != no_index;
      if (moving) story_.flash(draw::arrow(plane_[update.erased], plane_[update.inserted], Role::guide));
      story_.step(dynamic_listing[dynamic_update], "{}{} {}. {}",
                  moving && !inserting ? "A move is a deletion and an insertion. " : "",
                  inserting ? "Insert" : "Delete", name(point_),
                  inserting
                      ? "Only the nodes above its leaf will need new bridges."
                      : "The points that it hid are still in the tree, each in the hull of some subtree.");
    }
    begin_update(text("{} {}", inserting ? "Insert" : "Delete", name(point_)));
  }

  void descended(HullNodeId node, bool right) override {
    if (!story_.recording()) return;
    const Index separator = tree_.last_point(tree_[node].left);
    picture_.highlight(node, Role::current);
    picture_.highlight(right ? tree_[node].right : tree_[node].left, Role::working);
    story_.highlight(marks_[point_], point_role());
    story_.flash(draw::wall(plane_[separator].x, Role::guide));
    story_.step(dynamic_listing[dynamic_descend], "This node's left subtree ends at {}, and {} {}, so go {}.",
                name(separator), name(point_),
                right                 ? "comes after it"
                : separator == point_ ? "is that point"
                                      : "does not come after it",
                right ? "right" : "left");
  }

  void copies_changed(HullNodeId leaf) override {
    if (!inserting_) leave(point_);
    if (!story_.recording()) return;
    picture_.redraw();
    picture_.highlight(leaf, Role::current);
    story_.step(dynamic_listing[dynamic_leaf], "{}, so no bridge changes.",
                inserting_ ? "An equal point has a leaf already, which the two now share"
                           : "An equal point remains at this leaf");
  }

  void reshaped() override {
    forget_hull();
    if (point_ != no_index && !inserting_) leave(point_);
    if (!story_.recording()) return;
    picture_.redraw();
    if (point_ == no_index) {
      story_.step(dynamic_listing[dynamic_build],
                  "The leaves hold the points from left to right, so each node's two children have hulls "
                  "that lie apart. Two bridges describe their union.");
    } else if (inserting_) {
      story_.highlight(marks_[point_], Role::current);
      story_.step(dynamic_listing[dynamic_leaf],
                  "{} gets a leaf. The nodes above it lose their bridges; no other subtree has changed, so "
                  "all the other bridges stay.",
                  name(point_));
    } else {
      story_.step(dynamic_listing[dynamic_leaf],
                  "The leaf of {} goes, with its parent if it had one. The nodes above lose their bridges, "
                  "which uncovers the hulls of the subtrees beside the path.",
                  name(point_));
    }
  }

  void rotated(HullNodeId node) override {
    if (!story_.recording()) return;
    picture_.redraw();
    picture_.highlight(node, Role::current);
    story_.step(dynamic_listing[dynamic_rotate],
                "One side has become two levels taller than the other, so a rotation lifts this node. The "
                "leaves keep their order, and the height stays O(log n).");
  }

  void repair_started(HullNodeId node) override {
    ++repairs_;
    const HullNodeId left = tree_[node].left;
    const HullNodeId right = tree_[node].right;
    if (narrating_repairs() && tree_[node].height > 1) {
      for (const HullNodeId child : {left, right}) {
        const std::vector<Index> corners = HullQueries(plane_, tree_, child).vertices();
        children_.push_back(story_.add(draw::polygon(spots_of(plane_, corners), Role::guide)));
        for (const Index corner : corners) story_.highlight(marks_[corner], Role::working);
        story_.highlight(children_.back(), Role::working);
        picture_.highlight(child, Role::working);
      }
      picture_.highlight(node, Role::current);
      story_.step(dynamic_listing[dynamic_repair],
                  "Both children of this node have their hulls. Each child's own bridge is an edge in the "
                  "middle of its hull, so the search for a new bridge walks down the tree.");
    }
    story_.begin_phase("Bridges at height {}", tree_[node].height);
    repairing_ = node;
  }

  void probed(const BridgeProbe& probe, HullNodeId left, HullNodeId right) override {
    if (!narrating_repairs()) return;
    picture_.highlight(repairing_, Role::current);
    picture_.highlight(left, Role::working);
    picture_.highlight(right, Role::working);
    search_.probed(probe, HullQueries(plane_, tree_, left).corners(probe.chain),
                   HullQueries(plane_, tree_, right).corners(probe.chain));
  }

  void bridge_found(HullNodeId node, Chain chain) override {
    if (!narrating_repairs() || tree_[node].height == 1) return;
    picture_.redraw(node);
    show_bridge(node, chain);
    story_.step(dynamic_listing[dynamic_bridge],
                "Both searches have come down to a leaf, so the {} bridge is {}.", chain_word(chain),
                bridge_name(node, chain));
  }

  void repaired(HullNodeId node) override {
    story_.end_phase();
    if (!narrating_repairs()) return;
    picture_.redraw();
    show_bridge(node, Chain::upper);
    if (tree_[node].height == 1) {
      story_.step(dynamic_listing[dynamic_bridge],
                  "This node's children are single points, so both its bridges are {}.",
                  bridge_name(node, Chain::upper));
    } else {
      show_bridge(node, Chain::lower);
      story_.step(dynamic_listing[dynamic_bridge],
                  "The node keeps its upper bridge, {}, and its lower one, {}. Nothing is copied or thrown "
                  "away: the edges that they hide stay in the children.",
                  bridge_name(node, Chain::upper), bridge_name(node, Chain::lower));
    }
    story_.remove(children_);
  }

  void update_finished() override {
    story_.end_phase();
    if (!story_.recording()) return;
    forget_hull();
    picture_.redraw();
    corners_ = HullQueries(plane_, tree_).vertices();
    for (const Index corner : corners_) story_.restyle(marks_[corner], Role::confirmed);
    if (corners_.size() > 1)
      outline_ = story_.add(draw::polygon(spots_of(plane_, corners_), Role::confirmed));
    story_.step(
        dynamic_listing[dynamic_read], "The hull now has {}. That took {}, with new bridges at {}.{}",
        counted(corners_.size(), "corner"), counted(story_.tests() - tests_before_, "test"),
        counted(repairs_, "node"),
        point_ != no_index && repairs_ > 1 ? " O(log n) nodes at O(log n) tests each make O(log² n)." : "");
  }

  /// The last step shows the tree even if the steps before it were left out.
  void finish() { picture_.redraw(); }

 private:
  std::string name(Index point) const {
    return point < present_ ? story_.name(point) : history_.former_names[point - present_];
  }
  bool narrating_repairs() const {
    return story_.recording() && (point_ != no_index || size_ <= largest_narrated_build);
  }
  Role point_role() const { return inserting_ ? Role::current : Role::rejected; }

  std::string bridge_name(HullNodeId node, Chain chain) const {
    const ChainEdge bridge = tree_.bridge(node, chain);
    return name(bridge.left) + " " + name(bridge.right);
  }

  void begin_update(const std::string& title) {
    tests_before_ = story_.tests();
    repairs_ = 0;
    story_.begin_phase("{}", title);
  }

  void enter(Index point) {
    ++size_;
    story_.put(
        marks_[point],
        draw::dot(plane_[point], Role::input).labelled(point < present_ ? "" : name(point)).tagged(point));
  }

  // Only former points ever leave.
  void leave(Index point) {
    forget_hull();
    --size_;
    story_.remove(marks_[point]);
  }

  void forget_hull() {
    for (const Index corner : std::exchange(corners_, {})) story_.restyle(marks_[corner], Role::input);
    story_.remove(outline_);
  }

  void show_bridge(HullNodeId node, Chain chain) {
    const ChainEdge bridge = tree_.bridge(node, chain);
    picture_.highlight(node, Role::current);
    story_.flash(edge_segment(plane_, bridge, Role::current));
    highlight_each(story_, std::array{marks_[bridge.left], marks_[bridge.right]}, Role::current);
  }

  const PointHistory& history_;
  const HullTree& tree_;
  Story& story_;
  bool edited_;
  Index present_;
  /// Reading hulls off the tree for a picture is not the algorithm's work.
  TestCounter uncounted_;
  Plane plane_;
  TreePicture picture_;
  ChainBridgeLesson search_;
  std::vector<MarkId> marks_, children_;
  std::vector<Index> corners_;
  MarkId outline_ = no_mark;
  Index point_ = no_index, size_ = 0, repairs_ = 0;
  HullNodeId repairing_ = no_index;
  bool inserting_ = true;
  std::uint64_t tests_before_ = 0;
};

Result solve_dynamic(const Task& task) {
  const PointHistory history = rewind_updates(task.input.points2(), task.option(updates_key));
  Plane plane(history.points, task.counter);
  HullTree tree;
  ReplayObserver silent;
  return measured_hull(history.points, replay(plane, history, tree, silent));
}

Result teach_dynamic(const Task& task, Story& story) {
  const PointHistory history = rewind_updates(task.input.points2(), task.option(updates_key));
  Plane plane(history.points, task.counter);
  HullTree tree;
  DynamicLesson lesson(plane, history, tree, story, !task.option(updates_key).empty());
  std::vector<Index> vertices = replay(plane, history, tree, lesson);
  lesson.finish();
  return measured_hull(history.points, std::move(vertices));
}

}  // namespace

Algorithm dynamic_entry() {
  return {
      .problem = Problem::hull2d,
      .name = "dynamic",
      .title = "Dynamic hull",
      .bound = "O(log² n) per update",
      .summary =
          "A balanced tree holds the points by x, and each node holds the two bridges between its children's "
          "hulls. An update repairs only the bridges above one leaf. Add, drag or delete a point to see it.",
      .source = "Overmars and van Leeuwen 1981, as simplified by Gæde and others 2024",
      .options = {{updates_key,
                   "Updates",
                   "What led to the present points, oldest first: add:7;move:2:X,Y;remove:3:X,Y, where X,Y "
                   "is the place that the point left.",
                   "",
                   {},
                   updates_fault,
                   true}},
      .solve = solve_dynamic,
      .teach = teach_dynamic,
      .listing = &dynamic_listing,
      .legend = {{Role::input, "in the set"},
                 {Role::discarded, "not in the set yet; at the end, inside"},
                 {Role::group, "a node and its bridges, by height"},
                 {Role::candidate, "needs new bridges"},
                 {Role::current, "on test"},
                 {Role::working, "still searched"},
                 {Role::guide, "a child's hull, or a line on test"},
                 {Role::rejected, "being removed"},
                 {Role::confirmed, "on the hull"}},
      .examples = {{"Eleven insertions", {}, eleven_points},
                   {"An insertion, a move and a deletion",
                    {},
                    eleven_points,
                    {{"updates", "add:10;move:7:8.2,9;remove:11:1,9.2"}}},
                   {"Best: a copy changes no bridge",
                    {},
                    "0 0\n5 -1\n8 2\n6 6\n1 5\n3 2\n4 4\n6 6",
                    {{"updates", "add:7"}}},
                   {"Worst: sorted insertions, with rotations",
                    {},
                    "-5 5\n-4 3.2\n-3 1.8\n-2 0.8\n-1 0.2\n0 0\n1 0.2\n2 0.8\n3 1.8\n4 3.2\n5 5"},
                   {"A grid, with repeats and equal x", {"grid", 14, {}, 3}}},
      .note_edit = note_update};
}

}  // namespace hullscope
