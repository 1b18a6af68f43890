// The stated bounds, shown by counting tests.
#include <doctest/doctest.h>

#include <cmath>

#include "hullscope/objects/bridge.hpp"
#include "hullscope/objects/nielsen_yvinec.hpp"
#include "io/problems/objects.hpp"
#include "support/suite.hpp"

namespace hullscope::testing {
namespace {

double tests_per_object(std::string_view algorithm, const Recipe& recipe, const Options& options = {}) {
  return static_cast<double>(tests_of(algorithm, generate(recipe), options)) / recipe.n;
}

// The most for any of five walls.
double bridge_tests_per_object(const Recipe& recipe) {
  TestCounter counter;
  objects::Half half(objects_of(generate(recipe)), objects::Half::upper, counter);
  std::uint64_t most = 0;
  for (const double x : {-0.8, -0.3, 0.0, 0.4, 0.7}) {
    const std::uint64_t before = counter.tests();
    REQUIRE(objects::bridge(half, x).has_value());
    most = std::max(most, counter.tests() - before);
  }
  return static_cast<double>(most) / recipe.n;
}

}  // namespace

TEST_CASE("objects: the bridge is linear, even when every object is on the hull") {
  // The count for each object wavers with the luck of the medians, so it is bounded rather than compared.
  for (const char* generator : {"overlapping-disks", "most-arcs"}) {
    for (const Index n : {1 << 8, 1 << 14}) CHECK_LE(bridge_tests_per_object({generator, n}), 19);
  }
  CHECK_LE(bridge_tests_per_object({"ellipses", 1 << 11}), 19);
}

TEST_CASE("objects: jarvis is nh, and divide is n log n") {
  for (const Index h : {4, 32}) {
    const double tests = tests_per_object("jarvis", {"disk-ring", 512, h});
    CHECK_GE(tests, h);
    CHECK_LE(tests, 4 * (h + 2));
  }
  for (const Index n : {1 << 7, 1 << 12})
    CHECK_LE(tests_per_object("divide", {"most-arcs", n}), 6 * std::log2(n));
}

TEST_CASE("objects: marriage thins spanning objects, with families and without") {
  // Long thin rectangles, one above another, span every slab of an arch of points that is over them all.
  const auto tests_with_planks = [](Index count, const std::string& families) {
    Input input(Problem::objects);
    for (Index i = 0; i < count; ++i) {
      const double x = 2.0 * i / count - 1;
      input.add({x, 1 - x * x, 0});
      input.add(polygon_shape, std::array{-1.5, -1.0 - i, 1.5, -1.0 - i, 1.5, -1.5 - i, -1.5, -1.5 - i});
    }
    return tests_of("marriage", input, {{"families", families}}) / (count * std::log2(count));
  };
  for (const char* families : {"1", "unknown"}) {
    CHECK_LE(tests_with_planks(1 << 11, families), 1.1 * tests_with_planks(1 << 7, families));
  }
}

TEST_CASE("objects: the test \"is h > p?\" fails exactly while the guess is too small") {
  struct Rounds : objects::SlabObserver {
    std::vector<Index> guesses;
    void round_started(int /*round*/, Index guess, bool /*last*/) override { guesses.push_back(guess); }
  };
  // An upper hull with a arcs has 2a − 1 facets.
  for (const Index outer : {3, 12, 40}) {
    TestCounter counter;
    objects::Half half(objects_of(generate({"disk-ring", 600, outer})), objects::Half::upper, counter);
    Rounds rounds;
    const std::size_t facets = 2 * objects::nielsen_yvinec(half, rounds).size() - 1;
    REQUIRE_GE(rounds.guesses.size(), 2);
    CHECK_GE(rounds.guesses.back(), facets);
    CHECK_LT(rounds.guesses[rounds.guesses.size() - 2], facets);
  }
}

TEST_CASE("objects: at fixed h, nielsen-yvinec's tests per object do not grow with n") {
  CHECK_LE(tests_per_object("nielsen-yvinec", {"disk-ring", 1 << 17, 6}),
           1.25 * tests_per_object("nielsen-yvinec", {"disk-ring", 1 << 11, 6}));
}

}  // namespace hullscope::testing
