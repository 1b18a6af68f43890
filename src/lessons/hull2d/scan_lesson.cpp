#include "lessons/hull2d/scan_lesson.hpp"

#include "lessons/hull2d/planar.hpp"
#include "lessons/hull2d/pop_question.hpp"

namespace hullscope {
namespace {

enum ScanLine { scan_sort, scan_chain, scan_test = 3, scan_pop, scan_push };
constexpr Listing scan_listing{"Scan(P)",
                               "sort P by x, then by y\n"
                               "for the lower chain, then the upper\n"
                               "  for each point c in order\n"
                               "    while the top two a, b and c make no left turn\n"
                               "      pop b\n"
                               "    push c\n"
                               "return the two chains, joined"};

}  // namespace

void ScanLesson::sorted(std::span<const Index> order, Index repeats) {
  if (!story_.recording() || order.empty()) return;
  story_.flash(draw::path(spots_of(plane_, order), Role::guide));
  story_.step(scan_listing[scan_sort],
              "Sorted from left to right, each point is outside the hull of those before it, so it only has "
              "to be joined at one end.{}",
              repeats > 0 ? text(" Copies add nothing, which rules out {}.", counted(repeats, "point")) : "");
}

void ScanLesson::chain_started(Chain chain) {
  chain_ = chain;
  story_.watch("stack", [this] { return story_.names(stack_); });
  story_.step(
      scan_listing[scan_chain], "{}",
      chain == Chain::lower
          ? "Walked from left to right, the lower chain only turns left. A stack holds the chain so far."
          : "Walked back from right to left, the upper chain also only turns left, so the same rule builds "
            "it.");
  story_.begin_phase("{} chain", chain == Chain::lower ? "Lower" : "Upper");
}

void ScanLesson::tested(Index a, Index b, Index c, Turn turn) {
  // As a part of another lesson, the scan leaves the asking to that.
  if (finished_ == Role::confirmed) ask_pop_or_keep(story_, plane_, scan_listing[scan_test], a, b, c, turn);
  if (!story_.recording() || turn == Turn::left) return;
  story_.highlight(c, Role::current);
  story_.highlight(b, Role::rejected);
  story_.highlight(entries_.back().edge, Role::rejected);
  story_.flash(draw::arrow(plane_[b], plane_[c], Role::current));
  story_.flash(draw::segment(plane_[a], plane_[c], Role::guide));
  if (turn == Turn::straight) {
    story_.step(scan_listing[scan_pop],
                "{0} → {1} → {2} runs straight, so {1} lies inside an edge and is no corner. Pop it.",
                story_.name(a), story_.name(b), story_.name(c));
  } else {
    story_.step(scan_listing[scan_pop],
                "{0} → {1} → {2} turns right, so the shortcut from {0} to {2} passes {3} {1}. It cannot be "
                "on this chain: pop it.",
                story_.name(a), story_.name(b), story_.name(c), chain_ == Chain::lower ? "below" : "above");
  }
}

void ScanLesson::popped(Index point) {
  // A point that both chains have popped is inside the hull.
  const Style before = entries_.back().style_before;
  const bool inside = chain_ == Chain::upper && before == Role::input && resting_ == Role::input;
  story_.restyle(point, inside ? Role::discarded : before);
  story_.remove(entries_.back().edge);
  entries_.pop_back();
  stack_.pop_back();
}

void ScanLesson::pushed(Index point) {
  const MarkId edge = stack_.empty()
                          ? no_mark
                          : story_.add(draw::segment(plane_[stack_.back()], plane_[point], Role::working));
  entries_.push_back({edge, story_.style(point)});
  stack_.push_back(point);
  story_.restyle(point, Role::working);
  if (!story_.recording()) return;
  story_.highlight(point, Role::current);
  const std::size_t size = stack_.size();
  if (size > 1) story_.flash(draw::arrow(plane_[stack_[size - 2]], plane_[point], Role::current));
  if (size == 1) {
    story_.step(scan_listing[scan_push], "{} is the {} point, so it is a corner and the chain starts there.",
                story_.name(point), chain_ == Chain::lower ? "leftmost" : "rightmost");
  } else if (size == 2) {
    story_.step(scan_listing[scan_push], "Only {} is on the stack, so there is no turn to test. Push {}.",
                story_.name(stack_[0]), story_.name(point));
  } else {
    story_.step(scan_listing[scan_push], "{0} → {1} → {2} turns left, so the chain stays convex. Push {2}.",
                story_.name(stack_[size - 3]), story_.name(stack_[size - 2]), story_.name(point));
  }
}

void ScanLesson::chain_finished(Chain chain, std::span<const Index> corners) {
  story_.end_phase();
  for (Entry& entry : entries_) story_.remove(entry.edge);
  entries_.clear();
  stack_.clear();
  story_.unwatch("stack");
  for (const Index corner : corners) story_.restyle(corner, finished_);
  chains_.push_back(story_.add(draw::path(spots_of(plane_, corners), finished_)));
  story_.step(scan_listing[scan_chain],
              "The scan has reached the far end with left turns only, so these {} points are the {} chain.",
              corners.size(), chain == Chain::lower ? "lower" : "upper");
}

Algorithm monotone_entry() {
  using Run = PlanarRun<ScanObserver, monotone>;
  return {.problem = Problem::hull2d,
          .name = "monotone",
          .title = "Monotone scan",
          .bound = "O(n log n)",
          .summary =
              "The monotone scan sorts the points by x and builds the lower and upper chains on a stack. "
              "Each point is pushed and popped at most once per chain, so sorting is the main cost.",
          .source = "Graham 1972, in the form of Andrew 1979",
          .solve = Run::solve,
          .teach = Run::teach<ScanLesson>,
          .listing = &scan_listing,
          .legend = {{Role::input, "input point"},
                     {Role::current, "next point c"},
                     {Role::working, "on the stack"},
                     {Role::rejected, "being popped"},
                     {Role::guide, "order, or shortcut"},
                     {Role::confirmed, "on the hull"},
                     {Role::discarded, "inside"}},
          .examples = {{"A small cloud", {"square", 16, {}, 5}},
                       {"Best: every point is a corner", {"disk", 14, 14, 2}},
                       {"Worst: a full sort for three corners", {"disk", 60, 3, 1}},
                       {"A grid with repeats", {"grid", 24, {}, 3}}},
          .asks = true};
}

}  // namespace hullscope
