#include "lessons/hull2d/chan_lesson.hpp"

#include <numeric>
#include <utility>

#include "lessons/hull2d/strokes.hpp"
#include "lessons/questions.hpp"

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

std::string failed_costs_text(std::span<const std::uint64_t> costs) {
  if (costs.size() <= 4) return joined(costs, grouped, " + ") + " tests";
  return text("{} tests in {}", grouped(std::accumulate(costs.begin(), costs.end(), std::uint64_t{0})),
              counted(costs.size(), "round"));
}

}  // namespace

void PlanarChanLesson::started(Index corner) { march_.start(corner, planar_chan_listing[chan_start]); }

std::string PlanarChanLesson::guess_reason(int round) const {
  if (options_.fixed)
    return round == 1 ? "Both m and H are set by hand."
                      : "The given H was too small, so it doubles while m stays.";
  if (round == 1) return "A small guess costs little if it is wrong.";
  switch (options_.guesses) {
    case GuessSequence::arithmetic:
      return "Adding one never overshoots, but it takes about h rounds, each at least linear.";
    case GuessSequence::doubling:
      return options_.merge_hulls
                 ? "Doubling takes log h rounds, which is optimal only because each reuses the hulls of the "
                   "last."
                 : "Doubling takes log h rounds that each scan afresh, so it costs n log² h.";
    case GuessSequence::square_exponent:
      return "2^(t²) overshoots less than squaring does, in only √(log h) rounds.";
    case GuessSequence::squaring: break;
  }
  return "Squaring makes all earlier rounds together cost about as much as this one.";
}

void PlanarChanLesson::round_started(int round, Index group_size, Index step_limit) {
  march_.restart();
  earlier_ = std::exchange(groups_, {});
  const bool keeps_corners_only = round > 1 && (options_.merge_hulls || options_.drop_inner_points);
  for (Index point = 0; point < plane_.size(); ++point)
    story_.restyle(point, keeps_corners_only ? Role::discarded : Role::input);
  for (Group& group : earlier_) {
    paint(group, Role::input);
    if (!options_.merge_hulls) story_.remove(group.outline);
  }
  story_.restyle(march_.corners().front(), Role::confirmed);
  step_limit_ = step_limit;
  tests_before_round_ = story_.tests();
  guess_step_ = story_.last_step() + 1;
  story_.watch("round t", grouped(round));
  story_.watch("m, H", text("{}, {}", grouped(group_size), grouped(step_limit)));
  story_.step(planar_chan_listing[chan_guess], "{} that the hull has at most {}. {}",
              round == 1 ? "The size of the hull is unknown, so guess" : "Guess again, now",
              counted(step_limit, "corner"), guess_reason(round));
  if (options_.enlarge_groups && !options_.fixed) {
    story_.step(
        planar_chan_listing[chan_guess],
        "Idea 2: the groups may outgrow the guess, so take m = min(H⌈log H⌉, n) = {}. With fewer groups "
        "to visit, the whole wrap takes only O(n) tests.",
        grouped(group_size));
  }
  story_.begin_phase("Round {}", round);
}

void PlanarChanLesson::points_split(std::span<const Index> points, Index group_size) {
  for (Index i = 0; i < points.size(); ++i) story_.restyle(points[i], Style::of_group(i / group_size));
  const std::string groups =
      text("{} of at most {}", counted((points.size() - 1) / group_size + 1, "group"), grouped(group_size));
  if (points.size() < plane_.size()) {
    story_.step(planar_chan_listing[chan_split],
                "Idea 1: a point inside a group's hull is inside the whole hull, so {} out for good. Split "
                "the other {} into {}.",
                points_are(plane_.size() - points.size()), grouped(points.size()), groups);
  } else {
    story_.step(planar_chan_listing[chan_split],
                "Split the points, as they come, into {}. Small groups are cheap to sort: log m tests per "
                "point instead of log n.",
                groups);
  }
  story_.begin_phase("Group hulls");
}

void PlanarChanLesson::group_started(Index group, std::span<const Index> members) {
  members_ = members;
  scan_.emplace(plane_, story_, Style::of_group(group), Style::of_group(group));
  highlight_each(story_, members, Role::current);
  story_.step(planar_chan_listing[chan_scan],
              "Only the corners of group {}'s own hull can be corners of the whole hull, so scan its {}.",
              group + 1, counted(members.size(), "point"));
  story_.begin_phase("Group {}", group + 1);
}

void PlanarChanLesson::hulls_split(Index parts) {
  parts_ = parts;
  for (Index group = 0; group < earlier_.size(); ++group)
    paint(earlier_[group], Style::of_group(group / parts));
  story_.step(planar_chan_listing[chan_split], "Idea 3: the last round's hulls are still good. {}",
              parts == 1 ? "No two of them fit in one group, so they stay as they are, at no cost."
                         : text("Merge them {} at a time, in pairs, so that no sorting is done twice.",
                                grouped(parts)));
  story_.begin_phase("Group hulls");
}

void PlanarChanLesson::merge_started(Index first, Index second) {
  merging_first_ = first;
  merging_second_ = second;
  for (const Index group : {first, second}) story_.highlight(earlier_[group].outline, Role::current);
  story_.step(
      planar_chan_listing[chan_scan],
      "These two hulls of group {} have their corners in order already, so they merge in linear time.",
      first / parts_ + 1);
  story_.begin_phase("Merge in group {}", first / parts_ + 1);
}

void PlanarChanLesson::merged(std::span<const Index> hull) {
  calipers_.clear();
  story_.end_phase();
  for (const Index group : {merging_first_, merging_second_}) {
    restyle_each(story_, earlier_[group].corners, Role::discarded);
    story_.remove(earlier_[group].outline);
  }
  Group& group = earlier_[merging_first_];
  group = {story_.add(draw::polygon(spots_of(plane_, hull), Role::input)), {hull.begin(), hull.end()}};
  paint(group, Style::of_group(merging_first_ / parts_));
}

void PlanarChanLesson::group_finished(Index group, std::span<const Index> hull) {
  if (!scan_) return groups_.push_back(std::move(earlier_[group * parts_]));
  story_.end_phase();
  scan_->clear();
  scan_.reset();
  if (options_.drop_inner_points) restyle_each(story_, members_, Role::discarded);
  groups_.push_back(
      {story_.add(draw::polygon(spots_of(plane_, hull), Role::input)), {hull.begin(), hull.end()}});
  paint(groups_.back(), Style::of_group(group));
}

void PlanarChanLesson::groups_finished() {
  story_.end_phase();
  tests_before_wrap_ = story_.tests();
  story_.restyle(march_.corners().front(), Role::confirmed);
  story_.step(planar_chan_listing[chan_scan], "Each group is now a convex polygon. {}",
              options_.walk_tangents
                  ? "Idea 5: as the wrap goes round, a group's tangent only moves forward, so one walking "
                    "pointer can follow it."
                  : "That order lets a binary search find its tangent without looking at every point.");
}

void PlanarChanLesson::wrap_started(Index corner) {
  const std::size_t step = march_.corners().size();
  best_ = no_index;
  story_.watch("step", text("{} of at most {}", step, step_limit_));
  march_.flash_wrapping_line();
  story_.step(planar_chan_listing[chan_wrap],
              "Turn a line about {}. It can first touch a group only at that group's tangent, so {} enough.",
              story_.name(corner),
              groups_.size() == 1 ? "one candidate is" : text("{} candidates are", grouped(groups_.size())));
  story_.begin_phase("Edge {}", step);
}

void PlanarChanLesson::tangent_started(Index group) {
  if (best_ != no_index) show_best(march_.corners().back());
  story_.highlight(groups_[group].outline, Role::current);
  story_.step(planar_chan_listing[chan_tangent], "Group {} is convex, so {}.", group + 1,
              !options_.walk_tangents        ? "a binary search finds its tangent in O(log m) tests"
              : march_.corners().size() == 1 ? "its first tangent is a walk away from its leftmost vertex"
                                             : "its tangent is at or after the last one");
  story_.begin_phase("Tangent to group {}", group + 1);
}

void PlanarChanLesson::tangent_found(Index group, Index corner, Index point, bool best) {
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
  story_.step(planar_chan_listing[chan_tangent], "The tangent touches group {} at {}. {}", group + 1,
              story_.name(point), verdict);
}

void PlanarChanLesson::wrapped(Index corner, Index next) {
  story_.end_phase();
  const bool closed = march_.advance(next);
  story_.flash(draw::ray(plane_[corner], plane_[next], Role::candidate));
  story_.step(planar_chan_listing[closed ? chan_close : chan_advance],
              "No group reaches to the right of {} → {}, so it is an edge of the hull.{}",
              story_.name(corner), story_.name(next), closed ? " It returns to the start." : "");
  story_.remove(tangents_);
}

void PlanarChanLesson::round_finished(bool complete) {
  story_.end_phase();
  ask_about_round(story_, guess_step_, step_limit_, "corner", complete);
  story_.unwatch("step");
  const std::uint64_t tests = story_.tests() - tests_before_round_;
  const std::string cost =
      text("{}: {} for group hulls and {} for wrapping", counted(tests, "test"),
           grouped(tests_before_wrap_ - tests_before_round_), grouped(story_.tests() - tests_before_wrap_));
  if (complete) {
    story_.step(planar_chan_listing[chan_close],
                "The hull closed after {}, within the guess of {}. This round cost {}.",
                counted(march_.corners().size(), "step"), grouped(step_limit_), cost);
    return;
  }
  failed_costs_.push_back(tests);
  story_.watch("failed rounds", failed_costs_text(failed_costs_));
  story_.highlight(march_.corners().back(), Role::rejected);
  story_.step(planar_chan_listing[chan_fail],
              "After {} the hull is still open, so the guess was too small, and wrapping on could cost too "
              "much. Giving up wastes {}.",
              counted(step_limit_, "step"), cost);
}

void PlanarChanLesson::paint(const Group& group, Style style) {
  story_.restyle(group.outline, style);
  restyle_each(story_, group.corners, style);
}

void PlanarChanLesson::show_best(Index corner) {
  story_.highlight(best_, Role::candidate);
  story_.flash(draw::ray(plane_[corner], plane_[best_], Role::candidate));
}

}  // namespace hullscope
