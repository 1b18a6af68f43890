#include "hullscope/objects/geometry/disks.hpp"

#include <algorithm>

#include "hullscope/kernel/exact_sign.hpp"
#include "hullscope/kernel/predicates.hpp"
#include "hullscope/objects/geometry/surds.hpp"

// With d the step from one centre to the other and ρ the growth of the radius, the supports are equal where
// d·n + ρ = 0. So the second disk overtakes the first at n = (−ρd + √(|d|² − ρ²) d⊥) / |d|².
namespace hullscope::objects::disks {
namespace {

/// The unit vector (x + root_x √radicand, y + root_y √radicand) / divisor.
struct ExactNormal {
  BigDyadic x, root_x, y, root_y, radicand, divisor;
};

BigDyadic exact_difference(double a, double b) { return BigDyadic(a) - BigDyadic(b); }
int dyadic_sign(const BigDyadic& value) { return value.sign(); }

ExactNormal exact_normal(OvalSpan ovals, Crossing name) {
  if (name.is_end()) {
    const BigDyadic zero(0);
    return {BigDyadic(2 * name.nth - 1), zero, zero, zero, zero, BigDyadic(1)};
  }
  const Oval& from = ovals[name.from];
  const Oval& to = ovals[name.to];
  const BigDyadic dx = exact_difference(to.centre.x, from.centre.x);
  const BigDyadic dy = exact_difference(to.centre.y, from.centre.y);
  const BigDyadic shrink = exact_difference(from.u.x, to.u.x);
  const BigDyadic divisor = dx * dx + dy * dy;
  return {shrink * dx, -dy, shrink * dy, dx, divisor - shrink * shrink, divisor};
}

}  // namespace

Normal bitangent(OvalSpan ovals, Index from, Index to) {
  const Ball dx = difference(ovals[to].centre.x, ovals[from].centre.x);
  const Ball dy = difference(ovals[to].centre.y, ovals[from].centre.y);
  const Ball shrink = difference(ovals[from].u.x, ovals[to].u.x);
  const Ball divisor = dx * dx + dy * dy;
  const Ball root = square_root(divisor - shrink * shrink);
  return {(shrink * dx - root * dy) / divisor, (shrink * dy + root * dx) / divisor, {from, to}};
}

Duel duel(OvalSpan ovals, Index a, Index b) {
  const Oval& first = ovals[a];
  const Oval& second = ovals[b];
  const int apart = exact_sign([&]<class N>() {
    const N dx = N(second.centre.x) - N(first.centre.x);
    const N dy = N(second.centre.y) - N(first.centre.y);
    const N growth = N(second.u.x) - N(first.u.x);
    return dx * dx + dy * dy - growth * growth;
  });
  if (apart <= 0) return {first.u.x == second.u.x ? std::min(a, b) : first.u.x > second.u.x ? a : b};

  // Of two disks that share a wall, the higher leads next to it.
  const int higher = compare(second.centre.y, first.centre.y);
  const auto leader_near = [&](double side) {
    const int farther = exact_sign([&]<class N>() {
      return (N(side * second.centre.x) - N(side * first.centre.x)) + (N(second.u.x) - N(first.u.x));
    });
    return (farther != 0 ? farther : higher) > 0 ? b : a;
  };
  Duel result{leader_near(-1)};
  const Index other = result.leader == a ? b : a;
  // Each disk leads in one range of directions. If that holds neither wall, it is on the side of its centre.
  result.count = leader_near(1) == other ? 1 : (higher > 0 ? b : a) == other ? 2 : 0;
  if (result.count > 0) result.bitangents[0] = bitangent(ovals, result.leader, other);
  if (result.count > 1) result.bitangents[1] = bitangent(ovals, other, result.leader);
  return result;
}

int compare_normals(OvalSpan ovals, Crossing a, Crossing b) {
  const Oval unit{{0, 0}, {1, 0}, {0, 1}};
  return compare_contacts(ovals, unit, a, unit, b);
}

int compare_supports(OvalSpan ovals, const Oval& a, const Oval& b, Crossing normal) {
  const ExactNormal n = exact_normal(ovals, normal);
  const BigDyadic dx = exact_difference(a.centre.x, b.centre.x);
  const BigDyadic dy = exact_difference(a.centre.y, b.centre.y);
  return surd_sign(dx * n.x + dy * n.y + exact_difference(a.u.x, b.u.x) * n.divisor,
                   dx * n.root_x + dy * n.root_y, n.radicand, dyadic_sign);
}

int compare_contacts(OvalSpan ovals, const Oval& a, Crossing at_a, const Oval& b, Crossing at_b) {
  const ExactNormal m = exact_normal(ovals, at_a);
  const ExactNormal n = exact_normal(ovals, at_b);
  const BigDyadic scale_a = BigDyadic(a.u.x) * n.divisor;
  const BigDyadic scale_b = BigDyadic(-b.u.x) * m.divisor;
  const BigDyadic centres = exact_difference(a.centre.x, b.centre.x) * m.divisor * n.divisor;
  return surd_sign(centres + scale_a * m.x + scale_b * n.x, scale_a * m.root_x, scale_b * n.root_x,
                   BigDyadic(0), m.radicand, n.radicand, dyadic_sign);
}

Point2 rounded_normal(OvalSpan ovals, Crossing normal) {
  const ExactNormal n = exact_normal(ovals, normal);
  const BigDyadic root = n.radicand.sqrt(64);
  return {rounded_quotient(n.x + n.root_x * root, n.divisor),
          rounded_quotient(n.y + n.root_y * root, n.divisor)};
}

}  // namespace hullscope::objects::disks
