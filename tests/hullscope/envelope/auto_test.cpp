#include "hullscope/envelope/auto.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>

#include "hullscope/envelope/chord_crossing.hpp"
#include "hullscope/envelope/divide.hpp"
#include "hullscope/envelope/exact_envelope.hpp"
#include "hullscope/envelope/floor.hpp"
#include "hullscope/envelope/graphs.hpp"
#include "hullscope/kernel/big_dyadic.hpp"
#include "hullscope/kernel/predicates.hpp"
#include "io/problems/envelope_items.hpp"
#include "io/random.hpp"
#include "support/suite.hpp"

namespace hullscope::testing {
namespace {

using Segments = std::vector<Segment>;

/// Where the square from −1 to 1 is put.
struct Placement {
  Point2 scale, offset;

  Point2 operator()(Point2 p) const { return {p.x * scale.x + offset.x, p.y * scale.y + offset.y}; }
  Segment operator()(const Segment& s) const { return {(*this)(s.a), (*this)(s.b)}; }
};

constexpr Placement placements[] = {
    {{1, 1}, {0, 0}},           {{1, 1}, {1e9, -1e9}},      {{1, 1}, {1e14, 0}},    {{1, 1}, {0, 1e14}},
    {{1e-300, 1e300}, {0, 0}},  {{1e300, 1e-300}, {0, 0}},  {{1, 1.7e308}, {0, 0}}, {{1.7e308, 1}, {0, 0}},
    {{1e-160, 1e-160}, {0, 0}}, {{1e-320, 1e-320}, {0, 0}}, {{1, 1e-320}, {0, 0}},  {{1e154, 1e154}, {0, 0}}};

// Within the square, at most `reach` long in each coordinate. One in sixteen is upright.
Segments scattered_segments(Random& random, Index count, double reach) {
  const auto near = [&](double value) {
    return random.between(std::max(-1.0, value - reach), std::min(1.0, value + reach));
  };
  Segments segments(count);
  for (auto& [a, b] : segments) {
    a = {random.between(-1, 1), random.between(-1, 1)};
    b = {near(a.x), near(a.y)};
    if (random.below(16) == 0) b.x = a.x;
  }
  return segments;
}

double ulp_away(double value, Random& random) {
  const Index way = random.below(3);
  return way == 0 ? value : std::nextafter(value, way == 1 ? HUGE_VAL : -HUGE_VAL);
}

template <class Item>
void check_against_divide(const std::vector<Item>& items, Side side) {
  TestCounter counter;
  envelopes::Graphs curves({items.begin(), items.end()}, side, counter);
  envelopes::DivideObserver silent;
  CHECK(envelopes::sifted_envelope(items, side, counter) ==
        envelopes::ExactEnvelope(curves, envelopes::divide(curves, silent)).rounded());
}

}  // namespace

TEST_CASE("auto envelope: sifting changes nothing, at any offset or scale") {
  Random random(1);
  for (const Placement& placement : placements) {
    for (const double reach : {2.0, 0.1}) {
      Segments segments = scattered_segments(random, 400, reach);
      for (Segment& segment : segments) segment = placement(segment);
      check_against_divide(segments, random.below(2) == 0 ? Side::upper : Side::lower);
    }
  }
}

TEST_CASE("auto envelope: sifting changes nothing on ties, gaps and mixed curves") {
  Random random(2);
  for (const Case& test : generated_cases(Problem::envelope, {600})) {
    INFO(test.name);
    std::vector<Graph> graphs = graphs_of(test.input);
    for (const Segment& segment : scattered_segments(random, 100, 0.3)) graphs.emplace_back(segment);
    check_against_divide(graphs, random.below(2) == 0 ? Side::upper : Side::lower);
  }
  // No floor rules out a copy, so these are thinned in batches.
  const Segments originals = scattered_segments(random, 12, 1);
  Segments copies(2000);
  for (Index i = 0; i < copies.size(); ++i) copies[i] = originals[random.below(1 + i / 170)];
  check_against_divide(copies, Side::upper);
}

TEST_CASE("auto envelope: the floor keeps what is on a segment or an ulp past its end") {
  Random random(3);
  for (const Placement& placement : placements) {
    for (int trial = 0; trial < 8; ++trial) {
      // The roof's ends are within an ulp of walls, and its slope goes down to a few ulps.
      const auto wall = [&] { return placement(Point2{random.below(257) / 128.0 - 1, 0}).x; };
      const double least = placement(Point2{-1, 0}).x, greatest = placement(Point2{1, 0}).x;
      const auto near = [&](double x) { return std::clamp(ulp_away(x, random), least, greatest); };
      const double y = random.between(-0.5, 0.5), rise = std::ldexp(random.between(-0.5, 0.5), -8 * trial);
      Segment roof{{near(wall()), placement(Point2{0, y}).y},
                   {near(wall()), placement(Point2{0, y + rise}).y}};
      if (roof.b.x < roof.a.x) std::swap(roof.a, roof.b);
      if (roof.a.x == roof.b.x) continue;
      TestCounter counter;
      envelopes::Floor floor(least, greatest, 256, Side::upper, counter);
      floor.start_run(1);
      CHECK(floor.admits(roof));
      const envelopes::Graphs exact({roof}, Side::upper, counter);
      bool sound = floor.retains(roof);
      for (const double x : {std::nextafter(roof.a.x, least), std::nextafter(roof.b.x, greatest)}) {
        const Point2 low{x, placement(Point2{0, -1}).y};
        if (x < roof.a.x || x > roof.b.x) sound = sound && floor.retains({low, low});
      }
      for (int probe = 0; probe < 100; ++probe) {
        const double x = std::clamp(near(wall()), roof.a.x, roof.b.x);
        const Point2 point{x, ulp_away(exact.height(0, x), random)};
        floor.start_run(1);
        sound = sound && (floor.admits({point, point}) || orientation(roof.a, roof.b, point) == Turn::right);
      }
      CHECK(sound);
    }
  }
}

TEST_CASE("auto envelope: the floor keeps a segment whose tip passes it by an ulp") {
  Random random(7);
  for (const Placement& placement : placements) {
    const Segment roof = placement(Segment{{-1, 0.01}, {1, 0.01}});
    TestCounter counter;
    envelopes::Floor floor(roof.a.x, roof.b.x, 256, Side::upper, counter);
    floor.start_run(1);
    bool sound = floor.admits(roof);
    for (Segment segment : scattered_segments(random, 100, 2)) {
      segment.a.y = -std::abs(segment.a.y);
      segment = placement(segment);
      segment.b.y = std::nextafter(roof.a.y, HUGE_VAL);
      sound = sound && floor.retains(segment);
    }
    CHECK(sound);
  }
}

TEST_CASE("auto envelope: the floor rules out nearly all, in any order and far from the origin") {
  constexpr Index count = 20'000;
  Random random(4);
  for (const double reach : {2.0, 0.05}) {
    Segments segments = scattered_segments(random, count, reach);
    const auto check_tests = [&] {
      TestCounter counter;
      envelopes::sifted_envelope(segments, Side::upper, counter);
      CHECK_LT(counter.tests(), 16 * count);
    };
    check_tests();
    std::stable_sort(segments.begin(), segments.end(), [](Segment s, Segment t) { return s.a.x < t.a.x; });
    check_tests();
    std::stable_sort(segments.begin(), segments.end(), [](Segment s, Segment t) { return s.a.y < t.a.y; });
    check_tests();
    for (Segment& segment : segments) segment = placements[1](segment);
    check_tests();
    check_against_divide(segments, Side::upper);
  }
}

TEST_CASE("auto envelope: an envelope that grows too fast is left to Hershberger's algorithm") {
  const Input weave = generate({"weave", 300});
  TestCounter direct, diverted;
  envelopes::Graphs first(graphs_of(weave), Side::upper, direct),
      second(graphs_of(weave), Side::upper, diverted);
  CHECK(envelopes::ExactEnvelope(first, envelopes::fastest(first)).rounded() ==
        envelopes::ExactEnvelope(second, envelopes::fastest(second, 2)).rounded());
  CHECK_GT(diverted.tests(), direct.tests());
}

TEST_CASE("auto envelope: the first bad segment is named, however well hidden") {
  Random random(5);
  Segments segments = scattered_segments(random, 3000, 0.5);
  segments[2900].a.x = NAN;
  segments[1234] = {{0, -HUGE_VAL}, {0.1, -1}};
  CHECK_THROWS_WITH_AS(upper_envelope(segments), "item 1234: a coordinate is infinite", InvalidItem);
}

TEST_CASE("auto envelope: crossings found in doubles agree with exact arithmetic") {
  Random random(6);
  int answered = 0;
  for (const Placement& placement : placements) {
    for (int trial = 0; trial < 240; ++trial) {
      // From unrelated segments down to ones that differ in the last bits.
      const Segments pair = scattered_segments(random, 2, 2);
      const double part = std::ldexp(1, -(trial % 60));
      const auto mix = [&](Point2 p, Point2 q) {
        return Point2{p.x + part * (q.x - p.x), p.y + part * (q.y - p.y)};
      };
      const Segment f = placement(pair[0]);
      const Segment g = placement(Segment{mix(pair[0].a, pair[1].a), mix(pair[0].b, pair[1].b)});
      const BigDyadic left = area_determinant<BigDyadic>(g.a, g.b, f.a);
      const BigDyadic right = area_determinant<BigDyadic>(g.a, g.b, f.b);
      const BigDyadic top = left * BigDyadic(f.b.x) - right * BigDyadic(f.a.x), bottom = left - right;
      if (bottom.sign() == 0) continue;
      if (const auto [x, error] = envelopes::near_crossing(f, g); std::isfinite(error)) {
        const BigDyadic miss = top - BigDyadic(x) * bottom, allowed = BigDyadic(error) * bottom;
        CHECK_GE((allowed * allowed - miss * miss).sign(), 0);
      }
      if (const std::optional<double> nearest = envelopes::nearest_crossing(f, g)) {
        CHECK_EQ(*nearest, rounded_quotient(top, bottom));
        ++answered;
      }
    }
  }
  CHECK_GT(answered, 400);
}

}  // namespace hullscope::testing
