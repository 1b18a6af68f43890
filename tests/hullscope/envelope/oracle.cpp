#include "hullscope/envelope/oracle.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "io/problems/envelope_items.hpp"

namespace hullscope::testing {
namespace {

/// y = (ax² + bx + c) / d from `from` to `to`, with d > 0. The lower envelope is found on negated functions.
struct WholeFunction {
  Index index;
  Integer a, b, c, d;
  double from, to;
};

WholeFunction whole_function(Index index, Item item, Side side) {
  const std::span<const double> v = item.values;
  WholeFunction f{index, 0, 0, 0, 1, -HUGE_VAL, HUGE_VAL};
  Rational a, b, c;
  if (item.shape == parabola_shape) {
    a = exact(v[0]), b = exact(v[1]), c = exact(v[2]);
    if (v.size() == 5) f.from = v[3], f.to = v[4];
  } else {
    if (item.shape == plain_shape) f.from = std::min(v[0], v[2]), f.to = std::max(v[0], v[2]);
    if (v[0] != v[2]) b = (exact(v[3]) - exact(v[1])) / (exact(v[2]) - exact(v[0]));
    const double tip = side == Side::upper ? std::max(v[1], v[3]) : std::min(v[1], v[3]);
    c = v[0] != v[2] ? exact(v[1]) - b * exact(v[0]) : exact(tip);
  }
  f.d = lcm(lcm(denominator(a), denominator(b)), denominator(c));
  const auto whole = [&](const Rational& r) {
    return numerator(r) * (f.d / denominator(r)) * (side == Side::upper ? 1 : -1);
  };
  f.a = whole(a), f.b = whole(b), f.c = whole(c);
  return f;
}

std::vector<WholeFunction> whole_functions(const Input& input, Side side) {
  std::vector<WholeFunction> all;
  for (Index i = 0; i < input.size(); ++i) all.push_back(whole_function(i, input[i], side));
  return all;
}

std::optional<Rational> top_height(const std::vector<WholeFunction>& functions, double x) {
  std::optional<Rational> top;
  const Rational at = exact(x);
  for (const WholeFunction& f : functions) {
    if (x < f.from || x > f.to) continue;
    const Rational y = ((at * f.a + f.b) * at + f.c) / f.d;
    if (!top || y > *top) top = y;
  }
  return top;
}

Integer floor_quotient(const Integer& top, const Integer& positive) {
  return top >= 0 ? top / positive : -((positive - 1 - top) / positive);
}

Integer floor_root(const Integer& square) {
  if (square == 0) return 0;
  Integer root = Integer(1) << (msb(square) / 2 + 1);
  for (Integer next; (next = (root + square / root) / 2) < root;) root = next;
  return root;
}

/// Every x at which the owner could change, keyed by ⌊x · 2^bits⌋. Distinct roots of integer polynomials of
/// degree k ≤ 2 with coefficients under 2^b are more than 2^−(2kb + 8) apart, so with more bits than that,
/// keys are equal exactly when the numbers are, and there is room for a sample between the others.
class Events {
 public:
  explicit Events(const std::vector<WholeFunction>& functions) {
    unsigned longest = 1;
    bool curved = false;
    const auto measure = [&](const Integer& value) {
      longest = std::max<unsigned>(longest, msb(abs(value) + 1));
    };
    for (const WholeFunction& f : functions) {
      curved = curved || f.a != 0;
      for (const Integer& value : {f.a, f.b, f.c, f.d}) measure(value);
      for (const double end : {f.from, f.to}) {
        if (std::isinf(end)) continue;
        measure(numerator(exact(end)));
        measure(denominator(exact(end)));
      }
    }
    bits = (curved ? 4 : 2) * (2 * longest + 3) + 140;
    beyond = Integer(1) << (bits + 2 * longest + 8);
    for (const WholeFunction& f : functions) ranges.emplace_back(add_end(f.from), add_end(f.to));
    for (std::size_t i = 0; i < functions.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        add_meetings(functions[i], functions[j], std::max(ranges[i].first, ranges[j].first),
                     std::min(ranges[i].second, ranges[j].second));
      }
    }
  }

  double nearest(const Integer& key) const {
    const auto& [top, bottom] = places.at(key);
    return bottom == 0 ? top.sign() * HUGE_VAL : nearest_double(Rational(top, bottom));
  }

  unsigned bits;
  /// The key of infinity.
  Integer beyond;
  /// Each place as a fraction: exact if it is rational, and otherwise its key's.
  std::map<Integer, std::pair<Integer, Integer>> places;
  std::vector<std::pair<Integer, Integer>> ranges;

 private:
  Integer add_end(double x) {
    if (std::isinf(x)) return places.insert({x < 0 ? -beyond : beyond, {x < 0 ? -1 : 1, 0}}).first->first;
    const Rational end = exact(x);
    const Integer key = floor_quotient(numerator(end) * (Integer(1) << bits), denominator(end));
    return places.insert({key, {numerator(end), denominator(end)}}).first->first;
  }

  void add_meetings(const WholeFunction& f, const WholeFunction& g, const Integer& low, const Integer& high) {
    if (low >= high) return;
    const Integer one = Integer(1) << bits;
    const auto add = [&](const Integer& top, const Integer& bottom) {
      const Integer key = floor_quotient(top * one, bottom);
      if (low < key && key < high) places.insert({key, {top, bottom}});
    };
    Integer p = f.a * g.d - g.a * f.d, q = f.b * g.d - g.b * f.d, r = f.c * g.d - g.c * f.d;
    if (p < 0 || (p == 0 && q < 0)) p = -p, q = -q, r = -r;
    if (p == 0 && q != 0) add(-r, q);
    const Integer square = (q * q - 4 * p * r) * one * one;
    if (p == 0 || square < 0) return;
    const Integer root = floor_root(square);
    add(-q * one + root, 2 * p * one);
    add(-q * one - root - (root * root == square ? 0 : 1), 2 * p * one);
  }
};

Index owner_at(const std::vector<WholeFunction>& functions, const Events& events, const Integer& sample) {
  const Integer one = Integer(1) << events.bits;
  const WholeFunction* best = nullptr;
  Integer best_top;
  for (std::size_t i = 0; i < functions.size(); ++i) {
    if (sample < events.ranges[i].first || sample > events.ranges[i].second) continue;
    const WholeFunction& f = functions[i];
    // Its height times d · 2^bits, and once more by 2^bits.
    const Integer linear = f.b * sample + f.c * one;
    const Integer top = f.a * sample * sample + linear.sign() * (abs(linear) << events.bits);
    if (best == nullptr || top * best->d > best_top * f.d) best = &f, best_top = top;
  }
  return best == nullptr ? no_index : best->index;
}

bool is_upright(const WholeFunction& f) { return f.from == f.to; }

}  // namespace

std::optional<Rational> farthest_height(const Input& input, Side side, double x) {
  const std::optional<Rational> top = top_height(whole_functions(input, side), x);
  return top && side == Side::lower ? -*top : top;
}

Envelope envelope_by_definition(const Input& input, Side side) {
  const std::vector<WholeFunction> all = whole_functions(input, side);
  std::vector<WholeFunction> wide = all;
  std::erase_if(wide, is_upright);

  Envelope envelope;
  const Events events(wide);
  const Integer* previous = nullptr;
  const Integer* start = nullptr;
  Index owner = no_index;
  const auto change_owner = [&](Index next) {
    if (next == owner) return;
    if (owner != no_index)
      envelope.pieces.push_back({owner, events.nearest(*start), events.nearest(*previous)});
    owner = next, start = previous;
  };
  for (const auto& place : events.places) {
    if (previous != nullptr) change_owner(owner_at(wide, events, (*previous + place.first) / 2));
    previous = &place.first;
  }
  change_owner(no_index);

  std::map<double, Index> spikes;
  for (const WholeFunction& f : all) {
    if (!is_upright(f)) continue;
    const Rational tip(f.c, f.d);
    if (tip == top_height(all, f.from) && tip > top_height(wide, f.from)) spikes.emplace(f.from, f.index);
  }
  for (const auto& spike : spikes) envelope.spikes.push_back(spike.second);
  return envelope;
}

}  // namespace hullscope::testing
