#include <algorithm>
#include <set>

#include "io/errors.hpp"
#include "lessons/modes/rivals.hpp"

namespace hullscope {
namespace {

constexpr std::uint64_t race_ticks = 120;

constexpr Listing race_listing{"Race",
                               "give each algorithm the same input\n"
                               "let each make the same number of tests\n"
                               "one that has its result stops\n"
                               "compare the counts"};

struct Finisher {
  std::string title;
  std::uint64_t tests;
};

std::string race_standing(const std::vector<Finisher>& order, std::uint64_t now) {
  std::vector<std::string> arriving;
  for (const Finisher& finisher : order) {
    if (finisher.tests == now) arriving.push_back(finisher.title);
  }
  const auto titles = joined(
      arriving, [](const std::string& title) { return title; }, " and ");
  if (!arriving.empty())
    return text("{}: the result is known after {}. The others go on.", titles, counted(now, "test"));
  return text(
      "Each that is still running has made {}. A picture that stands still is sorting or selecting: that "
      "costs tests, but confirms nothing yet.",
      counted(now, "test"));
}

Lesson teach_race(const Showing& showing) {
  const Input& input = showing.scene.input;
  std::vector<Lesson> lanes;
  const std::vector<Rival> rivals = rivals_of(showing);
  if (rivals.size() < 2)
    throw InputError("A race needs two different algorithms. Choose another under Options.");
  lanes.reserve(rivals.size());
  const StoryLimits lane_limits{.steps = 40'000, .bytes = 48 << 20};
  for (const Rival& rival : rivals)
    lanes.push_back(teach(*rival.algorithm, input, rival.options, lesson_budget, lane_limits, showing.pulse));

  TestCounter clock;
  Story story(race_listing,
              {.projection = lanes[0].timeline.projection(), .extent = lanes[0].timeline.extent()}, clock);
  std::vector<Finisher> order;
  std::set<std::uint64_t> moments;
  story.watch("n", grouped(input.size()));
  for (std::size_t i = 0; i < lanes.size(); ++i) {
    const std::uint64_t tests = lanes[i].tests;
    story.add_lane(rivals[i].title, std::move(lanes[i].timeline));
    story.watch(rivals[i].title, [&clock, tests] {
      return clock.tests() < tests ? grouped(clock.tests()) : grouped(tests) + ", done";
    });
    const auto later =
        std::find_if(order.begin(), order.end(), [&](const Finisher& other) { return other.tests > tests; });
    order.insert(later, {rivals[i].title, tests});
    moments.insert(tests);
  }
  const std::uint64_t longest = order.back().tests;
  for (std::uint64_t tick = 1; tick < race_ticks; ++tick) moments.insert(longest * tick / race_ticks);
  story.step(race_listing[0],
             "All get the same input and advance by the same number of tests, so the one that finishes first "
             "needs the fewest here.");
  for (const std::uint64_t now : moments) {
    clock.count(now - clock.tests());
    const bool arrival = std::any_of(order.begin(), order.end(),
                                     [&](const Finisher& finisher) { return finisher.tests == now; });
    if (now > 0 && now < longest) story.step(race_listing[arrival ? 2 : 1], "{}", race_standing(order, now));
  }
  std::string verdict = text(
      "Fewest tests first: {}. Another n or h can change the order.",
      joined(
          order,
          [](const Finisher& finisher) { return text("{} {}", finisher.title, grouped(finisher.tests)); },
          "; "));
  return {{std::move(lanes[0].result), longest}, story.finish(race_listing[3], std::move(verdict))};
}

}  // namespace

Mode race_mode() {
  return {.name = "race",
          .title = "Race",
          .teach = teach_race,
          .face = {.title = "A race",
                   .bound = "Counted in tests",
                   .summary = "Two to four algorithms run on one input and advance by the same number of "
                              "tests. Choose them under Options.",
                   .listing = &race_listing,
                   .legend = {{Role::input, "input"},
                              {Role::group, "a group"},
                              {Role::working, "partial result"},
                              {Role::current, "on test"},
                              {Role::candidate, "best so far"},
                              {Role::confirmed, "result"},
                              {Role::discarded, "ruled out"}}},
          .options = rival_options,
          .most_items = 2000};
}

}  // namespace hullscope
