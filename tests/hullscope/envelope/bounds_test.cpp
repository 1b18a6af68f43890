// The stated bounds, shown by counting tests.
#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>

#include "hullscope/envelope/exact_envelope.hpp"
#include "hullscope/envelope/hershberger.hpp"
#include "hullscope/envelope/nielsen_yvinec.hpp"
#include "hullscope/envelope/terrain.hpp"
#include "io/problems/envelope_items.hpp"
#include "support/suite.hpp"

namespace hullscope::testing {
namespace {

using namespace envelopes;

double tests_per_segment(std::string_view algorithm, const Recipe& recipe) {
  return static_cast<double>(tests_of(algorithm, generate(recipe, Problem::envelope))) / recipe.n;
}

// Each ray starts over the terrain and runs to x = 2. Returns the most tests that a shot took.
std::uint64_t check_ray_shots(const std::vector<Graph>& ground, std::uint64_t seed) {
  constexpr Index rays = 40;
  Random random(seed);
  std::vector<Graph> graphs = ground;
  for (Index i = 0; i < rays; ++i) {
    graphs.emplace_back(
        Segment{{random.between(-1, 1), random.between(1.31, 1.6)}, {2, random.between(-3, 2)}});
  }
  TestCounter counter;
  Graphs curves(graphs, Side::upper, counter);
  const std::vector<Index> items = curves.wide_items();
  DivideObserver merging;
  const Terrain terrain(curves, divide(curves, std::span(items).first(ground.size()), merging));

  std::uint64_t most = 0;
  int hits = 0;
  for (Index ray = curves.size() - rays; ray < curves.size(); ++ray) {
    const Fragment whole = curves.whole(ray);
    RayObserver silent;
    const std::uint64_t before = counter.tests();
    const std::optional<Abscissa> hit = terrain.shoot(ray, whole.from, whole.to, true, silent);
    most = std::max(most, counter.tests() - before);
    hits += hit.has_value() ? 1 : 0;
    Abscissa scanned = whole.to;
    for (const Fragment& piece : terrain.pieces()) {
      scanned = takeover(curves, ray, piece, whole.from, scanned, Towards::right).value_or(scanned);
    }
    CHECK_EQ(curves.compare(hit.value_or(whole.to), scanned), 0);
  }
  CHECK_GE(hits, 3);
  return most;
}

}  // namespace

TEST_CASE("at fixed h, envelope tests per segment do not grow with n") {
  for (const char* algorithm : {"chan", "nielsen-yvinec"}) {
    INFO(std::string(algorithm));
    CHECK_LE(tests_per_segment(algorithm, {"segments", 1 << 17, 8}),
             1.25 * tests_per_segment(algorithm, {"segments", 1 << 11, 8}));
  }
}

TEST_CASE("envelope tests are n log n at worst, and nh for the march") {
  for (const Index n : {1 << 7, 1 << 11}) {
    for (const char* generator : {"segments", "short-segments", "weave"}) {
      INFO(std::string(generator), " ", n);
      CHECK_LE(tests_per_segment("hershberger", {generator, n}), 8 * std::log2(n));
      CHECK_LE(tests_per_segment("divide", {generator, n}), 4 * std::log2(n));
    }
    for (const char* algorithm : {"chan", "nielsen-yvinec"}) {
      CHECK_LE(tests_per_segment(algorithm, {"weave", n}), 90 * std::log2(n));
    }
    for (const Index h : {4, 64}) {
      CHECK_GE(tests_per_segment("march", {"segments", n, h}), 2 * h);
      CHECK_LE(tests_per_segment("march", {"segments", n, h}), 10 * h);
    }
  }
}

TEST_CASE("each level of the interval tree has an envelope of linear size") {
  struct Levels : HershbergerObserver {
    void level_envelope_started(int /*level*/, std::span<const TreeNode> nodes) override {
      items = 0;
      for (const TreeNode& node : nodes) items += node.items.size();
    }
    void level_envelope_finished(int level, const Profile& envelope) override {
      CHECK_LT(envelope.size(), 4 * items);
      CHECK_LE(level, 10);
      placed += items;
    }
    std::size_t items = 0, placed = 0;
  };
  for (const char* generator : {"segments", "weave", "segment-grid", "pencil"}) {
    TestCounter counter;
    Graphs curves(graphs_of(generate({generator, 1024})), Side::upper, counter);
    Levels levels;
    hershberger(curves, levels);
    CHECK_EQ(levels.placed, curves.wide_items().size());
  }
}

TEST_CASE("a ray shot at an envelope is logarithmic and finds what a scan finds") {
  for (const Index m : {16, 256, 4096}) {
    // One valley of m pieces, and then 2m peaks that all lie on their hull.
    std::vector<Graph> dome;
    for (Index i = 0; i < m; ++i) {
      const auto point = [&](double along) {
        return Point2{2 * along / m - 1, 1.3 - std::pow(2 * along / m - 1, 2)};
      };
      dome.emplace_back(Segment{point(i), point(i + 0.5)});
    }
    const std::uint64_t in_valley = check_ray_shots(graphs_of(generate({"segments", m, m})), m);
    const std::uint64_t on_dome = check_ray_shots(dome, m);
    CHECK_LE(std::max(in_valley, on_dome), 6 * std::log2(m) + 12);
  }
}

TEST_CASE("marriage on envelope families keeps one spanning item of each, and is linear at fixed h") {
  struct Slabs : NielsenYvinecObserver {
    void wall_chosen(const envelopes::Slab& slab, const Abscissa& /*wall*/, int /*depth*/) override {
      CHECK_LE(slab.spanning, 3);
    }
    void set_aside(const envelopes::Slab& slab) override { CHECK_LE(slab.items.size(), 6); }
  };
  const auto per_segment = [](Index n) {
    // Three families of parallel segments, most of them long and low.
    Random random(n);
    std::vector<Graph> graphs;
    std::vector<std::vector<Index>> families(3);
    for (Index i = 0; i < n; ++i) {
      const double slope = i % 3 - 1.0;
      const double from = i < 3 ? -12 : -1.0 * random.below(1024) / 128;
      const double to = i < 3 ? 12 : 1.0 * random.below(1024) / 128;
      const double offset = i < 3 ? 2 - 2 * std::abs(slope) : -1.0 * random.below(64);
      graphs.emplace_back(Segment{{from, slope * from + offset}, {to, slope * to + offset}});
      families[i % 3].push_back(i);
    }
    TestCounter counter;
    Graphs curves(graphs, Side::upper, counter);
    Slabs slabs;
    const Profile pieces = marriage(curves, families, slabs);
    const double tests = static_cast<double>(counter.tests());
    CHECK(ExactEnvelope(curves, pieces).rounded() == upper_envelope(graphs));
    return tests / n;
  };
  CHECK_LE(per_segment(1 << 14), 1.25 * per_segment(1 << 9));
}

TEST_CASE("an envelope's bridge costs a few tests for each item") {
  for (const Index n : {1 << 6, 1 << 13}) {
    TestCounter counter;
    Graphs curves(graphs_of(generate({"segments", n})), Side::upper, counter);
    std::vector<Member> members;
    for (const Index item : curves.wide_items()) members.push_back({curves.whole(item)});
    FacetObserver silent;
    const std::uint64_t before = counter.tests();
    const Fragment bridge = bridge_at(curves, members, {0.25}, {-1}, {1}, silent);
    CHECK_LE(counter.tests() - before, 18 * n);
    const std::vector<Piece> pieces = upper_envelope(generate({"segments", n}).segments()).pieces;
    const Piece found{bridge.item, curves.rounded(bridge.from), curves.rounded(bridge.to)};
    CHECK_EQ(std::count(pieces.begin(), pieces.end(), found), 1);
    CHECK((found.from <= 0.25 && 0.25 < found.to));
  }
}

}  // namespace hullscope::testing
