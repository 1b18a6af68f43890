#include "hullscope/hull3d/gift_wrap.hpp"
#include "lessons/hull3d/shell.hpp"
#include "lessons/hull3d/spatial.hpp"

namespace hullscope {
namespace {

enum GiftLine { gift_start, gift_take = 2, gift_test = 4, gift_replace, gift_extend, gift_add };
constexpr Listing gift_listing{"GiftWrap(P)",
                               "queue ← one edge of the hull\n"
                               "while an edge is open\n"
                               "  take the oldest, ab\n"
                               "  for each point r\n"
                               "    if r is outside the plane abq, or wins a tie\n"
                               "      q ← r\n"
                               "  follow the rim if more points are in the plane\n"
                               "  add the facet, and queue its open edges\n"
                               "return the facets"};

class GiftWrapLesson : public FoldObserver {
 public:
  GiftWrapLesson(const Space& space, Story& story)
      : space_(space), story_(story), scenery_(space, story), shell_(scenery_, story) {}

  void first_edge_found(Hinge edge) override { shell_.start(edge, gift_listing[gift_start]); }

  void fold_started(Hinge hinge) override {
    shell_.show_unfolded(hinge);
    story_.step(
        gift_listing[gift_take],
        "The edge {}{} still lacks a facet. Fold a plane over it: the first point that the plane meets "
        "has all others behind it.",
        story_.name(hinge.a), story_.name(hinge.b));
    fold_step_ = story_.last_step();
    story_.begin_phase("Facet {}", shell_.facet_count() + 1);
  }

  void challenged(Hinge hinge, Index /*group*/, Index best, Index challenger, Fold fold) override {
    if (!story_.recording() || challenger == hinge.a || challenger == hinge.b) return;
    const Index winner = wins(fold) ? challenger : best;
    shell_.show_folded(hinge, winner);
    if (winner != no_index) story_.watch("q", story_.name(winner));
    if (!wins(fold)) story_.highlight(challenger, Role::current);
    if (wins(fold) && best != no_index) story_.highlight(best, Role::rejected);
    story_.step(gift_listing[wins(fold) ? gift_replace : gift_test], "{}",
                fold_reason(story_, hinge, best, challenger, fold));
  }

  void fold_finished(Hinge hinge, Index corner) override {
    story_.end_phase();
    shell_.ask_for_corner(fold_step_, hinge, corner, space_.points());
    story_.unwatch("q");
  }

  void facet_extended(std::span<const Index> corners) override {
    shell_.extend_facet(corners, gift_listing[gift_extend]);
  }
  void facet_finished(std::span<const Index> corners) override {
    shell_.finish_facet(corners, gift_listing[gift_add]);
  }

 private:
  const Space& space_;
  Story& story_;
  Scenery scenery_;
  Shell shell_;
  std::size_t fold_step_ = 0;
};

Hull3 run_gift_wrap(const Task& /*task*/, Space& space, FoldObserver& observer) {
  return gift_wrap(space, observer);
}

}  // namespace

Algorithm gift_wrap_entry() {
  using Run = SpatialRun<FoldObserver, run_gift_wrap>;
  return {
      .problem = Problem::hull3d,
      .name = "gift-wrap",
      .title = "Gift wrapping",
      .bound = "O(nh)",
      .summary =
          "Gift wrapping folds a plane over an edge of the hull until it meets a point. That gives a facet, "
          "and new edges to fold over. Each facet takes one pass over all n points.",
      .source = "Chand and Kapur 1970; ties as in Chan 1996",
      .solve = Run::solve,
      .teach = Run::teach<GiftWrapLesson>,
      .listing = &gift_listing,
      .legend = {{Role::input, "input point"},
                 {Role::current, "edge ab, and point r on test"},
                 {Role::candidate, "folding plane, and best point q"},
                 {Role::rejected, "replaced"},
                 {Role::working, "open edge"},
                 {Role::confirmed, "on the hull"},
                 {Role::discarded, "inside"}},
      .examples = {{"A small cloud", {"ball", 12, {}, 3}},
                   {"Best: four corners", {"ball", 30, 4, 1}},
                   {"Worst: every point is a corner", {"sphere", 20, 20, 1}},
                   {"A prism: facets that are not triangles", {"prism", 13, {}, 1}},
                   {"Flat input", {"coplanar", 14, {}, 1}}},
      .asks = true};
}

}  // namespace hullscope
