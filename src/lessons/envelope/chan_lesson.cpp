#include "hullscope/envelope/chan.hpp"
#include "lessons/envelope/stage.hpp"
#include "lessons/questions.hpp"

namespace hullscope::envelopes {
namespace {

enum ChanLine {
  chan_guess = 1,
  chan_split,
  chan_build,
  chan_owner = 5,
  chan_shoot,
  chan_advance,
  chan_stop,
  chan_fail
};
constexpr Listing chan_listing{"Chan(S)",
                               "for t = 1, 2, 3, …\n"
                               "  m ← H ← min(2^(2^t), n)\n"
                               "  split S into groups of m segments\n"
                               "  find each group's envelope\n"
                               "  from the left, at most H times\n"
                               "    s ← the segment that shows after x\n"
                               "    Shoot a ray along s at each group\n"
                               "    x ← the nearest hit\n"
                               "    if x is the rightmost end, stop\n"
                               "  H was too small: try the next t\n"
                               "return the pieces"};

enum ShootLine { shoot_skip = 2, shoot_enter, shoot_valley };
constexpr Listing shoot_listing{"Shoot(ray, group)",
                                "rank the ray's slope in the tree of peaks\n"
                                "for runs of peaks ahead, left to right\n"
                                "  if the ray clears their hull, skip them\n"
                                "  otherwise try each half\n"
                                "bisect the pieces before that peak"};

class ChanLesson : public ChanObserver {
 public:
  explicit ChanLesson(Stage& stage) : stage_(stage), story_(stage.story()) {}

  void round_started(int round, Index guess, bool last) override {
    for (std::vector<MarkId>& marks : groups_) story_.remove(marks);
    groups_.clear();
    stage_.forget();
    stage_.restyle_items(Role::input);
    guess_ = guess;
    last_ = last;
    facets_ = 0;
    tests_before_round_ = story_.tests();
    story_.watch("round t", grouped(round));
    story_.watch("m, H", text("{}, {}", grouped(guess), last ? "no limit" : grouped(guess)));
    story_.step(chan_listing[chan_guess], "{}", guess_sentence(round == 1, guess, last));
    guess_step_ = story_.last_step();
    story_.begin_phase("Round {}", round);
  }

  void groups_formed(std::span<const std::span<const Index>> groups) override {
    for (Index group = 0; group < groups.size(); ++group) stage_.restyle(groups[group], part_style(group));
    shown_ = story_.recording();
    story_.step(
        chan_listing[chan_split],
        "Split the segments, as they come, into {} of at most {}. A small group costs log m tests per "
        "segment instead of log n.",
        counted(groups.size(), "group"), grouped(guess_));
    story_.begin_phase("Group envelopes");
  }

  void group_finished(Index group, std::span<const Index> items, const Profile& envelope) override {
    stage_.restyle(items, Role::discarded);
    if (!shown_) return;
    groups_.push_back(stage_.add(envelope, part_style(group)));
    light_group(group);
    story_.step(
        chan_listing[chan_build],
        "Hershberger's algorithm leaves {} of group {}'s {}. What the group hides from itself cannot show "
        "in the result.",
        counted(envelope.size(), "piece"), group + 1, counted(items.size(), "segment"));
  }

  void groups_finished() override {
    story_.end_phase();
    story_.step(
        chan_listing[chan_build],
        "Each group is now an envelope in order of x, with a tree of hulls over its peaks, the segment ends "
        "that show. A ray can find its first hit there in O(log m) tests.");
  }

  void facet_started(const Abscissa& /*x*/) override {
    ++facets_;
    story_.watch("facet", last_ ? grouped(facets_) : text("{} of at most {}", facets_, guess_));
  }

  void owner_found(const Fragment& facet, const Abscissa& x) override {
    if (story_.recording()) {
      show_ray(facet);
      story_.step(chan_listing[chan_owner], "A binary search finds each group's piece just right of {}. {}",
                  stage_.where(x),
                  facet.is_gap()
                      ? "None has one, so this is a gap, which ends where the first of them begins."
                      : text("{} is the {}, so follow it like a ray until something stops it.",
                             story_.name(facet.item), stage_.highest()));
    }
    story_.begin_phase("Facet {}", facets_);
  }

  void shot_started(Index group, const Fragment& ray) override {
    ray_ = ray;
    group_ = group;
    if (story_.recording()) {
      show_shot();
      story_.step(chan_listing[chan_shoot], "{}",
                  ray.is_gap() ? text("Group {}'s next piece may end the gap.", group + 1)
                               : text("Shoot the ray at group {}. Its envelope bends away from the ray "
                                      "between any two peaks, so look for the first peak {} the ray's line.",
                                      group + 1, stage_.above()));
    }
    story_.begin_phase("Ray at group {}", group + 1);
  }

  void probed(std::span<const Point2> peaks, Point2 extreme, bool above) override {
    if (!story_.recording()) return;
    show_search();
    story_.flash(draw::slab(peaks.front().x, peaks.back().x, Role::guide));
    // A long run is shown by its slab alone.
    for (const Point2 peak : peaks.first(peaks.size() <= 64 ? peaks.size() : 0))
      story_.flash(draw::dot(peak, Role::working));
    story_.flash(draw::dot(extreme, above ? Role::current : Role::rejected));
    const Line line = shoot_listing[above ? shoot_enter : shoot_skip];
    if (peaks.size() == 1) {
      story_.step(line, "{}",
                  above
                      ? text("This is the first peak {} the ray's line, so the line is hit there or since "
                             "the peak before.",
                             stage_.above())
                      : text("This peak is not {} the ray's line, so the ray gets past it.", stage_.above()));
      return;
    }
    story_.step(
        line,
        "The ray's slope picks, by table, the one of these {} peaks that reaches {} relative to its line. {}",
        grouped(peaks.size()), stage_.highest(),
        above ? text("It is {} the line, so look at each half.", stage_.above())
              : text("Even that one is not {} it, so one test clears them all.", stage_.above()));
  }

  void piece_probed(const Fragment& piece, bool ends_above) override {
    if (!story_.recording()) return;
    show_search();
    story_.flash(stage_.trace(piece, Role::current));
    story_.step(shoot_listing[shoot_valley],
                "Between two peaks the envelope can pass the line only once. This piece of {} {}.",
                story_.name(piece.item),
                ends_above ? "hides the line at its right end, so the hit is here or earlier"
                           : "is still hidden at its right end, so the hit comes later");
  }

  void shot_finished(Index group, const Fragment& ray, bool shortened) override {
    story_.end_phase();
    ray_ = ray;
    if (!story_.recording()) return;
    show_shot();
    if (shortened && !ray.is_gap()) story_.flash(draw::dot(stage_.spot(ray.item, ray.to), Role::current));
    story_.step(chan_listing[chan_shoot], "{}",
                shortened ? text("Group {} takes over at {}, sooner than anything so far, so the facet ends "
                                 "there at the latest.",
                                 group + 1, stage_.where(ray.to))
                          : text("Group {} does not take over before {}, so nothing changes.", group + 1,
                                 stage_.where(ray.to)));
  }

  void facet_found(const Fragment& facet) override {
    story_.end_phase();
    stage_.confirm(facet);
    if (!story_.recording()) return;
    story_.flash(draw::wall(stage_.x(facet.to), Role::guide));
    story_.step(chan_listing[chan_advance], "No group takes over before {}, so this is {}.",
                stage_.where(facet.to), stage_.name(facet));
  }

  void round_finished(bool complete) override {
    story_.end_phase();
    if (!last_) ask_about_round(story_, guess_step_, guess_, "facet", complete);
    story_.unwatch("facet");
    const std::string cost = grouped(story_.tests() - tests_before_round_);
    if (complete) {
      story_.step(chan_listing[chan_stop],
                  "The trace reached the rightmost end after {}. This round cost {} tests.",
                  counted(facets_, "facet"), cost);
    } else {
      story_.step(chan_listing[chan_fail],
                  "After {} facets the trace has not reached the end, so the guess was too small. Going on "
                  "could cost "
                  "up to n tests a facet, so give up, {} tests poorer.",
                  grouped(guess_), cost);
    }
  }

 private:
  void light_group(Index group) {
    if (!story_.recording()) return;
    for (const MarkId mark : groups_[group]) story_.highlight(mark, Role::working);
  }

  void show_ray(const Fragment& ray) {
    story_.flash(draw::wall(stage_.x(ray.from), Role::guide));
    if (ray.is_gap()) return story_.flash(stage_.extent(ray, Role::candidate));
    story_.flash(
        draw::arrow(stage_.spot(ray.item, ray.from), stage_.spot(ray.item, ray.to), Role::candidate));
    story_.flash(draw::dot(stage_.spot(ray.item, ray.from), Role::candidate));
  }

  void show_shot() {
    show_ray(ray_);
    light_group(group_);
  }

  void show_search() {
    show_shot();
    const auto& along = std::get<Segment>(stage_.curves()[ray_.item]);
    story_.flash(draw::ray(along.a, along.b, Role::guide));
  }

  Stage& stage_;
  Story& story_;
  std::size_t guess_step_ = 0;
  std::vector<std::vector<MarkId>> groups_;
  Fragment ray_{};
  Index group_ = 0, guess_ = 0;
  bool last_ = false;
  /// Whether the steps just inside a round are recorded. If not, the groups' envelopes are not drawn.
  bool shown_ = false;
  std::uint64_t facets_ = 0, tests_before_round_ = 0;
};

}  // namespace

Algorithm chan_entry() {
  using Run = EnvelopeRun<Graphs, ChanObserver, chan>;
  return {.problem = Problem::envelope,
          .name = "chan",
          .title = "Chan's algorithm",
          .bound = "O(n log h)",
          .summary =
              "Chan's algorithm builds the envelopes of small groups, then traces the result from left to "
              "right by "
              "shooting rays at them. With groups about as large as the result, both parts cost n log h.",
          .source = "Chan 1996, on envelopes",
          .options = {side_option()},
          .solve = Run::solve,
          .plain_only = true,
          .teach = Run::teach<ChanLesson>,
          .listing = &chan_listing,
          .legend = {{Role::input, "input"},
                     {Role::group, "a group and its envelope"},
                     {Role::candidate, "the ray"},
                     {Role::working, "the group shot at, and its peaks"},
                     {Role::current, "on test, or hit"},
                     {Role::rejected, "cleared by the ray"},
                     {Role::guide, "the ray's start and line"},
                     {Role::confirmed, "on the envelope"},
                     {Role::discarded, "hidden"}},
          .examples = envelope_examples({{"Two rounds", {}, layered_rows}}, false),
          .asks = true};
}

}  // namespace hullscope::envelopes
