#include <optional>

#include "hullscope/hull2d/chan.hpp"
#include "lessons/hull2d/march.hpp"
#include "lessons/hull2d/planar.hpp"
#include "lessons/hull2d/scan_lesson.hpp"
#include "lessons/hull2d/tangent_lesson.hpp"

namespace hullscope {
namespace {

enum ChanLine {
  chan_start,
  chan_guess = 2,
  chan_split,
  chan_scan,
  chan_wrap,
  chan_tangent,
  chan_advance,
  chan_close,
  chan_fail
};
constexpr Listing chan_listing{"Chan(P)",
                               "start at the leftmost point\n"
                               "for t = 1, 2, 3, …\n"
                               "  m ← H ← min(2^(2^t), n)\n"
                               "  split P into groups of m points\n"
                               "  find each group's hull by Scan\n"
                               "  repeat at most H times\n"
                               "    find each group's Tangent from p\n"
                               "    p ← the most clockwise tangent\n"
                               "    if p is the start, stop\n"
                               "  H was too small: try the next t\n"
                               "return the corners"};

class ChanLesson : public ChanObserver {
 public:
  ChanLesson(const Plane& plane, Story& story)
      : plane_(plane), story_(story), march_(plane, story), search_(plane, story) {}

  void started(Index corner) override { march_.start(corner, chan_listing[chan_start]); }

  void round_started(int round, Index group_size, Index step_limit) override {
    story_.remove(hulls_);
    march_.restart();
    for (Index point = 0; point < plane_.size(); ++point) story_.restyle(point, Role::input);
    story_.restyle(march_.corners().front(), Role::confirmed);
    step_limit_ = step_limit;
    tests_before_round_ = story_.tests();
    story_.watch("round t", grouped(round));
    story_.watch("m, H", text("{}, {}", grouped(group_size), grouped(step_limit)));
    story_.step(chan_listing[chan_guess], "{} that the hull has at most {}. {}",
                round == 1 ? "The size of the hull is unknown, so guess" : "Guess again, now",
                counted(step_limit, "corner"),
                round == 1 ? "A small guess costs little if it is wrong."
                           : "Squaring makes all earlier rounds together cost about as much as this one.");
    story_.begin_phase("Round {}", round);

    const Index groups = (plane_.size() - 1) / group_size + 1;
    for (Index point = 0; point < plane_.size(); ++point)
      story_.restyle(point, Style::of_group(point / group_size));
    story_.step(chan_listing[chan_split],
                "Split the points, as they come, into {} of at most {}. Small groups are cheap to sort: log "
                "m tests per point instead of log n.",
                counted(groups, "group"), grouped(group_size));
    story_.begin_phase("Group hulls");
  }

  void group_started(Index group, std::span<const Index> members) override {
    scan_.emplace(plane_, story_, Style::of_group(group), Style::of_group(group));
    for (const Index member : members) story_.highlight(member, Role::current);
    story_.step(chan_listing[chan_scan],
                "Only the corners of group {}'s own hull can be corners of the whole hull, so scan its {}.",
                group + 1, counted(members.size(), "point"));
    story_.begin_phase("Group {}", group + 1);
  }

  void sorted(std::span<const Index> order, Index repeats) override { scan_->sorted(order, repeats); }
  void chain_started(Chain chain) override { scan_->chain_started(chain); }
  void tested(Index a, Index b, Index c, Turn turn) override { scan_->tested(a, b, c, turn); }
  void popped(Index point) override { scan_->popped(point); }
  void pushed(Index point) override { scan_->pushed(point); }
  void chain_finished(Chain chain, std::span<const Index> corners) override {
    scan_->chain_finished(chain, corners);
  }

  void group_finished(Index group, std::span<const Index> hull) override {
    story_.end_phase();
    scan_->clear();
    hulls_.push_back(story_.add(draw::polygon(spots_of(plane_, hull), Style::of_group(group))));
  }

  void groups_finished() override {
    story_.end_phase();
    story_.restyle(march_.corners().front(), Role::confirmed);
    story_.step(chan_listing[chan_scan],
                "Each group is now a convex polygon. That order lets a binary search find its tangent "
                "without looking at every point.");
  }

  void wrap_started(Index corner) override {
    const std::size_t step = march_.corners().size();
    best_ = no_index;
    story_.watch("step", text("{} of at most {}", step, step_limit_));
    march_.flash_wrapping_line();
    story_.step(
        chan_listing[chan_wrap],
        "Turn a line about {}. It can first touch a group only at that group's tangent, so {} enough.",
        story_.name(corner),
        hulls_.size() == 1 ? "one candidate is" : text("{} candidates are", grouped(hulls_.size())));
    story_.begin_phase("Edge {}", step);
  }

  void tangent_started(Index group) override {
    if (best_ != no_index) show_best(march_.corners().back());
    story_.highlight(hulls_[group], Role::current);
    story_.step(chan_listing[chan_tangent],
                "Group {} is convex, so a binary search finds its tangent in O(log m) tests.", group + 1);
    story_.begin_phase("Tangent to group {}", group + 1);
  }

  void search_started(Index corner, std::span<const Index> polygon, bool improving) override {
    search_.search_started(corner, polygon, improving);
  }
  void probed(const TangentProbe& probe) override { search_.probed(probe); }

  void tangent_found(Index group, Index corner, Index point, bool best) override {
    story_.end_phase();
    const Index rival = best_;
    if (best) best_ = point;
    if (!story_.recording()) return;
    tangents_.push_back(story_.add(draw::segment(plane_[corner], plane_[point], Role::guide)));
    story_.highlight(point, Role::current);
    show_best(corner);
    const std::string verdict =
        rival == no_index ? "It is the first, so it is the best so far."
        : best ? text("The turning line meets it before {}, so it is the new best.", story_.name(rival))
               : text("The turning line meets {} first, so that stays the best.", story_.name(rival));
    story_.step(chan_listing[chan_tangent], "The tangent touches group {} at {}. {}", group + 1,
                story_.name(point), verdict);
  }

  void wrapped(Index corner, Index next) override {
    story_.end_phase();
    const bool closed = march_.advance(next);
    story_.flash(draw::ray(plane_[corner], plane_[next], Role::candidate));
    story_.step(chan_listing[closed ? chan_close : chan_advance],
                "No group reaches to the right of {} → {}, so it is an edge of the hull.{}",
                story_.name(corner), story_.name(next), closed ? " It returns to the start." : "");
    story_.remove(tangents_);
  }

  void round_finished(bool complete) override {
    story_.end_phase();
    story_.unwatch("step");
    const std::string cost = grouped(story_.tests() - tests_before_round_);
    if (complete) {
      story_.step(chan_listing[chan_close],
                  "The hull closed after {}, within the guess of {}. This round cost {} tests.",
                  counted(march_.corners().size(), "step"), grouped(step_limit_), cost);
      return;
    }
    story_.highlight(march_.corners().back(), Role::rejected);
    story_.step(chan_listing[chan_fail],
                "After {} steps the hull is still open, so the guess was too small. Wrapping on could cost "
                "up to n tests a corner, so give up, {} tests poorer.",
                grouped(step_limit_), cost);
  }

 private:
  void show_best(Index corner) {
    story_.highlight(best_, Role::candidate);
    story_.flash(draw::ray(plane_[corner], plane_[best_], Role::candidate));
  }

  const Plane& plane_;
  Story& story_;
  March march_;
  TangentLesson search_;
  std::optional<ScanLesson> scan_;
  std::vector<MarkId> hulls_, tangents_;
  Index step_limit_ = 0;
  Index best_ = no_index;
  std::uint64_t tests_before_round_ = 0;
};

}  // namespace

Algorithm planar_chan_entry() {
  using Run = PlanarRun<ChanObserver, chan>;
  return {.problem = Problem::hull2d,
          .name = "chan",
          .title = "Chan's algorithm",
          .bound = "O(n log h)",
          .summary =
              "Chan's algorithm joins two slower ones: it scans small groups of points, then wraps around "
              "the groups' hulls. With groups about as large as the final hull, both parts cost n log h.",
          .source = "Chan 1996, section 2",
          .solve = Run::solve,
          .teach = Run::teach<ChanLesson>,
          .listing = &chan_listing,
          .legend = {{Role::input, "input point"},
                     {Role::group, "a group and its hull"},
                     {Role::current, "on test"},
                     {Role::working, "stack, or search range"},
                     {Role::candidate, "best tangent so far"},
                     {Role::guide, "tangents tried"},
                     {Role::rejected, "given up"},
                     {Role::confirmed, "on the hull"},
                     {Role::discarded, "inside"}},
          .examples = {{"Two rounds", {"clusters", 48, {}, 5}},
                       {"Best: four corners, one round", {"disk", 32, 4, 1}},
                       {"Worst: every point is a corner", {"disk", 24, 24, 1}},
                       {"A grid with repeats", {"grid", 32, {}, 3}}}};
}

}  // namespace hullscope
