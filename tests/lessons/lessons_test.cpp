// What every lesson in the catalogue must do.
#include <doctest/doctest.h>

#include <algorithm>
#include <map>

#include "io/rows.hpp"
#include "scene/svg.hpp"
#include "support/suite.hpp"

namespace hullscope::testing {
namespace {

std::size_t character_count(std::string_view words) {
  return std::count_if(words.begin(), words.end(), [](char byte) { return (byte & 0xc0) != 0x80; });
}

std::string step_fault(const Algorithm& algorithm, const Timeline& timeline, std::size_t i,
                       const Frame& frame) {
  const Step& step = timeline[i];
  std::string words =
      step.sentence + timeline.breadcrumb(i) + timeline.inset_title() + timeline.strip_title();
  words.append(step.line.listing->title).append(step.line.listing->source);
  for (const Reading& reading : timeline.readings(i)) words += reading.name + reading.value;
  for (const Mark& mark : frame) {
    if (mark.form == Form::none) continue;
    words += timeline.label(mark);
    const auto explains = [&](const LegendEntry& entry) { return entry.role == mark.style.role; };
    if (std::none_of(algorithm.legend.begin(), algorithm.legend.end(), explains)) {
      return text("role {} is not in the legend", static_cast<int>(mark.style.role));
    }
  }
  if (const std::string missing = missing_glyphs(words); !missing.empty()) return "the font lacks " + missing;
  if (step.sentence.empty() || character_count(step.sentence) > 230)
    return "the sentence is empty or too long";
  if (step.line.number >= static_cast<int>(step.line.listing->lines().size())) return "no such line";
  if (step.caller.listing != algorithm.listing) return "the caller is not in the main listing";
  if (i > 0 && step.tests < timeline[i - 1].tests) return "the test count falls";
  if (timeline.frame_at(i) != frame) return "seeking differs from playing";
  return "";
}

void check_lesson(const Algorithm& algorithm, const Input& input, const Options& options,
                  const StoryLimits& limits = {}) {
  INFO(std::string(algorithm.name), " on ", write_rows(input, RowLayout::link).substr(0, 600));
  const Lesson lesson = teach(algorithm, input, options, lesson_budget, limits);
  const Solution solution = solve(algorithm, input, options);
  CHECK(lesson.result == solution.result);
  CHECK_EQ(lesson.tests, solution.tests);

  const Timeline& timeline = lesson.timeline;
  CHECK_LE(timeline.size(), limits.steps);
  const std::size_t stride = timeline.size() / 150 + 1;
  Frame frame;
  std::string fault;
  for (std::size_t i = 0; i < timeline.size() && fault.empty(); ++i) {
    timeline.advance(frame, i);
    if (i % stride != 0 && i + 1 < timeline.size()) continue;
    fault = step_fault(algorithm, timeline, i, frame);
    if (!fault.empty()) fault += text(", at step {}: {}", i, timeline[i].sentence);
  }
  REQUIRE_EQ(fault, "");
  CHECK_EQ(timeline[timeline.size() - 1].depth, 0);
  CHECK_EQ(suite_of(algorithm.problem).picture_fault(input, lesson.result, timeline, frame), "");

  const Frame middle = timeline.frame_at(timeline.size() / 2);
  const Shot shot{
      timeline,         frame,   light_theme(), fitted_view(input), subject_of(algorithm.problem).projection,
      {0, 0, 800, 600}, &middle, 0.4F};
  const std::string svg = picture_svg(shot, "");
  CHECK_EQ(svg.find("nan,"), std::string::npos);
  CHECK_EQ(svg.find("inf,"), std::string::npos);
}

// The form, pane and role of each mark on show, in an order that does not depend on their slots.
std::string marks_of(const Timeline& timeline, std::size_t step) {
  std::map<std::string, int> counts;
  for (const Mark& mark : timeline.frame_at(step)) {
    if (mark.form == Form::none) continue;
    ++counts[text("{}/{}/{}", static_cast<int>(mark.form), static_cast<int>(mark.pane),
                  static_cast<int>(mark.style.role))];
  }
  return joined(counts, [](const auto& entry) { return text("{} × {}", entry.second, entry.first); });
}

std::vector<std::string> sentences_of(const Timeline& timeline, std::size_t first, std::size_t end) {
  std::vector<std::string> sentences;
  for (std::size_t i = first; i < end; ++i) sentences.push_back(timeline[i].sentence);
  return sentences;
}

// Unfolds a few of the folds at this depth, and compares what they add with the run recorded whole.
std::size_t check_unfolding(const Algorithm& algorithm, const Example& example, const Timeline& whole,
                            int depth) {
  const Input input = example_input(algorithm.problem, example);
  const Timeline outline = teach(algorithm, input, example.options, lesson_budget, {.depth = depth}).timeline;
  std::vector<std::size_t> in_whole, folds;
  for (std::size_t i = 0; i < whole.size(); ++i) {
    if (whole[i].depth <= depth) in_whole.push_back(i);
  }
  REQUIRE_EQ(outline.size(), in_whole.size());
  for (std::size_t i = 0; i + 1 < outline.size(); ++i) {
    if (in_whole[i + 1] > in_whole[i] + 1) CHECK(outline[i].folded);
    if (outline[i].folded) folds.push_back(i);
  }
  for (std::size_t k = folds.size() / 5; k < folds.size(); k += folds.size() / 2 + 1) {
    const std::size_t fold = folds[k], added = in_whole[fold + 1] - in_whole[fold] - 1;
    INFO(std::string(algorithm.name), ", depth ", depth, ", step ", fold);
    const StoryLimits limits{.unfolded = outline.unfolded_at(fold)};
    const Timeline unfolded = teach(algorithm, input, example.options, lesson_budget, limits).timeline;
    REQUIRE_EQ(unfolded.size(), outline.size() + added);
    CHECK(sentences_of(unfolded, fold, fold + added + 2) ==
          sentences_of(whole, in_whole[fold], in_whole[fold + 1] + 1));
    for (std::size_t i = 1; i <= added; i += added / 3 + 1)
      CHECK_EQ(marks_of(unfolded, fold + i), marks_of(whole, in_whole[fold] + i));
  }
  return folds.size();
}

template <class Check>
void for_each_lesson(Check check) {
  for (const Subject& subject : catalogue()) {
    SUBCASE(std::string(format_of(subject.problem).name).c_str()) {
      for (const Algorithm& algorithm : subject.algorithms) {
        if (algorithm.name != "auto") check(algorithm);
      }
    }
  }
}

}  // namespace

TEST_CASE("every lesson is complete, and its examples play to the result") {
  for_each_lesson([](const Algorithm& algorithm) {
    INFO(std::string(algorithm.name));
    REQUIRE((algorithm.teach != nullptr));
    CHECK_GE(algorithm.examples.size(), 3);
    CHECK_FALSE(algorithm.source.empty());
    std::string words = text("{}{}{}", algorithm.title, algorithm.bound, algorithm.source);
    for (const LegendEntry& entry : algorithm.legend) words += entry.meaning;
    CHECK_EQ(missing_glyphs(words), "");
    for (const Example& example : algorithm.examples) {
      check_lesson(algorithm, example_input(algorithm.problem, example), example.options);
    }
  });
}

TEST_CASE("every lesson plays to the result on degenerate input, with every option") {
  for_each_lesson([](const Algorithm& algorithm) {
    const std::vector<Options> sets = option_sets(algorithm);
    const std::vector<Case> cases = suite_of(algorithm.problem).cases();
    // The hand-made cases come first. An odd stride then meets every kind of seeded one.
    std::size_t turn = 0;
    for (std::size_t i = 0; i < cases.size(); i += i < 20 ? 1 : (cases.size() / 24) | 1) {
      const Input& input = cases[i].input;
      if (input.size() > std::min<Index>(40, algorithm.practical_size) || !accepts(algorithm, input))
        continue;
      check_lesson(algorithm, input, sets[turn++ % sets.size()]);
    }
  });
}

TEST_CASE("a lesson past its limits keeps its outer steps and the result") {
  for_each_lesson([](const Algorithm& algorithm) {
    const Example& example = algorithm.examples.front();
    const Input input = example_input(algorithm.problem, example);
    const std::size_t full = teach(algorithm, input, example.options).timeline.size();
    for (const std::size_t steps : {full / 2 + 2, std::size_t{3}}) {
      check_lesson(algorithm, input, example.options, {.steps = steps});
      CHECK(teach(algorithm, input, example.options, lesson_budget, {.steps = steps}).timeline.abridged());
    }
  });
}

TEST_CASE("unfolding a phase that was left out gives the steps that the whole run has there") {
  for_each_lesson([](const Algorithm& algorithm) {
    const Example& example = algorithm.examples.front();
    const Timeline whole =
        teach(algorithm, example_input(algorithm.problem, example), example.options).timeline;
    INFO(std::string(algorithm.name));
    for (int depth = 0; depth < whole.deepest(); ++depth)
      CHECK_GT(check_unfolding(algorithm, example, whole, depth), 0);
  });
}

TEST_CASE("an unfolded phase that is too long is folded in turn, and can be unfolded further") {
  const Algorithm& chan = algorithm_named(Problem::hull2d, "chan");
  const Input input = generate({"disk", 300});
  StoryLimits limits{.steps = 60};
  Timeline timeline = teach(chan, input, {}, lesson_budget, limits).timeline;
  for (std::size_t level = 0; level < 2; ++level) {
    std::size_t fold = 0;
    while (!timeline[fold].folded || timeline[fold].level != level) REQUIRE_LT(++fold, timeline.size());
    limits.unfolded = timeline.unfolded_at(fold);
    timeline = teach(chan, input, {}, lesson_budget, limits).timeline;
    CHECK(timeline.unfolded() == limits.unfolded);
    CHECK_EQ(timeline[fold + 1].level, level + 1);
    CHECK_LE(timeline.size(), (level + 2) * limits.steps);
  }
}

}  // namespace hullscope::testing
