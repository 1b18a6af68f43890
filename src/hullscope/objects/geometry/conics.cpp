#include "hullscope/objects/geometry/conics.hpp"

#include <algorithm>
#include <climits>
#include <utility>
#include <vector>

#include "hullscope/objects/geometry/real_root.hpp"
#include "hullscope/objects/geometry/surds.hpp"

namespace hullscope::objects::conics {
namespace {

/// A direction of any length, which may depend on t.
struct Direction {
  Polynomial x, y;

  Polynomial dot(Point2 vector) const { return x * Polynomial(vector.x) + y * Polynomial(vector.y); }
  /// The square of how far the oval reaches past its centre.
  Polynomial reach_squared(const Oval& oval) const {
    const Polynomial u = dot(oval.u);
    const Polynomial v = dot(oval.v);
    return u * u + v * v;
  }
};

Direction any_direction() { return {Polynomial({BigDyadic(0), BigDyadic(1)}), Polynomial(1)}; }
Direction direction_at(const BigDyadic& t) { return {Polynomial(std::vector{t}), Polynomial(1)}; }
Direction direction_of(Crossing name) {
  return name.is_end() ? Direction{Polynomial(2 * name.nth - 1), {}} : any_direction();
}

/// Gives the signs of polynomials at a root, or with none the signs of constants.
struct SignAt {
  const RealRoot* root = nullptr;
  int operator()(const Polynomial& value) const {
    return root != nullptr ? root->sign_of(value) : value.sign_far(1);
  }
};

int support_order(const Oval& a, const Oval& b, const Direction& n, SignAt sign) {
  return surd_sign(n.dot(a.centre) - n.dot(b.centre), Polynomial(1), Polynomial(-1), Polynomial(),
                   n.reach_squared(a), n.reach_squared(b), sign);
}

// A contact is at centre + ((u·n)u + (v·n)v) / reach. This clears both denominators.
int contact_order(const Oval& a, const Direction& m, const Oval& b, const Direction& n, SignAt sign) {
  const auto numerator = [](const Oval& oval, const Direction& at) {
    return at.dot(oval.u) * Polynomial(oval.u.x) + at.dot(oval.v) * Polynomial(oval.v.x);
  };
  const auto radicand = [](const Oval& oval, const Direction& at) {
    return oval.is_point() ? Polynomial(1) : at.reach_squared(oval);
  };
  return surd_sign(Polynomial(), -numerator(b, n), numerator(a, m),
                   Polynomial(a.centre.x) - Polynomial(b.centre.x), radicand(a, m), radicand(b, n), sign);
}

struct ExactDuel {
  Index leader;
  std::vector<RealRoot> bitangents;
};

ExactDuel exact_duel(OvalSpan ovals, Index a, Index b) {
  const Direction n = any_direction();
  const Polynomial gap = n.dot(ovals[a].centre) - n.dot(ovals[b].centre);
  const Polynomial reach_a = n.reach_squared(ovals[a]);
  const Polynomial reach_b = n.reach_squared(ovals[b]);
  const Polynomial middle = gap * gap - reach_a - reach_b;
  const Polynomial common_tangents = middle * middle - Polynomial(4) * reach_a * reach_b;
  if (common_tangents.degree() < 0) return {std::min(a, b), {}};

  // Squaring let in the tangents that have an oval above them. The lead does not change at those.
  const auto leader_at = [&](const BigDyadic& t) {
    return support_order(ovals[a], ovals[b], direction_at(t), {}) > 0 ? a : b;
  };
  std::vector<RealRoot> roots = RealRoot::all_of(common_tangents);
  ExactDuel result{leader_at(roots.empty() ? BigDyadic(0) : roots.front().low()), {}};
  Index leader = result.leader;
  for (RealRoot& root : roots) {
    const Index next = leader_at(root.high());
    if (std::exchange(leader, next) != next) result.bitangents.push_back(std::move(root));
  }
  return result;
}

RealRoot root_named(OvalSpan ovals, Crossing name) {
  ExactDuel found = exact_duel(ovals, name.from, name.to);
  return std::move(found.bitangents[2 * name.nth + (found.leader == name.from ? 0 : 1)]);
}

Point2 unit_vector_at(RealRoot root) {
  root.narrow(56);
  const BigDyadic length = (root.low() * root.low() + BigDyadic(1)).sqrt(64);
  return {rounded_quotient(root.low(), length), rounded_quotient(BigDyadic(1), length)};
}

// The difference between the greatest and least binary exponent of the values other than zero.
int exponent_spread(std::initializer_list<Oval> ovals) {
  int least = INT_MAX / 2;
  int greatest = INT_MIN / 2;
  for (const Oval& oval : ovals) {
    for (const double value : {oval.centre.x, oval.centre.y, oval.u.x, oval.u.y, oval.v.x, oval.v.y}) {
      if (value == 0) continue;
      least = std::min(least, std::ilogb(value));
      greatest = std::max(greatest, std::ilogb(value));
    }
  }
  return greatest - least;
}

// The one comparison that is certified instead of exact: its two sides lie in different number fields.
// A contact moves right as t grows, so the ends of a root's interval enclose it.
int enclosed_contact_order(const Oval& a, RealRoot s, const Oval& b, RealRoot t, int bits) {
  for (int known = 0; known < bits;) {
    const int more = std::clamp(known, std::min(64, bits - known), bits - known);
    s.narrow(more);
    t.narrow(more);
    known += more;
    if (contact_order(a, direction_at(s.high()), b, direction_at(t.low()), {}) < 0) return -1;
    if (contact_order(a, direction_at(s.low()), b, direction_at(t.high()), {}) > 0) return 1;
  }
  return 0;
}

}  // namespace

Duel duel(OvalSpan ovals, Index a, Index b) {
  const ExactDuel found = exact_duel(ovals, a, b);
  Duel result{found.leader};
  for (const RealRoot& root : found.bitangents) {
    const Point2 normal = unit_vector_at(root);
    result.add(a, b, {normal.x, DBL_EPSILON}, {normal.y, DBL_EPSILON});
  }
  return result;
}

int compare_normals(OvalSpan ovals, Crossing a, Crossing b) {
  return root_named(ovals, a).compare(root_named(ovals, b));
}

int compare_supports(OvalSpan ovals, const Oval& a, const Oval& b, Crossing normal) {
  if (normal.is_end()) return support_order(a, b, direction_of(normal), {});
  const RealRoot root = root_named(ovals, normal);
  return support_order(a, b, any_direction(), {&root});
}

int compare_contacts(OvalSpan ovals, const Oval& a, Crossing at_a, const Oval& b, Crossing at_b) {
  if (at_a.is_end() && at_b.is_end()) return contact_order(a, direction_of(at_a), b, direction_of(at_b), {});
  const RealRoot s = root_named(ovals, at_a.is_end() ? at_b : at_a);
  if (!at_a.is_end() && !at_b.is_end()) {
    const RealRoot t = root_named(ovals, at_b);
    const int order = s.compare(t);
    if (a.centre.x == b.centre.x && a.u == b.u && a.v == b.v) return order;
    if (order != 0) {
      const int spread =
          exponent_spread({a, b, ovals[at_a.from], ovals[at_a.to], ovals[at_b.from], ovals[at_b.to]});
      return enclosed_contact_order(a, s, b, t, 256 + 2 * spread);
    }
  }
  return contact_order(a, direction_of(at_a), b, direction_of(at_b), {&s});
}

Point2 rounded_normal(OvalSpan ovals, Crossing normal) { return unit_vector_at(root_named(ovals, normal)); }

}  // namespace hullscope::objects::conics
