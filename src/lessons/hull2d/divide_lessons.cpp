#include <utility>

#include "hullscope/hull2d/divide_sorted.hpp"
#include "hullscope/hull2d/divide_unsorted.hpp"
#include "lessons/hull2d/bridge_lesson.hpp"
#include "lessons/hull2d/caliper_lesson.hpp"
#include "lessons/hull2d/planar.hpp"
#include "lessons/hull2d/strokes.hpp"

namespace hullscope {
namespace {

const Style first_half_style = Style::of_group(1);
const Style second_half_style = Style::of_group(2);

/// The hulls of the halves that are finished and wait to be merged.
class FinishedHalves {
 public:
  FinishedHalves(const Plane& plane, Story& story) : plane_(plane), story_(story) {}

  void push(std::span<const Index> corners) {
    halves_.push_back({story_.add(draw::polygon(spots_of(plane_, corners), Role::working)),
                       {corners.begin(), corners.end()}});
    restyle_each(story_, corners, Role::working);
  }

  /// Tells the last two apart by colour.
  void show_pair() {
    paint(halves_[halves_.size() - 2], first_half_style);
    paint(halves_.back(), second_half_style);
  }

  /// Replaces the last two, and returns how many of their corners are now inside.
  std::size_t merge_pair(std::span<const Index> corners) {
    std::vector<Index> before;
    for (int half = 0; half < 2; ++half) {
      before.insert(before.end(), halves_.back().corners.begin(), halves_.back().corners.end());
      story_.remove(halves_.back().outline);
      halves_.pop_back();
    }
    restyle_each(story_, before, Role::discarded);
    push(corners);
    std::erase_if(before, [&](Index point) { return story_.style(point) != Role::discarded; });
    reject_each(story_, before);
    return before.size();
  }

 private:
  struct Half {
    MarkId outline;
    std::vector<Index> corners;
  };

  void paint(const Half& half, Style style) {
    story_.restyle(half.outline, style);
    restyle_each(story_, half.corners, style);
  }

  const Plane& plane_;
  Story& story_;
  std::vector<Half> halves_;
};

std::string merged_sentence(std::size_t corners, std::size_t hidden) {
  return text("The merged hull has {}. {}", counted(corners, "corner"),
              hidden == 0 ? "It keeps every corner of both halves."
                          : text("{} now inside for good, and will cost no later merge anything.",
                                 points_are(hidden)));
}

enum SortedLine { sorted_sort, sorted_base = 2, sorted_divide, sorted_upper, sorted_lower, sorted_join };
constexpr Listing sorted_listing{"DivideSorted(P)",
                                 "sort P by x, then by y\n"
                                 "to find the hull of a run of points:\n"
                                 "  one or two points are their own hull\n"
                                 "  find the hulls L, R of its left and right halves\n"
                                 "  find the upper Bridge of L and R\n"
                                 "  find their lower Bridge\n"
                                 "  drop the corners between the bridges\n"
                                 "return the hull of all P"};

class DivideSortedLesson : public DivideSortedObserver {
 public:
  DivideSortedLesson(const Plane& plane, Story& story, BridgeMethod method)
      : plane_(plane),
        story_(story),
        method_(method),
        halves_(plane, story),
        search_(plane, story, [&story](Index point) { return story.name(point); }) {}

  void sorted(std::span<const Index> order) override {
    keep_only(story_, plane_, order);
    story_.flash(draw::path(spots_of(plane_, order), Role::guide));
    story_.step(
        sorted_listing[sorted_sort],
        "One sort serves every level: each half of a sorted run lies wholly to one side of the other.{}",
        order.size() < plane_.size() ? " Repeats are dropped." : "");
  }

  void divided(std::span<const Index> left, std::span<const Index> right) override {
    walls_.push_back(
        story_.add(draw::wall(plane_[left.back()].x / 2 + plane_[right.front()].x / 2, Role::guide)));
    story_.flash(draw::slab(plane_[left.front()].x, plane_[right.back()].x, Role::guide));
    highlight_each(story_, left, first_half_style);
    highlight_each(story_, right, second_half_style);
    story_.step(sorted_listing[sorted_divide],
                "Split {} points into {} on the left and {} on the right. Their hulls cannot overlap, so two "
                "new edges will join them.",
                grouped(left.size() + right.size()), grouped(left.size()), grouped(right.size()));
    story_.begin_phase("Halves of {}", grouped(left.size() + right.size()));
  }

  void base_reached(std::span<const Index> points) override {
    halves_.push(points);
    if (!story_.recording()) return;
    highlight_each(story_, points, Role::current);
    story_.step(sorted_listing[sorted_base], "{}",
                points.size() == 1
                    ? text("{} alone is its own hull.", story_.name(points[0]))
                    : text("The hull of {} and {} is the segment between them, which takes no test.",
                           story_.name(points[0]), story_.name(points[1])));
  }

  void bridge_started(Chain chain, std::span<const Index> left, std::span<const Index> right) override {
    chain_ = chain;
    if (chain == Chain::upper) {
      story_.end_phase();
      halves_.show_pair();
    }
    tests_before_ = story_.tests();
    if (story_.recording()) {
      for (const auto side : {left, right}) story_.flash(draw::path(spots_of(plane_, side), Role::working));
      story_.step(bridge_line(), "{} bridge touches both {} chains, with no point {} it. {}",
                  chain == Chain::upper ? "Both halves are convex now. The upper" : "The lower",
                  chain_word(chain), beyond_word(chain),
                  method_ == BridgeMethod::walk
                      ? "A walk outwards from the gap finds it."
                      : "One edge from each chain tells which half of one of them to drop.");
    }
    story_.begin_phase("{} bridge", chain_title(chain));
    if (method_ == BridgeMethod::walk) search_.walk_started(chain, {left.back(), right.front()});
  }

  void walked(ChainEdge before, ChainEdge after) override { search_.walked(chain_, before, after); }
  void probed(const BridgeProbe& probe, std::span<const Index> left, std::span<const Index> right) override {
    search_.probed(probe, left, right);
  }

  void bridge_found(Chain chain, ChainEdge bridge) override {
    story_.end_phase();
    if (!story_.recording()) return;
    bridges_.push_back(story_.add(edge_segment(plane_, bridge, Role::candidate)));
    highlight_each(story_, std::array{bridge.left, bridge.right}, Role::candidate);
    story_.step(bridge_line(),
                "Neither half reaches {} the line {} {}, so that is the {} bridge. It took {}.",
                beyond_word(chain), story_.name(bridge.left), story_.name(bridge.right), chain_word(chain),
                counted(story_.tests() - tests_before_, "test"));
  }

  void merged(const ChainPair& hull) override {
    story_.remove(bridges_);
    story_.remove(walls_.back());
    walls_.pop_back();
    const std::vector<Index> corners = joined_chains(hull.lower, hull.upper);
    const std::size_t hidden = halves_.merge_pair(corners);
    if (story_.recording())
      story_.step(sorted_listing[sorted_join], "{}", merged_sentence(corners.size(), hidden));
  }

 private:
  Line bridge_line() const { return sorted_listing[chain_ == Chain::upper ? sorted_upper : sorted_lower]; }

  const Plane& plane_;
  Story& story_;
  BridgeMethod method_;
  FinishedHalves halves_;
  ChainBridgeLesson search_;
  Chain chain_ = Chain::upper;
  std::vector<MarkId> walls_, bridges_;
  std::uint64_t tests_before_ = 0;
};

BridgeMethod bridge_method(const Task& task) {
  return task.option("bridge") == "walk" ? BridgeMethod::walk : BridgeMethod::search;
}

Result solve_divide_sorted(const Task& task) {
  DivideSortedObserver silent;
  return run_planar(task, [&](Plane& plane) { return divide_sorted(plane, bridge_method(task), silent); });
}

Result teach_divide_sorted(const Task& task, Story& story) {
  return run_planar(task, [&](Plane& plane) {
    DivideSortedLesson lesson(plane, story, bridge_method(task));
    return divide_sorted(plane, bridge_method(task), lesson);
  });
}

enum UnsortedLine { unsorted_divide = 2, unsorted_merge };
constexpr Listing unsorted_listing{"DivideUnsorted(P)",
                                   "to find the hull of a run of points:\n"
                                   "  one point is its own hull\n"
                                   "  find the hulls A, B of its first and second halves\n"
                                   "  Merge A and B\n"
                                   "return the hull of all P"};

// A pair of points is shown in one step, as splitting and merging it teach nothing.
class DivideUnsortedLesson : public DivideUnsortedObserver {
 public:
  DivideUnsortedLesson(const Plane& plane, Story& story)
      : story_(story), halves_(plane, story), calipers_(plane, story) {}

  void divided(Index begin, Index middle, Index end) override {
    sizes_.push_back(end - begin);
    if (in_pair()) return;
    for (Index point = begin; point < end; ++point)
      story_.highlight(point, point < middle ? first_half_style : second_half_style);
    story_.step(unsorted_listing[unsorted_divide],
                "Split {} points, as they come, into {} and {}. That takes no test, but the two hulls may "
                "overlap in any way.",
                grouped(end - begin), grouped(middle - begin), grouped(end - middle));
    story_.begin_phase("Halves of {}", grouped(end - begin));
  }

  void base_reached(Index point) override { halves_.push(std::array{point}); }

  void merge_started(std::span<const Index> first, std::span<const Index> second) override {
    if (in_pair()) return;
    story_.end_phase();
    halves_.show_pair();
    story_.step(unsorted_listing[unsorted_merge],
                "In each direction, the farthest point of the union is the farthest of one of these hulls. "
                "So one turn of two parallel lines past their {} and {} corners merges them.",
                grouped(first.size()), grouped(second.size()));
    story_.begin_phase("Merge");
  }

  void stopped(const CaliperStop& stop, std::span<const Index> corners) override {
    if (!in_pair()) calipers_.stopped(stop, corners);
  }

  void merged(std::span<const Index> hull) override {
    calipers_.clear();
    const std::size_t hidden = halves_.merge_pair(hull);
    if (in_pair()) {
      highlight_each(story_, hull, Role::current);
      story_.step(unsorted_listing[unsorted_merge], "Two single points merge into {}.",
                  hull.size() == 2 ? "the segment between them" : "one, as they are equal");
    } else {
      story_.end_phase();
      story_.step(unsorted_listing[unsorted_merge], "{}", merged_sentence(hull.size(), hidden));
    }
    sizes_.pop_back();
  }

 private:
  bool in_pair() const { return sizes_.back() == 2; }

  Story& story_;
  FinishedHalves halves_;
  CaliperLesson calipers_;
  std::vector<Index> sizes_;
};

}  // namespace

Algorithm divide_sorted_entry() {
  return {
      .problem = Problem::hull2d,
      .name = "divide-sorted",
      .title = "Divide and conquer, by x",
      .bound = "O(n log n)",
      .summary =
          "Sort the points once, and find the hulls of the left and right halves. They lie apart, so an "
          "upper and a lower bridge join them, and whatever is between the bridges is dropped.",
      .source = "Preparata and Hong 1977; the search is from Overmars and van Leeuwen 1981",
      .options = {{"bridge",
                   "Find bridges by",
                   "A walk is linear in the corners that it drops. The search halves a chain with each step.",
                   "walk",
                   {"walk", "search"}}},
      .solve = solve_divide_sorted,
      .teach = teach_divide_sorted,
      .listing = &sorted_listing,
      .legend = {{Role::input, "input point"},
                 {Role::group, "the two halves"},
                 {Role::working, "finished hull, or search range"},
                 {Role::current, "on test"},
                 {Role::candidate, "bridge, or crossing"},
                 {Role::guide, "wall, or line on test"},
                 {Role::rejected, "being dropped"},
                 {Role::confirmed, "on the hull"},
                 {Role::discarded, "inside"}},
      .examples = {{"A small cloud", {"square", 16, {}, 5}},
                   {"Bridges by binary search", {"clusters", 32, {}, 2}, {}, {{"bridge", "search"}}},
                   {"Best: every corner stays, so no walk moves", {"disk", 16, 16, 2}},
                   {"Worst: long walks around two facing arcs",
                    {},
                    "-9 0.5\n-6 -4\n-6 4.2\n-4.2 -3.4\n-4 3.5\n-2.6 -2.2\n-2.4 2.1\n-1.6 0\n1.6 0.1\n2.4 "
                    "-2.1\n2.6 2.2\n4 -3.5\n4.2 3.4\n6 -4.2\n6 4\n9 -0.5"},
                   {"A grid with repeats", {"grid", 24, {}, 3}}}};
}

Algorithm divide_unsorted_entry() {
  using Run = PlanarRun<DivideUnsortedObserver, divide_unsorted>;
  return {.problem = Problem::hull2d,
          .name = "divide-unsorted",
          .title = "Divide and conquer, unsorted",
          .bound = "O(n log n)",
          .summary =
              "Halve the points as they come, and find both hulls. They overlap, so there may be many "
              "bridges, but two parallel lines that turn once around them find them all in linear time.",
          .source = "Shamos 1978, with the rotating calipers of Toussaint 1983",
          .solve = Run::solve,
          .teach = Run::teach<DivideUnsortedLesson>,
          .listing = &unsorted_listing,
          .legend = {{Role::input, "input point"},
                     {Role::group, "the two halves"},
                     {Role::working, "finished hull"},
                     {Role::current, "edge on test"},
                     {Role::candidate, "outer line"},
                     {Role::guide, "inner line"},
                     {Role::rejected, "hidden"},
                     {Role::confirmed, "on the hull"},
                     {Role::discarded, "inside"}},
          .examples = {{"A small cloud", {"square", 16, {}, 5}},
                       {"Best: on one line, every hull has two corners", {"collinear", 16, {}, 2}},
                       {"Worst: every point is in every merge", {"disk", 16, 16, 2}},
                       {"A grid with repeats", {"grid", 24, {}, 3}}}};
}

}  // namespace hullscope
