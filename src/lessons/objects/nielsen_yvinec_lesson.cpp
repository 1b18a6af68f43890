#include "hullscope/objects/nielsen_yvinec.hpp"
#include "lessons/objects/slab_lesson.hpp"

namespace hullscope::objects {
namespace {

enum EstimateLine {
  estimate_half,
  estimate_guess,
  estimate_group,
  estimate_cut,
  estimate_wall = 5,
  estimate_bridge,
  estimate_filter,
  estimate_march,
  estimate_fail,
  estimate_done
};
constexpr Listing estimate_listing{"NielsenYvinec(O)",
                                   "for the upper and the lower hull\n"
                                   "  for p = 2, 4, 16, 256, …, n\n"
                                   "    find the hulls of k groups of p objects\n"
                                   "    cut each into a family of tiny objects\n"
                                   "    while a slab has more than k walls\n"
                                   "      take its median wall\n"
                                   "      find the Bridge at that wall\n"
                                   "      keep the slabs beside the bridge\n"
                                   "    march across each slab that is left\n"
                                   "    at facet p + 1, h > p: try the next p\n"
                                   "    otherwise this half is done\n"
                                   "return the arcs"};

class EstimateLesson : public SlabLesson {
 public:
  explicit EstimateLesson(HalfFigure& view)
      : SlabLesson(view, Items::tiny_objects,
                   {estimate_listing[estimate_wall], estimate_listing[estimate_bridge],
                    estimate_listing[estimate_filter], estimate_listing[estimate_march],
                    estimate_listing[estimate_march]}) {}

  void round_started(int round, Index guess, bool last) override {
    clear();
    guess_ = guess;
    tests_before_ = story_.tests();
    view_.figure.restyle_all(Role::input);
    story_.watch("p", grouped(guess));
    story_.unwatch("k");
    const std::string_view why =
        last         ? "That puts all objects in one group, so this round runs to the end."
        : round == 0 ? "Asking costs only n log p, however large the hull is."
                     : "Squaring makes all earlier rounds together cost about as much as this one.";
    story_.step(estimate_listing[estimate_guess], "{} p = {} facets, counting arcs and bitangents. {}",
                round == 0 ? "The size h of the hull is unknown, so guess" : "Guess again, now",
                grouped(guess), why);
    story_.begin_phase("p = {}", grouped(guess));
  }

  void group_finished(Index family, std::span<const Index> members, const Chain& hull) override {
    if (!story_.recording()) return;
    for (const Index object : members) view_.figure.restyle(object, Style::of_group(family));
    if (view_.figure.size() / guess_ * hull.size() <= most_tiny_drawn)
      view_.add_chain(hull, east, Style::of_group(family), hulls_);
  }

  void families_made(const schemes::Families<WalledObject>& families) override {
    story_.watch("k", grouped(families.count));
    story_.step(
        estimate_listing[estimate_group],
        "Split the objects, as they come, into {} of at most {}, and find the {} hull of each by divide and "
        "conquer. That costs log p for each object.",
        counted(families.count, "group"), grouped(guess_), view_.side());
    view_.figure.restyle_all(Role::discarded);
    show(families.items);
    story_.step(
        estimate_listing[estimate_cut],
        "Keep only what is {} the arcs of each group's hull. These {} have the same hull as the objects, and "
        "those of a group lie side by side, however much the objects overlapped.",
        view_.under(), counted(families.items.size(), "tiny object"));
    story_.remove(hulls_);
  }

  void round_finished(bool complete) override {
    story_.end_phase();
    const std::string cost = grouped(story_.tests() - tests_before_);
    if (complete) {
      story_.step(
          estimate_listing[estimate_done],
          "The facets reach from end to end, so h = {} and this half is done. The round cost {} tests.",
          grouped(facets()), cost);
      story_.unwatch("p");
      story_.unwatch("k");
      return clear();
    }
    story_.step(
        estimate_listing[estimate_fail],
        "That makes {} facets, so h > {}. With groups this small each facet costs about n/p, so going on "
        "could cost far more than the {} tests spent. Give up.",
        grouped(facets()), grouped(guess_), cost);
  }

 private:
  Index guess_ = 0;
  std::uint64_t tests_before_ = 0;
  Marks hulls_;
};

Result solve_nielsen_yvinec(const Task& task) {
  SlabObserver silent;
  return solve_by_halves(task, [&](Half& half) { return nielsen_yvinec(half, silent); });
}

Result teach_nielsen_yvinec(const Task& task, Story& story) {
  return teach_by_halves(task, story, estimate_listing[estimate_half], [](Half& half, HalfFigure& view) {
    EstimateLesson lesson(view);
    return nielsen_yvinec(half, lesson);
  });
}

}  // namespace

Algorithm nielsen_yvinec_entry() {
  return {
      .problem = Problem::objects,
      .name = "nielsen-yvinec",
      .title = "Nielsen and Yvinec",
      .bound = "O(n log h)",
      .summary =
          "Marriage before conquest is quick on families that do not overlap. Nielsen and Yvinec make such "
          "families from any objects, by cutting up the hulls of groups about as large as the final hull.",
      .source = "Nielsen and Yvinec, section 4",
      .solve = solve_nielsen_yvinec,
      .teach = teach_nielsen_yvinec,
      .listing = &estimate_listing,
      .legend = slab_legend("a group, or a cluster"),
      .examples = {{"Overlapping disks", {"overlapping-disks", 20, {}, 2}},
                   {"Best: three arcs", {"disk-ring", 24, 3, 1}},
                   {"Worst: 2n − 2 arcs", {"most-arcs", 10, {}, 1}},
                   {"Disks, ellipses and polygons", {"mixed-objects", 18, {}, 2}},
                   {"Homothets", {"homothets", 18, {}, 1}}}};
}

}  // namespace hullscope::objects
