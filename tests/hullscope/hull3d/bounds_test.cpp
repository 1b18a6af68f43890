// The stated bounds, shown by counting tests.
#include <doctest/doctest.h>

#include <cmath>

#include "hullscope/hull3d/chan.hpp"
#include "hullscope/hull3d/checker.hpp"
#include "support/suite.hpp"

namespace hullscope::testing {
namespace {

Input spatial_input(const Recipe& recipe) { return generate(recipe, Problem::hull3d); }

// A polygon, and then ever higher points above it.
Input rising_cone(Index n) {
  Input input(Problem::hull3d);
  for (Index i = 0; i < n / 2; ++i)
    input.add({on_unit_circle(2.0 * i / n).x, on_unit_circle(2.0 * i / n).y, 0});
  for (Index i = 1; i <= n / 2; ++i) input.add({0, 0, 1.0 * i});
  return input;
}

struct RoundLog : Chan3Observer {
  void round_started(const Chan3Round& round) override {
    rounds += text("{}{}/{}/{}", rounds.empty() ? "" : " ", round.points.size(), round.group_size,
                   round.step_limit.value_or(0));
    sizes.push_back(round.points.size());
  }
  std::string rounds;
  std::vector<std::size_t> sizes;
};

RoundLog rounds_of(const Recipe& recipe, Chan3Ideas ideas) {
  const std::vector<Point3> points = spatial_input(recipe).points3();
  TestCounter counter;
  Space space(points, counter);
  RoundLog log;
  chan(space, ideas, log);
  return log;
}

}  // namespace

TEST_CASE("in space, chan's rounds follow the guesses, and each idea does what it says") {
  // Ten vertices make 16 triangles, and eleven make 18.
  CHECK_EQ(rounds_of({"ball", 300, 10}, {}).rounds, "300/4/4 300/16/16");
  CHECK_EQ(rounds_of({"ball", 300, 11}, {}).rounds, "300/4/4 300/16/16 300/256/256");
  CHECK_EQ(rounds_of({"ball", 300, 11}, {.enlarge_groups = true}).rounds, "300/8/4 300/64/16 300/300/0");
  CHECK_LT(rounds_of({"ball", 300, 11}, {.drop_inner_points = true}).sizes.at(2), 250);
}

TEST_CASE("in space, chan's tests per point at fixed h do not grow with n") {
  const auto per_point = [](Index n) {
    const Input input = spatial_input({"sphere", n, 12});
    const Solution solution = solve(algorithm_named(Problem::hull3d, "chan"), input);
    CHECK_EQ(solid_hull_fault(input.points3(), std::get<Hull3>(solution.result)), "");
    return static_cast<double>(solution.tests) / n;
  };
  CHECK_LE(per_point(1 << 17), 1.25 * per_point(1 << 11));
}

TEST_CASE("in space, preparata-hong, incremental and auto are n log n") {
  for (const Index n : {1 << 8, 1 << 11}) {
    for (const Input& input : {spatial_input({"sphere", n}), spatial_input({"cone", n}),
                               spatial_input({"prism", n}), spatial_input({"grid", n}), rising_cone(n)}) {
      for (const std::string_view algorithm : {"preparata-hong", "incremental", "auto"}) {
        INFO(std::string(algorithm), " ", n);
        CHECK_LE(tests_of(algorithm, input), (algorithm == "incremental" ? 13 : 9) * n * std::log2(n));
      }
    }
  }
}

TEST_CASE("in space, auto stays n log n where quickhull is quadratic") {
  // A cone over a parabola whose points double in x, so the farthest point splits off only one or two.
  Input input(Problem::hull3d);
  input.add({0, 0, 1});
  for (int i = -250; i < 250; ++i) input.add({std::ldexp(1, i), std::ldexp(1, 2 * i), 0});
  const double n_log_n = input.size() * std::log2(input.size());
  const Solution quick = solve(algorithm_named(Problem::hull3d, "quickhull"), input);
  const Solution guarded = solve(algorithm_named(Problem::hull3d, "auto"), input);
  CHECK_GE(quick.tests, 30 * n_log_n);
  // It does spend its allowance, and so starts again.
  CHECK_GE(guarded.tests, 12 * n_log_n);
  CHECK_LE(guarded.tests, 24 * n_log_n);
  CHECK(guarded.result == quick.result);
}

TEST_CASE("in space, gift-wrap is nh, and the given order can make incremental quadratic") {
  for (const Index h : {4, 40}) {
    const std::uint64_t tests = tests_of("gift-wrap", spatial_input({"ball", 2000, h}));
    CHECK_GE(tests, 1990 * (2 * h - 4));
    CHECK_LE(tests, 2000 * 2 * h);
  }
  CHECK_GE(tests_of("incremental", rising_cone(200), {{"order", "given"}}), 200 * 200);
}

}  // namespace hullscope::testing
