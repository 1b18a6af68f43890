#include "lessons/hull2d/updates.hpp"

#include <doctest/doctest.h>

#include "io/errors.hpp"
#include "support/suite.hpp"

namespace hullscope::testing {
namespace {

const Algorithm& dynamic_algorithm() { return algorithm_named(Problem::hull2d, "dynamic"); }

void edit_at_random(Input& input, Options& options, Random& random) {
  const auto kind = static_cast<Edit::Kind>(input.size() == 0 ? 0 : random.below(3));
  const Edit edit{kind, random.below(input.size() + (kind == Edit::Kind::add ? 1 : 0))};
  const std::array place{random.below(4) * 1e21, random.below(4) * -0.1};
  dynamic_algorithm().note_edit(input, edit, options);
  if (kind == Edit::Kind::add) input.insert(edit.item, plain_shape, place);
  if (kind == Edit::Kind::move) input.replace(edit.item, place);
  if (kind == Edit::Kind::remove) input.erase(edit.item);
}

}  // namespace

TEST_CASE("noted updates rewind to the first set, and the lesson marks where the last begins") {
  for (int seed = 0; seed < 12; ++seed) {
    Random random(seed);
    Input input = generate({"grid", static_cast<Index>(seed)});
    const std::vector<Point2> first = input.points2();
    Options options;
    for (int edit = 0; edit < 12; ++edit) {
      edit_at_random(input, options, random);
      const std::string& list = options.at("updates");
      INFO(list);
      CHECK_EQ(list.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789,;:.-"), std::string::npos);
      const PointHistory history = rewind_updates(input.points2(), list);
      CHECK(spots_of(history.points, history.first_set) == std::vector<Spot>(first.begin(), first.end()));

      const Lesson lesson = teach(dynamic_algorithm(), input, options);
      CHECK(lesson.result == Result(convex_hull(input.points2())));
      const Timeline& timeline = lesson.timeline;
      REQUIRE(timeline.edit_step().has_value());
      // An update has two outermost steps and a move has four. The result follows.
      int outermost = 0;
      for (std::size_t step = *timeline.edit_step(); step < timeline.size(); ++step)
        outermost += timeline[step].depth == 0;
      CHECK_EQ(outermost, split(list, ';').back().starts_with("move") ? 5 : 3);
    }
  }
}

TEST_CASE("an update of a large set is shown in full detail") {
  const Timeline timeline = teach(dynamic_algorithm(), generate({"disk", 3000}), {{"updates", "add:7"}},
                                  lesson_budget, {.steps = 1000})
                                .timeline;
  CHECK_FALSE(timeline.abridged());
  CHECK_EQ(timeline.deepest(), 2);
}

TEST_CASE("a long run of edits keeps its latest updates") {
  Random random(5);
  Input input = generate({"grid", 6});
  Options options;
  for (std::size_t edit = 0; edit < most_updates + 20; ++edit) edit_at_random(input, options, random);
  CHECK_EQ(split(options.at("updates"), ';').size(), most_updates);
  CHECK(solve(dynamic_algorithm(), input, options).result == Result(convex_hull(input.points2())));
  options.at("updates") += ";add:0";
  CHECK_THROWS_WITH_AS(solve(dynamic_algorithm(), input, options), doctest::Contains("at most 1,000 updates"),
                       UsageError);
}

TEST_CASE("malformed and inconsistent updates are refused by their place") {
  const Input input = generate({"square", 3});
  const auto run = [&](const std::string& list) { solve(dynamic_algorithm(), input, {{"updates", list}}); };
  for (const std::string entry : {"", "add", "add:", "add:-1", "add:1:2,3", "grow:1", "move:1", "move:1:2",
                                  "move:1:2,3,4", "remove:1:nan,0", "remove:1:0,1e999", "remove:1:a,b"}) {
    CHECK_THROWS_WITH_AS(run("add:0;" + entry),
                         doctest::Contains(("update 2, " + quote(entry) + ", is not").c_str()), UsageError);
  }
  for (const std::string list : {"add:3", "move:3:0,0", "remove:4:0,0", "add:2;add:2",
                                 "add:0;add:0;add:0;add:0", "add:18446744073709551615"}) {
    CHECK_THROWS_WITH_AS(run(list), doctest::Contains("does not fit the input"), UsageError);
  }
  CHECK_NOTHROW(run("remove:3:0,0"));
}

}  // namespace hullscope::testing
