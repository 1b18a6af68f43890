#include <cmath>

#include "hullscope/envelope/march.hpp"
#include "lessons/envelope/facet_lesson.hpp"

namespace hullscope::envelopes {
namespace {

enum MarchLine { march_find = 2, march_advance };
constexpr Listing march_listing{"March(S)",
                                "x ← the leftmost end\n"
                                "while x is left of the rightmost end\n"
                                "  find the Facet that begins at x\n"
                                "  x ← its right end\n"
                                "return the pieces"};

class MarchLesson : public MarchObserver, public FacetLesson {
 public:
  explicit MarchLesson(Stage& stage) : FacetLesson(stage), stage_(stage), story_(stage.story()) {}

  void facet_started(const Abscissa& x) override {
    tests_before_ = story_.tests();
    story_.watch("facets", grouped(facets_));
    story_.flash(draw::wall(stage_.x(x), Role::guide));
    story_.step(march_listing[march_find],
                "{} Nothing is sorted, so every item must be asked what comes next.",
                facets_ == 0 ? text("Start at {}, left of which there is nothing.", stage_.where(x))
                             : text("The envelope is known up to {}.", stage_.where(x)));
    wall_step_ = story_.last_step();
    story_.begin_phase("Facet {}", ++facets_);
  }

  void facet_found(const Fragment& facet) override {
    story_.end_phase();
    if (story_.asking() && !facet.is_gap()) ask_for(facet);
    stage_.confirm(facet);
    story_.watch("facets", grouped(facets_));
    story_.put(known_, draw::slab(-HUGE_VAL, stage_.x(facet.to), Role::guide));
    story_.flash(draw::wall(stage_.x(facet.to), Role::guide));
    story_.step(
        march_listing[march_advance],
        "No item takes over before {}, so this is {}. It cost {} tests, and every facet costs about as much.",
        stage_.where(facet.to), stage_.name(facet), grouped(story_.tests() - tests_before_));
  }

 private:
  void ask_for(const Fragment& piece) {
    const Curves& curves = stage_.curves();
    const double x = stage_.x(piece.from);
    const std::string owner = story_.name(piece.item);
    const auto why = [&](Index picked) {
      const std::string name = story_.name(picked);
      if (picked == piece.item)
        return text("Just right of the wall, nothing is {} {}.", stage_.above(), owner);
      if (curves.to(picked) <= x)
        return text("{} has ended by then. {} is the {} there.", name, owner, stage_.highest());
      if (curves.from(picked) > x)
        return text("{} has not begun yet. {} is the {} there.", name, owner, stage_.highest());
      return text("Just right of the wall, {} hides {}: it is {} it, or the same with a lower index.", owner,
                  name, stage_.above());
    };
    story_.ask_item(
        wall_step_,
        text("Click the item that has the next piece, just right of {}.", stage_.where(piece.from)),
        piece.item, why);
  }

  Stage& stage_;
  Story& story_;
  std::size_t wall_step_ = 0;
  MarkId known_ = no_mark;
  std::uint64_t facets_ = 0;
  std::uint64_t tests_before_ = 0;
};

}  // namespace

Algorithm march_entry() {
  using Run = EnvelopeRun<Curves, MarchObserver, march>;
  return {.problem = Problem::envelope,
          .name = "march",
          .title = "March",
          .bound = "O(nh)",
          .summary =
              "The march is gift wrapping for envelopes. From left to right it finds one facet, a piece or a "
              "gap, "
              "at a time: first its owner, then the place where another item takes over.",
          .source = "Nielsen and Yvinec, section 5",
          .options = {side_option()},
          .solve = Run::solve,
          .teach = Run::teach<MarchLesson>,
          .listing = &march_listing,
          .legend = {{Role::input, "input"},
                     {Role::guide, "done so far"},
                     {Role::current, "on test"},
                     {Role::candidate, "best so far"},
                     {Role::confirmed, "on the envelope"},
                     {Role::discarded, "hidden"}},
          .examples = envelope_examples({{"Eight segments", {"sticks", 8, {}, 3}}}, true),
          .asks = true};
}

}  // namespace hullscope::envelopes
