#include "hullscope/hull2d/chan.hpp"

#include <doctest/doctest.h>

#include "hullscope/hull2d/hull2.hpp"
#include "io/errors.hpp"
#include "support/suite.hpp"

namespace hullscope::testing {
namespace {

/// What each round of one run did.
struct ChanLog : ChanObserver {
  ChanLog(const Input& input, const ChanOptions& options) {
    const std::vector<Point2> points = input.points2();
    Plane plane(points, counter);
    hull = chan(plane, *this, options);
  }

  void round_started(int /*round*/, Index group_size, Index step_limit) override {
    group_sizes.push_back(group_size);
    step_limits.push_back(step_limit);
    scanned.push_back(0);
  }
  void group_started(Index /*group*/, std::span<const Index> members) override {
    scanned.back() += members.size();
  }
  void groups_finished() override { before_wrap = counter.tests(); }
  std::uint64_t last_wrap() const { return counter.tests() - before_wrap; }

  TestCounter counter;
  std::vector<Index> hull, group_sizes, step_limits, scanned;
  std::uint64_t before_wrap = 0;
};

}  // namespace

TEST_CASE("chan's guesses follow their sequences") {
  const Input input = generate({"disk", 600, 20});
  using Sizes = std::vector<Index>;
  CHECK(ChanLog(input, {}).step_limits == Sizes{4, 16, 256});
  CHECK(ChanLog(input, {.guesses = GuessSequence::square_exponent}).step_limits == Sizes{2, 16, 512});
  CHECK(ChanLog(input, {.guesses = GuessSequence::doubling}).step_limits == Sizes{2, 4, 8, 16, 32});
  CHECK_EQ(ChanLog(input, {.guesses = GuessSequence::arithmetic}).step_limits.size(), 19);
  CHECK(ChanLog(input, {.enlarge_groups = true}).group_sizes == Sizes{8, 64, 600});
  const ChanLog fixed(input, {.fixed = ChanRound{7, 6}});
  CHECK(fixed.group_sizes == Sizes{7, 7, 7});
  CHECK(fixed.step_limits == Sizes{6, 12, 24});
  CHECK_EQ(nth_guess(GuessSequence::square_exponent, 100'000, 77), 77);
}

TEST_CASE("each of chan's ideas saves what it claims to") {
  constexpr Index n = 1 << 12;
  const ChanLog dropping(generate({"disk", n, 200}), {.drop_inner_points = true});
  CHECK_LE(dropping.scanned.back(), n * 0.6);

  // On a circle no group has an inner point, and each has as many corners as it can.
  const Input input = generate({"circle", n, 200});
  const ChanLog plain(input, {});
  CHECK_GE(plain.last_wrap(), 8 * n);
  CHECK_LE(ChanLog(input, {.enlarge_groups = true}).last_wrap(), 3 * n);
  CHECK(ChanLog(input, {.merge_hulls = true}).scanned == std::vector<Index>{n, 0, 0});
  CHECK_LE(ChanLog(input, {.walk_tangents = true}).last_wrap(), 3 * n);
}

TEST_CASE("every combination of chan's options gives the hull") {
  std::vector<Case> cases = nasty_cases(Problem::hull2d, 16, 40);
  for (const char* shape : {"grid", "circle", "collinear"}) cases.push_back({shape, generate({shape, 90})});
  for (const Case& test : cases) {
    const std::vector<Index> expected = convex_hull(test.input.points2()).vertices;
    for (Index bits = 0; bits < 16 * 5; ++bits) {
      ChanOptions options{(bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0,
                          static_cast<GuessSequence>(bits / 16 % 4), (bits & 8) != 0};
      if (bits >= 16 * 4) options.fixed = ChanRound{bits % 7, bits % 3};
      INFO(test.name, ", options ", bits);
      CHECK(ChanLog(test.input, options).hull == expected);
    }
  }
}

TEST_CASE("chan's fixed sizes must be positive whole numbers") {
  for (const char* value : {"0", "-1", "2.5", "", "99999999999"}) {
    CHECK_THROWS_WITH_AS(complete_options(algorithm_named(Problem::hull2d, "chan"), {{"group-size", value}}),
                         doctest::Contains("a whole number from 1 to"), UsageError);
  }
}

}  // namespace hullscope::testing
