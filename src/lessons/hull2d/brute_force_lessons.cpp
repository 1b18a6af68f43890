#include <algorithm>

#include "hullscope/hull2d/pairs.hpp"
#include "hullscope/hull2d/triples.hpp"
#include "lessons/hull2d/planar.hpp"
#include "lessons/hull2d/strokes.hpp"

namespace hullscope {
namespace {

constexpr std::string_view eight_points = "0 3\n5.5 4.6\n7 0\n8 7.5\n3.4 2.6\n2.5 7\n11 3.4\n8.2 2.4";

void show_distinct(Story& story, const Plane& plane, std::span<const Index> distinct, Line line) {
  if (distinct.size() == plane.size()) return;
  keep_only(story, plane, distinct);
  story.step(
      line,
      "Two copies of a corner would rule each other out, so only the first of each is kept. That drops {}.",
      counted(plane.size() - distinct.size(), "point"));
}

enum TriplesLine {
  triples_repeats,
  triples_first,
  triples_flat = 3,
  triples_test,
  triples_discard,
  triples_sort
};
constexpr Listing triples_listing{"Triples(P)",
                                  "drop repeated points\n"
                                  "for each point a\n"
                                  "  for each two later points b, c\n"
                                  "    if a, b, c are on one line, discard the middle one\n"
                                  "    otherwise, for each other point d\n"
                                  "      if d is in or on the triangle abc, discard d\n"
                                  "sort the rest by angle about the leftmost\n"
                                  "return them"};

class TriplesLesson : public TriplesObserver {
 public:
  TriplesLesson(const Plane& plane, Story& story) : plane_(plane), story_(story) {}

  void repeats_dropped(std::span<const Index> distinct) override {
    later_ = remaining_ = distinct.size();
    story_.watch("triangles tried", [this] { return grouped(triangles_); });
    story_.watch("points left", [this] { return grouped(remaining_); });
    show_distinct(story_, plane_, distinct, triples_listing[triples_repeats]);
  }

  void point_started(Index point) override {
    --later_;
    story_.highlight(point, Role::current);
    story_.step(triples_listing[triples_first],
                "Any triangle may be the only one that covers some point, so none is skipped. {} and the {} "
                "points after it make {}.",
                story_.name(point), grouped(later_), counted(later_ * (later_ - 1) / 2, "triangle"));
    story_.begin_phase("Triangles at {}", story_.name(point));
  }

  void triangle_tested(std::array<Index, 3> triangle, bool flat, std::span<const Index> covered) override {
    ++triangles_;
    std::vector<Index> fresh;
    for (const Index point : covered) {
      if (story_.style(point) != Role::discarded) fresh.push_back(point);
    }
    remaining_ -= fresh.size();
    restyle_each(story_, fresh, Role::discarded);
    if (!story_.recording()) return;
    story_.flash(draw::polygon(spots_of(plane_, triangle), Role::current));
    highlight_each(story_, triangle, Role::current);
    highlight_each(story_, covered, Role::rejected);
    const std::string corners = story_.names(triangle);
    if (flat) {
      story_.step(triples_listing[triples_flat],
                  "{} lie on one line, with {} between the other two, so it is no corner.", corners,
                  story_.names(covered));
    } else if (covered.empty()) {
      story_.step(triples_listing[triples_test],
                  "The triangle {} covers no other point, so its tests rule nothing out.", corners);
    } else if (fresh.empty()) {
      story_.step(
          triples_listing[triples_discard],
          "The triangle {} covers only {}, discarded before. Such repeated work is why this takes n⁴ tests.",
          corners, story_.names(covered));
    } else {
      story_.step(
          triples_listing[triples_discard],
          "The triangle {} covers {}. The hull holds the whole triangle, so a covered point is no corner.",
          corners, story_.names(covered));
    }
  }

  void point_finished(Index /*point*/) override { story_.end_phase(); }

  void ordered(std::span<const Index> corners) override {
    restyle_each(story_, corners, Role::confirmed);
    for (const Index corner : corners.subspan(1))
      story_.flash(draw::segment(plane_[corners[0]], plane_[corner], Role::guide));
    story_.step(triples_listing[triples_sort],
                "A point that no triangle covers is a corner. The corners come in no order, so sort them by "
                "angle about {}.",
                story_.name(corners[0]));
  }

 private:
  const Plane& plane_;
  Story& story_;
  std::uint64_t later_ = 0, remaining_ = 0, triangles_ = 0;
};

enum PairsLine { pairs_repeats, pairs_first, pairs_right = 4, pairs_past, pairs_keep, pairs_link };
constexpr Listing pairs_listing{"Pairs(P)",
                                "drop repeated points\n"
                                "for each point p\n"
                                "  for each other point q\n"
                                "    for each other point r\n"
                                "      if r is right of p → q, reject the pair\n"
                                "      if r is on its line, not between p and q, reject it\n"
                                "    if it was not rejected, p → q is an edge\n"
                                "link the edges, from the leftmost point\n"
                                "return the corners"};

class PairsLesson : public PairsObserver {
 public:
  PairsLesson(const Plane& plane, Story& story) : plane_(plane), story_(story) {}

  void repeats_dropped(std::span<const Index> distinct) override {
    story_.watch("pairs tried", [this] { return grouped(pairs_); });
    story_.watch("edges", [this] { return grouped(edges_); });
    show_distinct(story_, plane_, distinct, pairs_listing[pairs_repeats]);
  }

  void point_started(Index point) override {
    successor_ = no_index;
    story_.highlight(point, Role::current);
    story_.step(pairs_listing[pairs_first],
                "If {} is a corner, exactly one edge leaves it, with all the points on its left. Try every "
                "other point as that edge's end.",
                story_.name(point));
    story_.begin_phase("Pairs from {}", story_.name(point));
  }

  void pair_tested(Index from, Index to, const PairVerdict& verdict) override {
    ++pairs_;
    if (verdict.is_edge()) {
      ++edges_;
      successor_ = to;
      story_.add(draw::arrow(plane_[from], plane_[to], Role::confirmed));
      restyle_each(story_, std::array{from, to}, Role::confirmed);
    }
    if (!story_.recording()) return;
    story_.flash(draw::line(plane_[from], plane_[to], Role::guide));
    story_.flash(draw::arrow(plane_[from], plane_[to], Role::current));
    highlight_each(story_, std::array{from, to}, Role::current);
    highlight_each(story_, verdict.right, Role::rejected);
    highlight_each(story_, verdict.past_ends, Role::rejected);
    const std::string pair = text("{} → {}", story_.name(from), story_.name(to));
    if (!verdict.right.empty()) {
      story_.step(pairs_listing[pairs_right],
                  "{} to the right of {}, so the hull is not all on its left. It is no edge.",
                  points_are(verdict.right.size()), pair);
    } else if (!verdict.past_ends.empty()) {
      story_.step(pairs_listing[pairs_past],
                  "No point is to the right of {}, but {} is on its line, past an end. The pair is only a "
                  "part of an edge.",
                  pair, story_.name(verdict.past_ends[0]));
    } else {
      story_.step(pairs_listing[pairs_keep], "Every other point is to the left of {}{}, so it is an edge.",
                  pair, verdict.between.empty() ? "" : " or between its ends");
    }
  }

  void point_finished(Index point) override {
    story_.end_phase();
    if (successor_ != no_index) {
      story_.step(pairs_listing[pairs_keep],
                  "Of all the pairs from {0}, only {0} → {1} passed, so {0} is a corner and {1} follows it.",
                  story_.name(point), story_.name(successor_));
      return;
    }
    if (pairs_ == 0) return;
    story_.restyle(point, Role::discarded);
    story_.step(pairs_listing[pairs_first], "No edge leaves {}, so it is no corner.", story_.name(point));
  }

  void linked(std::span<const Index> corners) override {
    story_.highlight(corners[0], Role::current);
    story_.step(pairs_listing[pairs_link],
                "The edges were found in no order, but each begins where another ends. Following them from "
                "{} gives the corners in turn.",
                story_.name(corners[0]));
  }

 private:
  const Plane& plane_;
  Story& story_;
  std::uint64_t pairs_ = 0, edges_ = 0;
  Index successor_ = no_index;
};

}  // namespace

Algorithm triples_entry() {
  using Run = PlanarRun<TriplesObserver, triples>;
  return {.problem = Problem::hull2d,
          .name = "triples",
          .title = "All triangles",
          .bound = "O(n⁴)",
          .summary =
              "A point is a corner unless a triangle of three others covers it. Testing every point against "
              "every triangle follows that definition to the letter, and takes on the order of n⁴ tests.",
          .source = "Folklore, from Carathéodory's theorem",
          .solve = Run::solve,
          .teach = Run::teach<TriplesLesson>,
          .listing = &triples_listing,
          .legend = {{Role::input, "not yet covered"},
                     {Role::current, "triangle on test"},
                     {Role::rejected, "covered by it"},
                     {Role::guide, "order by angle"},
                     {Role::confirmed, "on the hull"},
                     {Role::discarded, "no corner"}},
          .examples = {{"Eight points", {}, eight_points},
                       {"Best: on one line, no triangle has an inside", {"collinear", 7, {}, 2}},
                       {"Worst: every test is in vain", {"disk", 9, 9, 1}},
                       {"A grid with repeats", {"grid", 9, {}, 3}}},
          .practical_size = 17};
}

Algorithm pairs_entry() {
  using Run = PlanarRun<PairsObserver, pairs>;
  return {
      .problem = Problem::hull2d,
      .name = "pairs",
      .title = "All pairs",
      .bound = "O(n³)",
      .summary =
          "A directed pair of points is an edge when every other point is to its left, or between its ends. "
          "Testing all n² pairs against all n points finds the edges with no cleverness at all.",
      .source = "de Berg, Cheong, van Kreveld and Overmars 2008, section 1.1",
      .solve = Run::solve,
      .teach = Run::teach<PairsLesson>,
      .listing = &pairs_listing,
      .legend = {{Role::input, "input point"},
                 {Role::current, "pair on test"},
                 {Role::guide, "its line"},
                 {Role::rejected, "rules the pair out"},
                 {Role::confirmed, "on the hull"},
                 {Role::discarded, "no corner"}},
      .examples = {{"Eight points", {}, eight_points},
                   {"Best: repeats drop out first", {}, "0 0\n4 0\n2 3\n0 0\n4 0\n2 3\n0 0\n4 0\n2 3\n2 1"},
                   {"Worst: n³ tests for three edges", {"disk", 11, 3, 1}},
                   {"Points along the edges", {}, "0 0\n2 0\n4 0\n4 3\n2 1.5\n3 1\n4 2"}},
      .practical_size = 24};
}

}  // namespace hullscope
