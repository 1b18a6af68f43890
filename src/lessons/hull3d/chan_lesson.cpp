#include <optional>

#include "hullscope/hull3d/chan.hpp"
#include "lessons/hull3d/band_lesson.hpp"
#include "lessons/hull3d/descent_lesson.hpp"
#include "lessons/hull3d/spatial.hpp"
#include "lessons/questions.hpp"

namespace hullscope {
namespace {

enum ChanLine {
  chan_start,
  chan_guess = 2,
  chan_split,
  chan_build,
  chan_take = 6,
  chan_query,
  chan_add,
  chan_close,
  chan_fail
};
constexpr Listing chan_listing{"Chan(P)",
                               "find one edge of the hull\n"
                               "for t = 1, 2, 3, …\n"
                               "  m ← H ← min(2^(2^t), n)\n"
                               "  split P into groups of m points\n"
                               "  build each group's hull and hierarchy\n"
                               "  repeat at most H times\n"
                               "    take an open edge ab from the queue\n"
                               "    find each group's Support about ab\n"
                               "    add the facet through the best one\n"
                               "    if no edge is open, stop\n"
                               "  H was too small: try the next t\n"
                               "return the facets"};

class Chan3Lesson : public Chan3Observer {
 public:
  Chan3Lesson(const Space& space, Story& story)
      : space_(space),
        story_(story),
        scenery_(space, story),
        shell_(scenery_, story),
        descent_(space, shell_, story) {}

  void first_edge_found(Hinge edge) override { shell_.start(edge, chan_listing[chan_start]); }

  void round_started(const Chan3Round& round) override {
    for (Group& group : groups_) story_.remove(group.marks);
    groups_.clear();
    descent_.forget_hierarchies();
    for (Index point = 0; point < space_.size(); ++point) story_.restyle(point, Role::discarded);
    for (const Index point : round.points) story_.restyle(point, Role::input);
    shell_.restart();
    step_limit_ = round.step_limit;
    tests_before_round_ = story_.tests();
    story_.watch("round t", grouped(round.number));
    story_.watch("m, H",
                 text("{}, {}", grouped(round.group_size), step_limit_ ? grouped(*step_limit_) : "no limit"));
    story_.step(chan_listing[chan_guess], "{}", guess_reason(round));
    guess_step_ = story_.last_step();
    story_.begin_phase("Round {}", round.number);

    for (Index i = 0; i < round.points.size(); ++i)
      story_.restyle(round.points[i], Style::of_group(i / round.group_size));
    const bool dropped = round.points.size() < space_.size();
    story_.step(
        chan_listing[chan_split],
        "Split the {}, as they come, into {} of at most {}. A small hull is cheap: log m tests per point "
        "instead of log n.",
        dropped ? counted(round.points.size(), "point") + " that no earlier group enclosed" : "points",
        counted((round.points.size() - 1) / round.group_size + 1, "group"), grouped(round.group_size));
    story_.begin_phase("Group hulls");
  }

  BandObserver& group_started(Index group, std::span<const Index> members) override {
    members_ = members;
    for (const Index member : members) story_.highlight(member, Role::current);
    story_.step(
        chan_listing[chan_build],
        "Only the vertices of group {}'s own hull can be vertices of the whole, so find the hull of its {} "
        "by Preparata and Hong's merging.",
        group + 1, counted(members.size(), "point"));
    story_.begin_phase("Group {}", group + 1);
    return band_.emplace(scenery_, story_, Style::of_group(group));
  }

  void group_finished(Index group, const Hull3& hull, const Hierarchy& hierarchy) override {
    story_.end_phase();
    band_->clear();
    shell_.look_at_start();
    const Style style = Style::of_group(group);
    groups_.push_back({&hierarchy, hull.vertices});
    for (Drawing& part : draw_hull(space_.points(), hull, style))
      groups_.back().marks.push_back(story_.add(std::move(part)));
    for (const Index member : members_) story_.restyle(member, Role::discarded);
    for (const Index vertex : hull.vertices) story_.restyle(vertex, style);
    if (hierarchy.levels() == 1 || !story_.recording()) return;
    std::vector<std::size_t> sizes(hierarchy.levels());
    for (int level = 0; level < hierarchy.levels(); ++level) sizes[level] = hierarchy.vertices(level).size();
    story_.step(
        chan_listing[chan_build],
        "Removing vertices that have few neighbours and share no edge, again and again, nests {} hulls in "
        "group {}{}. Queries will climb this hierarchy.",
        sizes.size(), group + 1, sizes.size() > 10 ? "" : text(", with {} vertices", joined(sizes, grouped)));
  }

  void groups_finished() override {
    story_.end_phase();
    shell_.restart();
    story_.step(
        chan_listing[chan_build],
        "Each group is now a convex polyhedron with a hierarchy, which finds where a folding plane touches "
        "it in O(log m) tests instead of m.");
  }

  void fold_started(Hinge hinge) override {
    folding_ = true;
    shell_.show_unfolded(hinge);
    story_.step(
        chan_listing[chan_take],
        "The edge {}{} still lacks a facet. A plane folding over it touches each group first at one "
        "vertex, so {} enough.",
        story_.name(hinge.a), story_.name(hinge.b),
        groups_.size() == 1 ? "one candidate is" : text("{} candidates are", grouped(groups_.size())));
    fold_step_ = story_.last_step();
    story_.begin_phase("Facet {}", shell_.facet_count() + 1);
  }

  // The queries that follow a facet's rim are not shown.
  void query_started(Index group, Hinge hinge) override {
    if (!folding_ || !story_.recording() || groups_[group].hierarchy->levels() == 1) return;
    show_alone(group);
    shell_.show_unfolded(hinge);
    story_.step(
        chan_listing[chan_query],
        "Group {} need not be searched point by point. Its hierarchy has {} levels, and each leaves at most "
        "four vertices to try.",
        group + 1, groups_[group].hierarchy->levels());
    story_.begin_phase("Query of group {}", group + 1);
    descent_.start(*groups_[group].hierarchy, hinge, Style::of_group(group));
    descending_ = true;
  }

  void level_searched(int level, std::span<const Index> tried, Index best) override {
    if (!descending_ || !story_.recording()) return;
    show_alone(no_index);
    descent_.level_searched(level, tried, best);
  }

  void challenged(Hinge hinge, Index group, Index best, Index challenger, Fold fold) override {
    if (std::exchange(descending_, false)) {
      descent_.finish();
      story_.end_phase();
    }
    if (!story_.recording()) return;
    show_alone(group);
    shell_.show_folded(hinge, wins(fold) ? challenger : best);
    if (challenger == no_index) {
      return story_.step(chan_listing[chan_query],
                         "All of group {} is on the line of the edge, so it has no candidate.", group + 1);
    }
    for (const Index end : {hinge.a, hinge.b})
      candidates_.push_back(story_.add(scenery_.edge(end, challenger, Role::guide)));
    if (!wins(fold)) story_.highlight(challenger, Role::current);
    story_.step(chan_listing[chan_query], "The plane touches group {} at {}. {}", group + 1,
                story_.name(challenger),
                fold == Fold::first ? "It is the first candidate, so it is the best so far."
                                    : fold_reason(story_, hinge, best, challenger, fold));
  }

  void fold_finished(Hinge hinge, Index corner) override {
    folding_ = false;
    story_.end_phase();
    shell_.ask_for_corner(fold_step_, hinge, corner, space_.points());
    story_.remove(candidates_);
  }

  void facet_extended(std::span<const Index> corners) override {
    shell_.extend_facet(corners, chan_listing[chan_add]);
  }
  void facet_finished(std::span<const Index> corners) override {
    shell_.finish_facet(corners, chan_listing[chan_add]);
  }

  void round_finished(bool complete) override {
    story_.end_phase();
    if (step_limit_) ask_about_round(story_, guess_step_, *step_limit_, "facet", complete);
    const std::string cost = grouped(story_.tests() - tests_before_round_);
    if (complete) {
      return story_.step(chan_listing[chan_close],
                         "Nothing is left to wrap after {}{}. This round cost {} tests.",
                         counted(shell_.facet_count(), "facet"),
                         step_limit_ ? text(", within the guess of {}", grouped(*step_limit_)) : "", cost);
    }
    shell_.show_abandoned();
    story_.step(
        chan_listing[chan_fail],
        "After {} steps the surface has {}, so the guess was too small. Wrapping on with groups this small "
        "could cost n tests a facet, so give up, {} tests poorer.",
        grouped(step_limit_.value_or(0)), counted(shell_.open_count(), "open edge"), cost);
  }

 private:
  struct Group {
    const Hierarchy* hierarchy;
    std::vector<Index> vertices;
    std::vector<MarkId> marks;
  };

  static std::string guess_reason(const Chan3Round& round) {
    if (!round.step_limit)
      return "The guess puts all points in one group. Wrapping then costs no more than that group's hull, so "
             "it needs no limit.";
    const std::string limit = grouped(*round.step_limit);
    if (round.group_size > *round.step_limit) {
      return text(
          "Guess that the hull has at most {} triangles. Groups of H log H = {} points make wrapping cheaper "
          "than the groups' hulls.",
          limit, grouped(round.group_size));
    }
    return round.number == 1 ? text(
                                   "The size of the hull is unknown, so guess that it has at most {} "
                                   "triangles. A small guess costs little if it is wrong.",
                                   limit)
                             : text(
                                   "Guess again, now at most {} triangles. Squaring makes all earlier rounds "
                                   "together cost about as much as this one.",
                                   limit);
  }

  // For one step, the other groups are wire frames. In a crowd that would cost more than it shows.
  void show_alone(Index shown) {
    // In a larger input, dimming the rest at every step would cost more than the run.
    if (space_.size() > 200) return;
    for (Index group = 0; group < groups_.size() && groups_.size() <= 32; ++group) {
      if (group == shown) continue;
      for (const MarkId mark : groups_[group].marks) story_.highlight(mark, Role::discarded);
      for (const Index vertex : groups_[group].vertices) {
        if (story_.style(vertex) != Role::confirmed) story_.highlight(vertex, Role::discarded);
      }
    }
  }

  const Space& space_;
  Story& story_;
  Scenery scenery_;
  Shell shell_;
  std::size_t fold_step_ = 0, guess_step_ = 0;
  DescentLesson descent_;
  std::optional<BandLesson> band_;
  std::span<const Index> members_;
  std::vector<Group> groups_;
  std::vector<MarkId> candidates_;
  std::optional<Index> step_limit_;
  std::uint64_t tests_before_round_ = 0;
  bool folding_ = false, descending_ = false;
};

Hull3 run_spatial_chan(const Task& task, Space& space, Chan3Observer& observer) {
  return chan(space, {task.option("drop") == "on", task.option("enlarge") == "on"}, observer);
}

}  // namespace

Algorithm spatial_chan_entry() {
  using Run = SpatialRun<Chan3Observer, run_spatial_chan>;
  return {
      .problem = Problem::hull3d,
      .name = "chan",
      .title = "Chan's algorithm",
      .bound = "O(n log h)",
      .summary =
          "Chan's algorithm finds the hulls of small groups, then gift-wraps those, asking each group for "
          "one candidate per facet. With groups about as large as the final hull, both parts cost n log h.",
      .source = "Chan 1996, section 3",
      .options = {{"drop",
                   "Idea 1: drop inner points",
                   "Points inside their group's hull take no part in later rounds.",
                   "off",
                   {"off", "on"}},
                  {"enlarge",
                   "Idea 2: larger groups",
                   "Groups have H log H points, which makes wrapping the lesser cost.",
                   "off",
                   {"off", "on"}}},
      .solve = Run::solve,
      .teach = Run::teach<Chan3Lesson>,
      .listing = &chan_listing,
      .legend = {{Role::input, "input point"},
                 {Role::group, "a group and its hull"},
                 {Role::current, "edge ab, on test, or merge band"},
                 {Role::candidate, "folding plane, and best so far"},
                 {Role::guide, "candidates tried"},
                 {Role::working, "open edge, or inner hull"},
                 {Role::rejected, "given up"},
                 {Role::confirmed, "on the hull"},
                 {Role::discarded, "inside, or waiting"}},
      .examples = {{"Two rounds", {"clusters", 48, 9, 1}},
                   {"Best: four corners, one round", {"clusters", 16, 4, 1}},
                   {"Worst: every point is a corner", {"sphere", 24, 24, 1}},
                   {"Both ideas, and deeper hierarchies",
                    {"clusters", 128, 10, 1},
                    {},
                    {{"drop", "on"}, {"enlarge", "on"}}},
                   {"A lattice with repeats", {"grid", 27, {}, 2}}},
      .asks = true};
}

}  // namespace hullscope
