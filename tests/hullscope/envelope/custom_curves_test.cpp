// A kind of curve that the library does not know, added through its concept alone.
#include "hullscope/envelope/custom_curves.hpp"

#include <doctest/doctest.h>

#include <array>
#include <cmath>

#include "hullscope/envelope/exact_envelope.hpp"
#include "hullscope/envelope/hershberger.hpp"
#include "hullscope/envelope/march.hpp"
#include "hullscope/envelope/nielsen_yvinec.hpp"
#include "hullscope/envelope/oracle.hpp"
#include "io/random.hpp"

namespace hullscope::testing {
namespace {

/// A polyline with whole heights at x = 0, 1, …, 5, cut to two of those. Two of them cross up to five times.
/// Different ones must differ at every corner.
struct Zigzag {
  using Number = Rational;

  std::array<int, 6> heights;
  int first, last;

  double from() const { return first; }
  double to() const { return last; }
  double height(double x) const {
    const int i = std::min(static_cast<int>(x), 4);
    return heights[i] + (x - i) * (heights[i + 1] - heights[i]);
  }
  static double rounded(const Rational& x) { return nearest_double(x); }

  static std::vector<Rational> crossings(const Zigzag& f, const Zigzag& g) {
    std::vector<Rational> places;
    for (int i = 0; i < 5; ++i) {
      const int left = f.heights[i] - g.heights[i];
      const int right = f.heights[i + 1] - g.heights[i + 1];
      if (left * right < 0) places.push_back(Rational(left) / (left - right) + i);
    }
    return places;
  }
  static envelopes::Difference difference(const Zigzag& f, const Zigzag& g) {
    return {(f.heights[0] > g.heights[0]) - (f.heights[0] < g.heights[0]),
            static_cast<int>(crossings(f, g).size())};
  }
  static Rational crossing(const Zigzag& f, const Zigzag& g, int k) { return crossings(f, g)[k]; }
};

std::vector<Zigzag> random_zigzags(int count, Random& random) {
  std::vector<Zigzag> zigzags(count);
  for (int i = 0; i < count; ++i) {
    for (int& height : zigzags[i].heights) height = static_cast<int>(random.below(4)) * count + i;
    if (i % 4 == 3) zigzags[i].heights = zigzags[i - 2].heights;
    zigzags[i].first = static_cast<int>(random.below(3));
    zigzags[i].last = 3 + static_cast<int>(random.below(3));
  }
  return zigzags;
}

// The oracle's envelope of their straight parts, with the parts of one zigzag joined again.
Envelope zigzag_envelope(const std::vector<Zigzag>& zigzags, Side side) {
  Input parts(Problem::envelope);
  std::vector<Index> owners;
  for (Index owner = 0; owner < zigzags.size(); ++owner) {
    const Zigzag& f = zigzags[owner];
    for (int x = f.first; x < f.last; ++x) {
      parts.add({1.0 * x, f.height(x), x + 1.0, f.height(x + 1)});
      owners.push_back(owner);
    }
  }
  Envelope joined;
  for (const Piece& piece : envelope_by_definition(parts, side).pieces) {
    if (joined.pieces.empty() || joined.pieces.back().index != owners[piece.index]) {
      joined.pieces.push_back({owners[piece.index], piece.from, 0});
    }
    joined.pieces.back().to = piece.to;
  }
  return joined;
}

}  // namespace

TEST_CASE("a user's curve type works in the envelope algorithms") {
  using namespace envelopes;
  for (int seed = 0; seed < 24; ++seed) {
    Random random(seed);
    const std::vector<Zigzag> zigzags = random_zigzags(1 + seed, random);
    const Side side = seed % 2 == 0 ? Side::upper : Side::lower;
    const Envelope expected = zigzag_envelope(zigzags, side);
    TestCounter counter;
    CustomCurves<Zigzag> curves(zigzags, side, counter);
    DivideObserver dividing;
    MarchObserver marching;
    HershbergerObserver levelling;
    NielsenYvinecObserver marrying;
    for (const Profile& pieces : {divide(curves, dividing), march(curves, marching),
                                  hershberger(curves, levelling), nielsen_yvinec(curves, marrying)}) {
      CHECK_MESSAGE(ExactEnvelope(curves, pieces).rounded() == expected, "seed ", seed);
    }
  }
  TestCounter counter;
  const std::vector<Zigzag> backwards{{{}, 0, 5}, {{}, 3, 3}};
  CHECK_THROWS_WITH_AS(CustomCurves<Zigzag>(backwards, Side::upper, counter),
                       "item 1: a curve needs from < to", InvalidItem);
}

}  // namespace hullscope::testing
