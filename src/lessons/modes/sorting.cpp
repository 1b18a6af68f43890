// The lower bound: a hull algorithm sorts numbers that are lifted to a parabola.
#include <algorithm>
#include <cmath>

#include "hullscope/hull2d/jarvis.hpp"
#include "io/errors.hpp"
#include "lessons/catalogue.hpp"
#include "lessons/modes/mode.hpp"

namespace hullscope {
namespace {

constexpr std::size_t most_numbers = 40;
// In thousandths up to this, every square is an exact double.
constexpr double largest_number = 10'000;

enum SortingLine { sorting_start, sorting_lift, sorting_hull, sorting_read, sorting_return };
constexpr Listing sorting_listing{"Sort(X)",
                                  "take n numbers\n"
                                  "lift each x to the point (x, x²)\n"
                                  "find their hull, by any algorithm\n"
                                  "walk it from the leftmost corner\n"
                                  "return the x of each corner"};

/// In thousandths. Throws UsageError.
std::vector<double> typed_numbers(std::string_view typed) {
  std::string words(typed);
  std::replace_if(
      words.begin(), words.end(), [](char c) { return c == ',' || c == ';'; }, ' ');
  std::vector<double> numbers;
  for (const std::string_view word : split(words, ' ')) {
    if (word.empty()) continue;
    const double value = parse_double(word).value_or(NAN);
    const double thousandths = std::round(value * 1000);
    if (!(std::abs(value) <= largest_number) || thousandths / 1000 != value) {
      throw UsageError(
          text("{} is not a number from -10000 to 10000 with at most three decimals", quote(word)));
    }
    if (std::count(numbers.begin(), numbers.end(), thousandths) > 0)
      throw UsageError(text("{} comes twice, and a hull keeps only one of equal points", quote(word)));
    if (numbers.size() == most_numbers)
      throw UsageError(text("there are more than {} numbers", most_numbers));
    numbers.push_back(thousandths);
  }
  if (numbers.size() < 2) throw UsageError("give at least two numbers");
  return numbers;
}

std::string numbers_fault(std::string_view typed) {
  try {
    typed_numbers(typed);
    return "";
  } catch (const UsageError& error) {
    return error.what();
  }
}

Lesson teach_sorting(const Showing& showing) {
  Input lifted;
  for (const double x : typed_numbers(showing.option("numbers"))) lifted.add({x, x * x});
  const std::vector<Point2> points = lifted.points2();
  Cast cast{lifted.size(), "", Projection::stretched};
  std::vector<Spot> corners{{points[0].x, 0}};
  std::vector<std::string> names;
  for (const Point2 point : points) {
    cast.drawings.push_back(draw::dot({point.x, 0}, Role::input));
    corners.emplace_back(point);
    names.push_back(text("{}", point.x / 1000));
  }
  cast.extent = fitted_view(corners, Projection::stretched);
  TestCounter counter;
  Plane plane(points, counter);
  Story story(sorting_listing, cast, counter);
  story.label_items(names);
  const auto listed = [&](std::span<const Index> items) {
    return joined(items, [&](Index item) { return names[item]; });
  };
  story.watch("numbers", listed(plane.indices()));
  story.add(draw::line({0, 0}, {1000, 0}, Role::discarded));
  story.step(sorting_listing[sorting_start],
             "Sorting n numbers takes n log n comparisons at worst. If a hull algorithm can be made to sort, "
             "it cannot beat that. Type your own under Options.");

  std::vector<Spot> parabola;
  for (int i = -60; i <= 60; ++i) {
    const double x = cast.extent.centre.x + cast.extent.reach_x * i / 50;
    parabola.emplace_back(x, x * x);
  }
  story.add(draw::path(std::move(parabola), Role::guide));
  for (MarkId item = 0; item < points.size(); ++item) {
    MarkId mark = item;
    story.put(mark, draw::dot(points[item], Role::input));
    story.add(draw::segment({points[item].x, 0}, points[item], Role::discarded));
  }
  story.step(
      sorting_listing[sorting_lift],
      "Lift each number x to the point (x, x²). That takes one multiplication each, and compares nothing.");

  WrapObserver silent;
  const std::vector<Index> hull = jarvis(plane, silent);
  story.add(draw::polygon(spots_of(points, hull), Role::working));
  story.step(sorting_listing[sorting_hull],
             "The parabola bends the same way everywhere, so every lifted point is a corner. Any hull "
             "algorithm must report them all, in order around the hull.");
  for (std::size_t i = 0; i < hull.size(); ++i) {
    story.restyle(hull[i], Role::confirmed);
    story.highlight(hull[i], Role::current);
    if (i > 0) story.add(draw::segment(points[hull[i - 1]], points[hull[i]], Role::confirmed));
    story.watch("sorted", listed(std::span(hull).first(i + 1)));
    story.step(sorting_listing[sorting_read], "{}: {}.",
               i == 0 ? "The leftmost corner is the smallest number"
                      : "Counter-clockwise, the hull runs left to right along the parabola, so the next "
                        "corner is the next number",
               names[hull[i]]);
  }
  return {{measured_hull(points, hull), counter.tests()},
          story.finish(sorting_listing[sorting_return],
                       "The numbers are sorted by one hull and linear work, so a hull takes Ω(n log n) at "
                       "worst. Here h = n, so O(n log h) is no contradiction.")};
}

}  // namespace

Mode sorting_topic() {
  return {.name = "sorting",
          .title = "The lower bound",
          .teach = teach_sorting,
          .face = {.title = "The lower bound",
                   .bound = "Ω(n log n)",
                   .summary = "Numbers lifted to a parabola come off their hull in sorted order, so no hull "
                              "algorithm beats sorting in the worst case.",
                   .listing = &sorting_listing,
                   .legend = {{Role::input, "a number"},
                              {Role::guide, "y = x²"},
                              {Role::discarded, "the lift"},
                              {Role::working, "the hull"},
                              {Role::current, "being read"},
                              {Role::confirmed, "sorted"}}},
          .options =
              [](Problem) {
                return std::vector<Option>{{"numbers",
                                            "Numbers to sort",
                                            "Up to 40 different ones, with at most three decimals.",
                                            "3,-5,1.5,6,-2,4.5,-3.5,0",
                                            {},
                                            numbers_fault}};
              },
          .is_topic = true};
}

}  // namespace hullscope
