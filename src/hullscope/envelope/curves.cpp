#include "hullscope/envelope/curves.hpp"

#include <cmath>

#include "hullscope/kernel/predicates.hpp"
#include "hullscope/schemes/bisect.hpp"

namespace hullscope::envelopes {

std::vector<Index> Curves::wide_items() const {
  std::vector<Index> items;
  for (Index item = 0; item < size(); ++item) {
    if (!is_upright(item)) items.push_back(item);
  }
  return items;
}

int Curves::compare(const Abscissa& a, const Abscissa& b) {
  count_test();
  // A crossing is finite and has `given` = 0, so it sorts rightly against an infinity here.
  if ((a.is_given() && b.is_given()) || std::isinf(a.given) || std::isinf(b.given)) {
    return hullscope::compare(a.given, b.given);
  }
  return a == b ? 0 : compare_crossing(a, b);
}

Duel Curves::duel(Index a, Index b) {
  count_test();
  const Difference gap = difference(a, b);
  const bool a_leads = gap.first_sign == 0 ? a < b : gap.first_sign == up();
  return {a_leads ? a : b, a_leads ? b : a, gap.crossings};
}

int Curves::crossings_before(const Duel& duel, const Abscissa& x, Towards side) {
  const int limit = side == Towards::right ? 1 : 0;
  int passed = 0;
  while (passed < duel.crossings && compare(duel.crossing(passed), x) < limit) ++passed;
  return passed;
}

Index Curves::winner(Index a, Index b, const Abscissa& x, Towards side) {
  const Duel contest = duel(a, b);
  return contest.winner_after(crossings_before(contest, x, side));
}

bool Curves::reaches_past(Index upright, Index other) {
  count_test();
  const double x = from(upright);
  return compare_height(other, {x, height(upright, x)}) == -up();
}

int Curves::compare_height(Index item, Point2 point) const {
  return hullscope::compare(height(item, point.x), point.y);
}

std::size_t first_ending_after(Curves& curves, std::span<const Fragment> profile, const Abscissa& x) {
  return bisect(0, profile.size(), [&](std::size_t i) { return curves.compare(profile[i].to, x) > 0; });
}

}  // namespace hullscope::envelopes
