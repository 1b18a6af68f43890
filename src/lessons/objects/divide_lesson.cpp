#include "hullscope/objects/divide.hpp"
#include "lessons/objects/half_figure.hpp"

namespace hullscope::objects {
namespace {

enum DivideLine { divide_half, divide_split = 2, divide_recurse, divide_sweep, divide_pair, divide_merged };
constexpr Listing divide_listing{
    "Envelope(O)",
    "for the upper and the lower hull\n  if O is one object, it is the envelope\n  split O into halves A and "
    "B\n  find Envelope(A) and Envelope(B)\n  between each two of their vertices\n    take the hull of the "
    "two leaders\n  join these into the envelope of O\nreturn the arcs"};

// Group 0 is too close in colour to the merged envelope.
Style half_style(Index side) { return Style::of_group(side + 1); }

class DivideLesson : public DivideObserver {
 public:
  explicit DivideLesson(HalfFigure& view) : view_(view), figure_(view.figure), story_(view.story) {}

  void split(Index first, Index middle, Index last) override {
    if (story_.recording()) {
      for (Index object = first; object < last; ++object) {
        figure_.highlight(object, half_style(object < middle ? 0 : 1));
      }
    }
    story_.step(divide_listing[divide_split],
                "Split {} to {} into {} and {}, as they come. Envelopes merge in the order of direction, so "
                "it does not matter where the objects lie.",
                story_.name(first), story_.name(last - 1), grouped(middle - first), grouped(last - middle));
    story_.begin_phase("{} to {}", story_.name(first), story_.name(last - 1));
    parts_.emplace_back();
  }

  void merge_started(const Chain& a, const Chain& b) override {
    story_.remove(parts_.back());
    for (const Index side : {0, 1}) {
      for (const Piece& piece : side == 0 ? a : b) {
        rivals_.push_back(piece.object);
        figure_.restyle(piece.object, half_style(side));
      }
      if (story_.recording()) view_.add_chain(side == 0 ? a : b, east, half_style(side), parts_.back());
    }
    story_.step(divide_listing[divide_sweep],
                "The two envelopes have {} and {}. Between their vertices only two objects can lead, so one "
                "sweep over the directions merges them.",
                counted(a.size(), "piece"), counted(b.size(), "piece"));
    story_.begin_phase("Merge");
    drawn_ = 0;
  }

  void overlaid(Index a, Index b, const Normal& from, const Normal& to, const Chain& merged) override {
    if (!story_.recording()) return;
    // Only the last piece can have grown, so those before it stay as they are drawn.
    const std::size_t before = drawn_;
    const bool continues =
        before < merged.size() && (before + 1 == merged.size() || merged[before + 1].from.name != from.name);
    story_.remove(growing_);
    for (; drawn_ + 1 < merged.size(); ++drawn_) {
      const double end = view_.sweep(merged[drawn_ + 1].from);
      figure_.add_arc(merged[drawn_].object, view_.sweep(merged[drawn_].from), end, Role::working,
                      parts_.back());
      figure_.add_segment(merged[drawn_].object, merged[drawn_ + 1].object, end, Role::working,
                          parts_.back());
    }
    view_.add_chain(std::span(merged).last(1), to, Role::working, growing_);
    figure_.flash_range(view_.sweep(from), view_.sweep(to));
    figure_.flash_support(merged.back().object, view_.sweep(to), Role::current);
    for (const Index leader : {a, b}) {
      story_.flash(draw::dot(figure_[leader].contact(view_.sweep(to), Lean::before), Role::current));
      story_.flash(figure_.plotted_dot(leader, view_.sweep(to), Role::current));
    }
    const std::size_t crossings = drawn_ - before - (continues ? 0 : 1);
    const std::string verdict =
        crossings == 0
            ? text("{} reaches farther throughout.", story_.name(merged.back().object))
            : text("The lead changes between them, which adds {}.", counted(crossings, "bitangent"));
    story_.step(divide_listing[divide_pair],
                "In this range of directions, {} leads one half and {} the other. {}", story_.name(a),
                story_.name(b), verdict);
  }

  void merge_finished(Index first, Index last, const Chain& merged) override {
    story_.end_phase();
    story_.end_phase();
    story_.remove(growing_);
    story_.remove(parts_.back());
    parts_.pop_back();
    for (const Index object : rivals_) figure_.restyle(object, Role::discarded);
    rivals_.clear();
    for (const Piece& piece : merged) figure_.restyle(piece.object, Role::input);
    if (!story_.recording()) return;
    view_.add_chain(merged, east, Role::working, parts_.empty() ? view_.confirmed() : parts_.back());
    story_.step(divide_listing[divide_merged],
                "The envelope of {} to {} has {}. An object with no piece of it never reaches farthest here, "
                "so it cannot in any larger set.",
                story_.name(first), story_.name(last - 1), counted(merged.size(), "piece"));
  }

 private:
  HalfFigure& view_;
  Figure& figure_;
  Story& story_;
  /// For each call that is open, the marks of its halves' envelopes.
  std::vector<Marks> parts_;
  std::vector<Index> rivals_;
  Marks growing_;
  std::size_t drawn_ = 0;
};

Result solve_divide(const Task& task) {
  DivideObserver silent;
  return solve_by_halves(task, [&](Half& half) { return divide(half, 0, half.size(), silent); });
}

Result teach_divide(const Task& task, Story& story) {
  return teach_by_halves(task, story, divide_listing[divide_half], [](Half& half, HalfFigure& view) {
    DivideLesson lesson(view);
    return divide(half, 0, half.size(), lesson);
  });
}

}  // namespace

Algorithm divide_entry() {
  return {.problem = Problem::objects,
          .name = "divide",
          .title = "Divide and conquer",
          .bound = "O(n log n)",
          .summary =
              "The hull is the upper envelope of the objects' support functions. Two envelopes merge in one "
              "sweep, as sorted lists do, and n disks make at most 2n − 1 pieces, so halving costs n log n.",
          .source = "Nielsen and Yvinec, section 2",
          .solve = solve_divide,
          .teach = teach_divide,
          .listing = &divide_listing,
          .legend = {{Role::input, "object and its support"},
                     {Role::group, "a half and its envelope"},
                     {Role::current, "the two leaders"},
                     {Role::working, "merged envelope"},
                     {Role::guide, "directions"},
                     {Role::confirmed, "on the hull"},
                     {Role::discarded, "inside"}},
          .examples = {{"Eight disks", {"overlapping-disks", 8, {}, 3}},
                       {"Best: nested disks", {}, "0 0 4\n1 0 2\n-1 1 1.5\n0 -2 1\n2 1 1\n-2 -1 1"},
                       {"Worst: 2n − 2 arcs", {"most-arcs", 8, {}, 1}},
                       {"Ellipses", {"ellipses", 6, {}, 1}},
                       {"Homothets", {"homothets", 6, {}, 1}}}};
}

}  // namespace hullscope::objects
