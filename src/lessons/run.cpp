#include "lessons/run.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "io/errors.hpp"
#include "io/globe.hpp"
#include "lessons/catalogue.hpp"

namespace hullscope {
namespace {

constexpr Listing result_listing{"Result", "return the result"};

[[noreturn]] void refuse_long_run(const Algorithm& algorithm, const Input& input, std::uint64_t budget) {
  const std::string_view featured = subject_of(algorithm.problem).featured;
  const std::string_view quicker = algorithm.name == featured ? "auto (Result only)" : featured;
  throw InputError(text("{} is {} and was stopped after {} tests on {}. Try {}fewer items.", algorithm.name,
                        algorithm.bound, grouped(budget),
                        counted(input.size(), format_of(algorithm.problem).noun),
                        algorithm.name == "auto" ? "" : text("the algorithm {}, or ", quicker)));
}

Index first_refused(const Algorithm& algorithm, const Input& input) {
  for (Index item = 0; algorithm.plain_only && item < input.size(); ++item) {
    if (input[item].shape != plain_shape) return item;
  }
  return no_index;
}

void require_accepted(const Algorithm& algorithm, const Input& input) {
  const Index item = first_refused(algorithm, input);
  if (item == no_index) return;
  std::vector<std::string_view> others;
  for (const Algorithm& other : subject_of(algorithm.problem).algorithms) {
    if (!other.plain_only) others.push_back(other.name);
  }
  const std::vector<Shape>& shapes = format_of(algorithm.problem).shapes;
  throw InputError(text("item {} is a {}, but {} takes only {}s. Try {}.", item,
                        shapes[input[item].shape].word, algorithm.name, shapes[plain_shape].word,
                        joined(others, [](auto name) { return name; })));
}

/// The input as the algorithms and the stage take it: itself, or its chart if it is geographic.
class Staged {
 public:
  explicit Staged(const Input& given) : given(given) {
    if (!given.geographic()) return;
    const Chart chart(given);
    if (!chart.fault().empty()) throw InputError(chart.fault());
    charted_ = chart.staged(given);
  }
  const Input& input() const { return given.geographic() ? charted_ : given; }
  Result restored(Result result) const {
    if (given.geographic()) result = globe_hull(given, std::get<Hull2>(result).vertices);
    return result;
  }

  const Input& given;

 private:
  Input charted_;
};

std::string conclude_on_globe(const Input& input, const Hull2& hull, Story& story) {
  const double extent = area_km2(input, hull.vertices);
  const std::string area = (extent < 1000 ? text("{:.4g}", extent) : grouped(std::llround(extent))) + " km²";
  story.watch("area", area);
  return text(
      "Great circles are straight on this map, so this is the hull on the globe. It has {} corners, and its "
      "area, the extent of occurrence, is {}.",
      grouped(hull.vertices.size()), area);
}

// The items are drawn in batches, so that only a batch at a time takes the room of drawings.
std::shared_ptr<Crowd> crowd_of(const Input& input, const View& extent) {
  constexpr Index batch_size = 4096;
  auto crowd = std::make_shared<Crowd>(Crowd{extent});
  const std::size_t most_lines = std::clamp<std::size_t>(3'000'000 / input.size(), 3, 24);
  for (Index first = 0; first < input.size(); first += batch_size) {
    Input batch(input.problem());
    for (Index item = first; item < std::min(first + batch_size, input.size()); ++item)
      batch.add(input[item].shape, input[item].values);
    Index item = first;
    for (const Drawing& drawing : subject_of(input.problem()).draw_items(batch))
      crowd->add(drawing.form, drawing.spots, item++, most_lines);
  }
  return crowd;
}

Lesson record_lesson(const Algorithm& algorithm, const Staged& staged, const Cast& cast, const Task& task,
                     const StoryLimits& limits) {
  const Subject& subject = subject_of(algorithm.problem);
  const Listing& listing = algorithm.listing != nullptr ? *algorithm.listing : result_listing;
  Story story(listing, cast, task.counter, limits);
  story.label_items(staged.given.labels());
  Result result;
  if (algorithm.teach != nullptr) {
    story.watch("n", grouped(task.input.size()));
    story.step(listing[0], "{}", algorithm.summary);
    result = algorithm.teach(task, story);
  } else {
    result = algorithm.solve(task);
  }
  result = staged.restored(std::move(result));
  story.clear_stage();
  story.unwatch_all();
  story.watch("n", grouped(task.input.size()));
  for (Index item = 0; item < task.input.size(); ++item) story.restyle(item, Role::discarded);
  std::string sentence = subject.conclude(task, result, story);
  if (staged.given.geographic() && std::get<Hull2>(result).vertices.size() > 2) {
    sentence = conclude_on_globe(staged.given, std::get<Hull2>(result), story);
  }
  const Line last = listing[static_cast<int>(listing.lines().size()) - 1];
  return {{std::move(result), task.counter.tests()}, story.finish(last, std::move(sentence))};
}

}  // namespace

Cast cast_of(const Input& staged) {
  const Subject& subject = subject_of(staged.problem());
  Cast cast{staged.size(), subject.item_letter, subject.projection, fitted_view(staged)};
  if (staged.size() > most_marked_items) {
    cast.crowd = crowd_of(staged, cast.extent);
  } else {
    cast.drawings = subject.draw_items(staged);
  }
  return cast;
}

bool accepts(const Algorithm& algorithm, const Input& input) {
  return first_refused(algorithm, input) == no_index;
}

Solution solve(const Algorithm& algorithm, const Input& input, const Options& options, std::uint64_t budget) {
  require_accepted(algorithm, input);
  const Staged staged(input);
  TestCounter counter(budget);
  try {
    Result result = algorithm.solve({staged.input(), complete_options(algorithm, options), counter});
    return {staged.restored(std::move(result)), counter.tests()};
  } catch (const BudgetExceeded&) {
    refuse_long_run(algorithm, input, budget);
  }
}

Lesson teach(const Algorithm& algorithm, const Input& input, const Options& options, std::uint64_t budget,
             StoryLimits limits, const TestCounter::Pulse& pulse) {
  require_accepted(algorithm, input);
  const Options complete = complete_options(algorithm, options);
  const Staged staged(input);
  const Cast cast = cast_of(staged.input());
  while (true) {
    TestCounter counter(budget, pulse);
    try {
      return record_lesson(algorithm, staged, cast, {staged.input(), complete, counter}, limits);
    } catch (const StoryTooLong& overflow) {
      limits = overflow.shallower;
    } catch (const BudgetExceeded&) {
      refuse_long_run(algorithm, input, budget);
    }
  }
}

Timeline bare_input(const Input& input, std::string sentence) {
  const TestCounter counter;
  Story story(result_listing, cast_of(Chart(input).staged(input)), counter);
  story.label_items(input.labels());
  story.watch("n", grouped(input.size()));
  return story.finish(result_listing[0], std::move(sentence));
}

}  // namespace hullscope
