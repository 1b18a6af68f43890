#include "lessons/envelope/facet_lesson.hpp"

#include <cmath>

namespace hullscope::envelopes {
namespace {

enum FacetLine { facet_meet = 1, facet_reach, facet_cut = 4 };
constexpr Listing facet_listing{"Facet(x)",
                                "for each item just right of x\n"
                                "  keep it if it hides the best so far\n"
                                "let the best run as far as it can\n"
                                "for each other item\n"
                                "  if it takes over sooner, cut there"};

}  // namespace

void FacetLesson::met(const Fragment& member, const Abscissa& x, bool best) {
  if (!story_.recording()) return;
  const std::optional<Fragment> rival = best_;
  if (best) best_ = member;
  story_.flash(draw::wall(stage_.x(x), Role::guide));
  story_.flash(stage_.trace(member, Role::current));
  if (rival) story_.flash(stage_.trace(*rival, Role::candidate));
  if (std::isfinite(stage_.x(x))) story_.flash(draw::dot(stage_.spot(best_->item, x), Role::candidate));
  const std::string name = story_.name(member.item);
  if (!rival) {
    story_.step(facet_listing[facet_meet],
                "{} is the first item found just right of {}, so it is the {} so far.", name, stage_.where(x),
                stage_.highest());
  } else if (best) {
    story_.step(facet_listing[facet_meet], "Just right of the wall {} hides {}, so it is the new best.", name,
                story_.name(rival->item));
  } else {
    story_.step(facet_listing[facet_meet],
                "Just right of the wall {} hides {}, which therefore cannot own this piece.",
                story_.name(rival->item), name);
  }
}

void FacetLesson::owner_found(const Fragment& facet, const Abscissa& x) {
  best_.reset();
  if (!story_.recording()) return;
  start_ = stage_.x(x);
  story_.flash(draw::wall(start_, Role::guide));
  story_.flash(stage_.extent(facet, Role::candidate));
  if (facet.is_gap()) {
    story_.step(facet_listing[facet_reach],
                "No item lies just right of {}, so this is a gap. It lasts until some item is met.",
                stage_.where(x));
  } else {
    story_.step(facet_listing[facet_reach],
                "{} is the {}, so it owns this piece. It could show as far as {}, unless another item takes "
                "over first.",
                story_.name(facet.item), stage_.highest(), stage_.where(facet.to));
  }
}

void FacetLesson::cut(const Fragment& facet, const Fragment& rival, Towards end) {
  if (!story_.recording()) return;
  const Abscissa& place = end == Towards::right ? facet.to : facet.from;
  story_.flash(draw::wall(start_, Role::guide));
  story_.flash(stage_.extent(facet, Role::candidate));
  story_.flash(stage_.trace(rival, Role::current));
  story_.flash(draw::dot(stage_.spot(rival.item, place), Role::current));
  story_.step(facet_listing[facet_cut],
              "On the {}, {} takes over from {} at {}. Nothing found so far is nearer, so cut there.",
              end == Towards::right ? "right" : "left", story_.name(rival.item),
              facet.is_gap() ? "the gap" : story_.name(facet.item), stage_.where(place));
}

}  // namespace hullscope::envelopes
