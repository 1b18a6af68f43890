#include <bit>
#include <deque>
#include <utility>

#include "hullscope/envelope/nielsen_yvinec.hpp"
#include "lessons/envelope/divide_lesson.hpp"
#include "lessons/envelope/facet_lesson.hpp"
#include "lessons/envelope/tree_lesson.hpp"

namespace hullscope::envelopes {
namespace {

enum MarriageLine {
  marriage_guess,
  marriage_tree,
  marriage_group,
  marriage_leaves,
  marriage_slabs,
  marriage_wall,
  marriage_bridge,
  marriage_filter,
  marriage_march,
  marriage_verdict
};
constexpr Listing marriage_listing{"NielsenYvinec(S)",
                                   "for p = 2, 4, 16, 256, …, n\n"
                                   "  build log p levels of the IntervalTree\n"
                                   "  family: the envelope of p items of a level\n"
                                   "  family: one item from each leaf\n"
                                   "  while a slab has more walls than families\n"
                                   "    find its median wall\n"
                                   "    the bridge is the Facet at that wall\n"
                                   "    drop what it hides; split the slab\n"
                                   "  march through the slabs that are left\n"
                                   "  past p facets, give up; if done, stop\n"
                                   "return the pieces"};

class NielsenYvinecLesson : public NielsenYvinecObserver,
                            public TreeLesson,
                            public DivideLesson,
                            public FacetLesson {
 public:
  explicit NielsenYvinecLesson(Stage& stage)
      : TreeLesson(stage),
        DivideLesson(stage, false),
        FacetLesson(stage),
        stage_(stage),
        story_(stage.story()) {}

  void round_started(int round, Index guess, bool last) override {
    remove_tree();
    stage_.forget();
    stage_.restyle_items(Role::input);
    guess_ = guess;
    last_ = last;
    facets_ = 0;
    tests_before_round_ = story_.tests();
    story_.watch("p", grouped(guess));
    for (const char* name : {"families k", "facets"}) story_.unwatch(name);
    story_.step(marriage_listing[marriage_guess], "{}", guess_sentence(round == 0, guess, last));
    story_.begin_phase("Is h > {}?", grouped(guess));
    shown_ = story_.recording();
    story_.step(
        marriage_listing[marriage_tree],
        "Sort the items by their ranges of x, but lazily: at most {} of the interval tree, since a whole one "
        "would cost n log n.",
        counted(std::bit_width(guess - 1), "level"));
    story_.begin_phase("Lazy interval tree");
  }

  void tree_finished(const IntervalTree& tree) override {
    story_.end_phase();
    std::size_t unclassified = 0;
    for (const TreeNode& leaf : tree.leaves) unclassified += leaf.items.size();
    story_.step(marriage_listing[marriage_tree],
                "Items that reach a wall have the colour of its level, and any of one level have a small "
                "envelope. {}",
                unclassified == 0
                    ? "None is left over for the leaves."
                    : text("That leaves {} in {}, between the walls.", counted(unclassified, "item"),
                           counted(tree.leaves.size(), "leaf", "leaves")));
    stage_.restyle_items(Role::input);
    story_.begin_phase("Families");
  }

  void group_started(Index family, int level, std::span<const Index> items) override {
    group_ = items;
    for (const Index item : items) story_.highlight(item, Role::current);
    story_.step(
        marriage_listing[marriage_group],
        "Take {} from level {}. Items may cross, but the pieces of an envelope never do, so this group's "
        "envelope can be family {}.",
        counted(items.size(), "item"), level, family + 1);
    story_.begin_phase("Family {}", family + 1);
  }

  void group_finished(Index family, const Profile& envelope) override {
    story_.end_phase();
    stage_.restyle(group_, Role::discarded);
    if (!shown_) return;
    for (const MarkId mark : stage_.add(envelope, Style::of_group(family))) current_.push_back(mark);
  }

  void leaves_coloured(std::span<const Member> members, Index count) override {
    for (const Member& member : members) {
      story_.restyle(member.item, Role::discarded);
      if (shown_) current_.push_back(story_.add(stage_.trace(member, Style::of_group(member.family))));
    }
    if (count == 0) return;
    story_.step(
        marriage_listing[marriage_leaves],
        "Walls separate the leaves, so one item from each is a family too, with no test. The fullest leaf "
        "makes that {}.",
        counted(count, "more family", "more families"));
  }

  void families_made(const Families& families) override {
    story_.end_phase();
    remove_walls();
    families_ = families.count;
    story_.watch("families k", grouped(families_));
    story_.step(marriage_listing[marriage_leaves],
                "Now there are {} in k = {}, one colour each, with the same envelope as the input. No two of "
                "a colour "
                "cross, and the ends of all are the walls.",
                counted(families.items.size(), "part"), counted(families_, "family", "families"));
    waiting_.push_back(std::exchange(current_, {}));
  }

  void wall_chosen(const Slab& slab, const Abscissa& wall, int /*depth*/) override {
    enter_slab();
    if (shown_) {
      flash_slab(slab);
      wall_ = stage_.x(wall);
      story_.flash(draw::wall(wall_, Role::current));
      // Ticks in the strip; more would be a smear.
      for (std::size_t i = 0; i < slab.walls.size() && slab.walls.size() <= 200; ++i) {
        const double x = stage_.x(slab.walls[i]);
        story_.flash(draw::segment({x, 0.8}, {x, 1}, Role::input).in(Pane::strip));
      }
      story_.step(marriage_listing[marriage_wall],
                  "This slab has {}, more than k = {}. Their median is at {}: whatever facet lies there, at "
                  "most half "
                  "of them are left on each side.",
                  counted(slab.walls.size(), "wall"), grouped(families_), stage_.where(wall));
    }
    story_.begin_phase("Bridge {}", facets_ + 1);
  }

  void bridge_found(const Slab& slab, const Fragment& bridge) override {
    story_.end_phase();
    count_facet(bridge);
    if (!shown_) return;
    flash_slab(slab);
    story_.flash(draw::wall(wall_, Role::current));
    const double from = stage_.x(bridge.from);
    const double to = stage_.x(bridge.to);
    if (bridge.is_gap()) story_.flash(stage_.extent(bridge, Role::candidate));
    for (const Member& member : slab.items) {
      if (member.item == bridge.item) continue;
      if (auto hidden = stage_.trace_within(member, from, to, Role::rejected))
        story_.flash(std::move(*hidden));
    }
    story_.step(
        marriage_listing[marriage_bridge],
        "The bridge is {}, found in time linear in the slab's {}. It is in the result before either side is "
        "solved{}.",
        stage_.name(bridge), counted(slab.items.size(), "part"),
        bridge.is_gap() ? "" : text(", and all that lies {} it is hidden", stage_.below()));
  }

  void filtered(const Slab& slab, const Slab* left, const Slab* right) override {
    story_.remove(current_);
    std::size_t walls = 0;
    // The left side comes next, so it goes on top of the stack.
    for (const Slab* side : {right, left}) {
      if (side == nullptr) continue;
      walls += side->walls.size();
      waiting_.push_back(draw_slab(*side));
    }
    const auto holding = [](const Slab* side) {
      return side != nullptr ? counted(side->items.size(), "part") : "nothing";
    };
    story_.step(marriage_listing[marriage_filter],
                "The bridge takes {} with it, and leaves {} on its left and {} on its right. A family needs "
                "at most one part that spans a whole slab, so few parts go to both sides.",
                counted(slab.walls.size() - walls, "wall"), holding(left), holding(right));
  }

  void set_aside(const Slab& slab) override {
    enter_slab();
    if (shown_) {
      current_.push_back(story_.add(draw::slab(stage_.x(slab.from), stage_.x(slab.to), Role::working)));
      story_.step(
          marriage_listing[marriage_slabs],
          "This slab has {}, no more than k = {}, and {}. Splitting it would not make it much smaller, so it "
          "waits for the march.",
          counted(slab.walls.size(), "wall"), grouped(families_), counted(slab.spanning, "spanning part"));
    }
    terminal_.push_back(std::exchange(current_, {}));
  }

  void march_started(const Slab& slab) override {
    current_ = std::move(terminal_.front());
    terminal_.pop_front();
    if (shown_) {
      flash_slab(slab);
      story_.step(
          marriage_listing[marriage_march],
          "March through this slab from the left. It holds only {}, at most 2k, so each facet is cheap.",
          counted(slab.items.size(), "part"));
    }
    open_facet();
  }

  void marched(const Slab& /*slab*/, const Fragment& facet) override {
    story_.end_phase();
    count_facet(facet);
    if (shown_) {
      story_.flash(draw::wall(stage_.x(facet.to), Role::current));
      story_.step(marriage_listing[marriage_march],
                  "Nothing in the slab takes over before {}, so this is {}.", stage_.where(facet.to),
                  stage_.name(facet));
    }
    open_facet();
  }

  void march_finished() override {
    story_.end_phase();
    story_.remove(current_);
  }

  void round_finished(bool complete) override {
    story_.end_phase();
    const std::string cost = grouped(story_.tests() - tests_before_round_);
    if (complete) {
      story_.step(
          marriage_listing[marriage_verdict], "Every slab is filled after {}{}. This round cost {} tests.",
          counted(facets_, "facet"),
          last_ ? "" : text(", so h ≤ {} and the test itself has found the envelope", grouped(guess_)), cost);
    } else {
      story_.step(
          marriage_listing[marriage_verdict],
          "That is facet number {}, so h > {}. With so many families each further facet could cost about n/p "
          "tests, so give up, {} tests poorer.",
          grouped(facets_), grouped(guess_), cost);
    }
    story_.remove(current_);
    for (std::vector<MarkId>& marks : std::exchange(waiting_, {})) story_.remove(marks);
    for (std::vector<MarkId>& marks : std::exchange(terminal_, {})) story_.remove(marks);
  }

 private:
  void count_facet(const Fragment& facet) {
    stage_.confirm(facet);
    ++facets_;
    story_.watch("facets", last_ ? grouped(facets_) : text("{} of at most {}", facets_, guess_));
  }

  // After a slab's last facet the phase stays empty, and the story drops it.
  void open_facet() { story_.begin_phase("Facet {}", facets_ + 1); }

  void enter_slab() {
    current_ = std::move(waiting_.back());
    waiting_.pop_back();
  }

  void flash_slab(const Slab& slab) {
    story_.flash(draw::slab(stage_.x(slab.from), stage_.x(slab.to), Role::guide));
  }

  std::vector<MarkId> draw_slab(const Slab& slab) {
    if (!shown_) return {};
    const double from = stage_.x(slab.from);
    const double to = stage_.x(slab.to);
    std::vector<MarkId> marks{story_.add(draw::wall(from, Role::guide)),
                              story_.add(draw::wall(to, Role::guide))};
    for (const Member& member : slab.items) {
      if (auto part = stage_.trace_within(member, from, to, Style::of_group(member.family))) {
        marks.push_back(story_.add(std::move(*part)));
      }
    }
    return marks;
  }

  Stage& stage_;
  Story& story_;
  /// The marks of the slab in hand, of those yet to be entered, and of those that wait for the march.
  std::vector<MarkId> current_;
  std::vector<std::vector<MarkId>> waiting_;
  std::deque<std::vector<MarkId>> terminal_;
  std::span<const Index> group_;
  double wall_ = 0;
  Index guess_ = 0, families_ = 0;
  bool last_ = false;
  /// Whether the steps just inside a round are recorded. If not, families and slabs are not drawn.
  bool shown_ = false;
  std::uint64_t facets_ = 0, tests_before_round_ = 0;
};

}  // namespace

Algorithm nielsen_yvinec_entry() {
  using Run = EnvelopeRun<Curves, NielsenYvinecObserver, nielsen_yvinec>;
  return {.problem = Problem::envelope,
          .name = "nielsen-yvinec",
          .title = "Nielsen and Yvinec",
          .bound = "O(n log h)",
          .summary =
              "Marriage before conquest finds the facet at the middle wall first, and throws away all that "
              "it hides. "
              "That is quick once the items form a few families that do not cross, which takes a guess of h.",
          .source = "Nielsen and Yvinec, sections 3.3, 4 and 5.1",
          .options = {side_option()},
          .solve = Run::solve,
          .teach = Run::teach<NielsenYvinecLesson>,
          .listing = &marriage_listing,
          .legend = {{Role::input, "input; ticks are walls"},
                     {Role::group, "a level, then a family"},
                     {Role::guide, "slabs and the tree"},
                     {Role::current, "median wall, or on test"},
                     {Role::candidate, "best so far"},
                     {Role::rejected, "hidden by the bridge"},
                     {Role::working, "waits for the march"},
                     {Role::confirmed, "on the envelope"},
                     {Role::discarded, "hidden"}},
          .examples = envelope_examples({{"Three rounds", {}, layered_rows}}, true)};
}

}  // namespace hullscope::envelopes
