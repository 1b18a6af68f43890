#include "hullscope/hull2d/quickhull.hpp"
#include "lessons/hull2d/planar.hpp"
#include "lessons/hull2d/strokes.hpp"

namespace hullscope {
namespace {

enum QuickLine { quick_start, quick_take, quick_edge, quick_farthest, quick_discard, quick_split };
constexpr Listing quick_listing{"Quickhull(P)",
                                "split P by the chord from leftmost to rightmost\n"
                                "while a chord ab is waiting\n"
                                "  if no point is outside ab, it is an edge\n"
                                "  otherwise, c ← the point farthest outside ab\n"
                                "    discard the points in the triangle acb\n"
                                "    let ac and cb wait, with the points outside them\n"
                                "return the edges"};

class PlanarQuickhullLesson : public PlanarQuickhullObserver {
 public:
  PlanarQuickhullLesson(const Plane& plane, Story& story) : plane_(plane), story_(story) {}

  void started(const Chord& lower, const Chord& upper) override {
    keep_only(story_, plane_, {});
    restyle_each(story_, std::array{lower.from, lower.to}, Role::confirmed);
    queue(lower, upper);
    story_.watch("chords waiting", [this] { return grouped(waiting_.size()); });
    story_.step(quick_listing[quick_start],
                "{} and {} are the leftmost and rightmost points, so both are corners. The chord between "
                "them parts two separate problems: {} below it, and {} above.",
                story_.name(lower.from), story_.name(lower.to), counted(lower.outside.size(), "point"),
                grouped(upper.outside.size()));
  }

  void chord_started(const Chord& chord) override {
    active_ = take();
    story_.restyle(active_, Role::current);
    restyle_each(story_, chord.outside, Role::working);
    story_.step(quick_listing[quick_take],
                "{} outside {} → {}, so that chord is no edge. The hull bulges past it.",
                points_are(chord.outside.size()), story_.name(chord.from), story_.name(chord.to));
    story_.begin_phase("Farthest from {} → {}", story_.name(chord.from), story_.name(chord.to));
  }

  void measured(const Chord& chord, Index farthest, Index point, int order, bool wins) override {
    if (!story_.recording()) return;
    show_farthest(chord, wins ? point : farthest);
    story_.highlight(wins ? farthest : point, Role::current);
    const std::string_view verdict = order > 0   ? "is farther from the chord than"
                                     : order < 0 ? "is nearer to the chord than"
                                                 : "is as far from the chord as";
    story_.step(quick_listing[quick_farthest], "{} {} {}, so {}.", story_.name(point), verdict,
                story_.name(farthest),
                order == 0 ? text("keep the leftmost, {}: the middle of such a row is no corner",
                                  story_.name(wins ? point : farthest))
                : wins     ? "the parallel moves out to it"
                           : "the parallel stays");
  }

  void farthest_found(const Chord& chord, Index point) override {
    story_.end_phase();
    show_farthest(chord, point);
    story_.step(quick_listing[quick_farthest],
                "No point is beyond the parallel through {}, so it is a corner.", story_.name(point));
  }

  void split(const Chord& chord, const Chord& first, const Chord& second) override {
    const Index apex = first.to;
    story_.remove(active_);
    restyle_each(story_, chord.outside, Role::discarded);
    story_.restyle(apex, Role::confirmed);
    queue(first, second);
    story_.add(draw::polygon(spots_of(plane_, std::array{chord.from, apex, chord.to}), Role::guide));
    const std::size_t outside = first.outside.size() + second.outside.size();
    const std::size_t covered = chord.outside.size() - outside - 1;
    for (const Index point : chord.outside) {
      if (story_.style(point) == Role::discarded) story_.highlight(point, Role::rejected);
    }
    story_.step(quick_listing[covered > 0 ? quick_discard : quick_split],
                "The triangle {} {} {} is within the hull{}. {}", story_.name(chord.from), story_.name(apex),
                story_.name(chord.to),
                covered > 0 ? text(", which rules out {} at a stroke", counted(covered, "point"))
                            : ", but covers no point",
                outside == 0 ? "No point is outside its two new sides."
                             : text("The rest split {} to {} between its two new sides.",
                                    grouped(first.outside.size()), grouped(second.outside.size())));
  }

  void edge_found(Index from, Index to) override {
    story_.restyle(take(), Role::confirmed);
    story_.step(quick_listing[quick_edge], "No point is outside {} → {}, so it is an edge of the hull.",
                story_.name(from), story_.name(to));
  }

 private:
  void queue(const Chord& first, const Chord& second) {
    for (const Chord* chord : {&second, &first}) {
      const Style style = Style::of_group(++chords_);
      restyle_each(story_, chord->outside, style);
      waiting_.push_back(story_.add(draw::segment(plane_[chord->from], plane_[chord->to], style)));
    }
  }

  MarkId take() {
    const MarkId chord = waiting_.back();
    waiting_.pop_back();
    return chord;
  }

  void show_farthest(const Chord& chord, Index point) {
    story_.highlight(point, Role::candidate);
    story_.flash(parallel_line(plane_[point], plane_[chord.from], plane_[chord.to], Role::candidate));
  }

  const Plane& plane_;
  Story& story_;
  std::vector<MarkId> waiting_;
  MarkId active_ = no_mark;
  Index chords_ = 0;
};

}  // namespace

Algorithm planar_quickhull_entry() {
  using Run = PlanarRun<PlanarQuickhullObserver, quickhull>;
  return {.problem = Problem::hull2d,
          .name = "quickhull",
          .title = "Quickhull",
          .bound = "O(n²)",
          .summary =
              "Quickhull pushes a chord out to the point farthest from it, discards the triangle between, "
              "and repeats on the two new chords. Like quicksort, it is fast unless its splits are lopsided.",
          .source = "Eddy 1977; Bykat 1978",
          .solve = Run::solve,
          .teach = Run::teach<PlanarQuickhullLesson>,
          .listing = &quick_listing,
          .legend = {{Role::input, "input point"},
                     {Role::group, "a waiting chord and its points"},
                     {Role::current, "chord, or point on test"},
                     {Role::working, "outside the chord"},
                     {Role::candidate, "farthest so far"},
                     {Role::guide, "known to be inside"},
                     {Role::rejected, "in the new triangle"},
                     {Role::confirmed, "on the hull"},
                     {Role::discarded, "inside"}},
          .examples = {{"A cloud", {"disk", 36, {}, 4}},
                       {"Best: the first triangles cover everything", {"disk", 40, 4, 1}},
                       {"Worst: each split peels off one point",
                        {},
                        "0 0\n4 0.0625\n8 0.25\n16 1\n32 4\n64 16\n128 64\n256 256"},
                       {"A grid, with ties in distance", {"grid", 30, {}, 3}}}};
}

}  // namespace hullscope
