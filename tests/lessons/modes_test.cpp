// Race, chart, predict, rounding and the topics.
#include <doctest/doctest.h>

#include "app/outcome.hpp"
#include "io/errors.hpp"
#include "lessons/figures.hpp"
#include "scene/still.hpp"
#include "support/suite.hpp"

namespace hullscope::testing {
namespace {

Lesson linked_lesson(const std::string& fields) {
  const Scene scene = read_link("v=1&" + fields);
  return teach_scene(scene, algorithm_of(scene));
}

const Step& last_step(const Timeline& timeline) { return timeline[timeline.size() - 1]; }

std::string last_reading(const Timeline& timeline, std::string_view name) {
  for (const Reading& reading : timeline.readings(timeline.size() - 1)) {
    if (reading.name == name) return reading.value;
  }
  return "";
}

}  // namespace

TEST_CASE("every mode opens on every problem, comes back from its link, and can be drawn") {
  for (const Subject& subject : catalogue()) {
    const Algorithm& featured = algorithm_named(subject.problem, subject.featured);
    for (const Mode& mode : modes()) {
      if (subject.problem != Problem::hull2d && (mode.is_topic || mode.name == "rounding")) continue;
      INFO(std::string(mode.title), " of ", std::string(format_of(subject.problem).name));
      Scene scene = with_mode(example_scene(featured, featured.examples.front()), mode);
      if (mode.name == "chart") scene.mode_options["n"] = "64";
      scene.step = 0;
      CHECK(read_link(write_link(scene)) == scene);
      const Outcome outcome = run_scene(scene);
      REQUIRE_EQ(outcome.error, "");
      const Timeline& timeline = outcome.timeline;
      CHECK_GE(timeline.size(), 4);
      const Algorithm& face = face_of(scene, algorithm_of(scene));
      std::string words =
          text("{}{}{}{}", face.title, face.bound, face.listing->source, timeline.inset_title());
      for (const LegendEntry& entry : face.legend) words += entry.meaning;
      for (std::size_t step = 0; step < timeline.size(); ++step) words += timeline[step].sentence;
      words += figure_svg({face, timeline, timeline.extent()}, SIZE_MAX);
      CHECK_EQ(missing_glyphs(words), "");
    }
  }
}

TEST_CASE("planar topics and rounding take any degenerate input") {
  const std::vector<Case> cases = suite_of(Problem::hull2d).cases();
  for (std::size_t i = 0; i < cases.size(); i += i < 20 ? 1 : 9) {
    for (const char* mode : {"convexity", "orientation", "tangent", "bridge", "duality", "rounding"}) {
      if (cases[i].input.size() < 3 || cases[i].input.size() > 30) continue;
      INFO(std::string(mode), " on ", cases[i].name);
      const auto& algorithms = subject_of(Problem::hull2d).algorithms;
      const Outcome outcome =
          run_scene({.input = cases[i].input,
                     .algorithm = std::string(algorithms[i % (algorithms.size() - 1)].name),
                     .mode = mode});
      REQUIRE_EQ(outcome.error, "");
      CHECK(outcome.result == suite_of(Problem::hull2d).oracle(cases[i].input, {}));
    }
  }
}

TEST_CASE("in a race all lanes have made the same number of tests, until each has its true count") {
  const Timeline race = linked_lesson("algorithm=chan&mode=race&generate=disk&n=100&h=4").timeline;
  const Input input = generate({"disk", 100, 4});
  const std::array counts{tests_of("chan", input), tests_of("jarvis", input), tests_of("graham", input)};
  REQUIRE_EQ(race.lanes().size(), 3);
  for (std::size_t step = 0; step < race.size(); step += 7) {
    const Still still = still_at(race, step);
    for (std::size_t lane = 0; lane < 3; ++lane)
      CHECK_EQ(still.lanes[lane].tests, std::min(race[step].tests, counts[lane]));
  }
  CHECK(last_step(race).sentence.starts_with("Fewest tests first: Jarvis"));
  CHECK_THROWS_AS(linked_lesson("algorithm=jarvis&mode=race&mode.third=none&data=0,0"), InputError);
}

TEST_CASE("a chart holds true counts, fits them, and finds where Jarvis is overtaken") {
  const Timeline chart = linked_lesson("algorithm=chan&mode=chart&mode.n=256&data=").timeline;
  CHECK_NE(chart.table().find(text("\"Chan's algorithm\",256,16,{},n log h,",
                                   tests_of("chan", generate({"square", 256, 16})))),
           std::string::npos);
  CHECK(last_reading(chart, "Jarvis's march").starts_with("≈ 1."));
  bool crossed = false;
  for (std::size_t step = 0; step < chart.size(); ++step)
    crossed = crossed || chart[step].sentence.starts_with("Jarvis's march is cheaper at h = ");
  CHECK(crossed);
}

TEST_CASE("a chart fits each sequence of guesses with its own bound") {
  const std::string chart = "algorithm=chan&mode=chart&mode.n=64&data=&mode.third=none&";
  const Timeline plain =
      linked_lesson(chart + "guess=doubling&mode.second=chan:arithmetic&mode.fourth=chan:fixed").timeline;
  CHECK(last_reading(plain, "chan, doubling").ends_with(" n log² h"));
  CHECK(last_reading(plain, "chan, arithmetic").ends_with(" nh log h"));
  CHECK_EQ(last_reading(plain, "chan, fixed"), "its bound is not fitted");
  const Timeline refined = linked_lesson(chart + "guess=doubling&merge=on&enlarge=on").timeline;
  CHECK(last_reading(refined, "chan, doubling").ends_with(" n log h"));
}

TEST_CASE("every problem has questions, each with one right answer that the result bears out") {
  for (const Subject& subject : catalogue()) {
    int asking = 0;
    for (const Algorithm& algorithm : subject.algorithms) {
      if (!algorithm.asks) continue;
      ++asking;
      INFO(std::string(algorithm.title));
      Scene scene = example_scene(algorithm, algorithm.examples.front());
      CHECK(teach_scene(scene, algorithm).timeline.questions().empty());
      scene.mode = "predict";
      const Lesson lesson = teach_scene(scene, algorithm);
      CHECK_EQ(lesson.tests, solve(algorithm, scene.input).tests);
      const std::vector<Question>& questions = lesson.timeline.questions();
      REQUIRE_FALSE(questions.empty());
      const std::vector<Index> shown = result_items(lesson.result);
      for (std::size_t i = 0; i < questions.size(); ++i) {
        CHECK((i == 0 || questions[i - 1].step < questions[i].step));
        int right = 0;
        for (const Answer& answer : questions[i].answers) {
          CHECK_FALSE(answer.why.empty());
          right += answer.right ? 1 : 0;
          if (answer.right && answer.item != no_index)
            CHECK_NE(std::count(shown.begin(), shown.end(), answer.item), 0);
        }
        CHECK_EQ(right, 1);
      }
    }
    CHECK_GT(asking, 0);
  }
}

TEST_CASE(
    "rounding finds an input on which each planar algorithm goes wrong, and marks the first wrong test") {
  for (const Algorithm& algorithm : subject_of(Problem::hull2d).algorithms) {
    if (algorithm.teach == nullptr) continue;
    const Timeline timeline =
        run_scene(with_mode(example_scene(algorithm, algorithm.examples.front()), mode_named("rounding")))
            .timeline;
    INFO(std::string(algorithm.name), ": ", last_step(timeline).sentence);
    CHECK((last_step(timeline).sentence.starts_with("With ") ||
           last_step(timeline).sentence.starts_with("The run was stopped")));
    int marked = 0;
    for (std::size_t step = 0; step < timeline.size(); ++step)
      marked += timeline[step].sentence.starts_with("The first wrong test") ? 1 : 0;
    CHECK_EQ(marked, 1);
  }
  CHECK(last_step(linked_lesson("algorithm=jarvis&mode=rounding&data=0,0;4,0;2,3").timeline)
            .sentence.starts_with("Doubles got every test right"));
}

TEST_CASE("numbers come off the parabola sorted, and bad ones are named") {
  CHECK_EQ(
      last_reading(linked_lesson("mode=sorting&mode.numbers=9999.999,-2,10000,9999.998,0.001&data=").timeline,
                   "sorted"),
      "-2, 0.001, 9999.998, 9999.999, 10000");
  CHECK_THROWS_WITH_AS(linked_lesson("mode=sorting&mode.numbers=1,2,1&data="),
                       doctest::Contains("\"1\" comes twice"), UsageError);
  CHECK_THROWS_WITH_AS(linked_lesson("mode=waltz&data="), doctest::Contains("no mode \"waltz\""), UsageError);
}

TEST_CASE("the dual of the lower hull is the upper envelope that the library computes") {
  const Input points = generate({"disk", 12, {}, 3});
  Input lines(Problem::envelope);
  for (const Point2 p : points.points2()) lines.add({-1000, -1000 * p.x - p.y, 1000, 1000 * p.x - p.y});
  const Envelope envelope = upper_envelope(lines.segments());
  CHECK_EQ(last_reading(linked_lesson("mode=duality&generate=disk&n=12&seed=3").timeline, "lower hull"),
           joined(
               envelope.pieces, [](const Piece& piece) { return subscripted("p", piece.index); }, " "));
}

}  // namespace hullscope::testing
