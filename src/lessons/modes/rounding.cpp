// A planar algorithm with its orientation test done in plain doubles.
#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

#include "hullscope/kernel/predicates.hpp"
#include "io/errors.hpp"
#include "lessons/catalogue.hpp"
#include "lessons/modes/mode.hpp"

namespace hullscope {
namespace {

using CrossTest = std::array<Point2, 4>;

constexpr int map_reach = 10;
constexpr Listing rounded_listing{"Orientation in doubles",
                                  "s ← (b − a) × (d − c), rounding five times\n"
                                  "return the sign of s"};

int rounded_cross(const CrossTest& t) {
  return compare((t[1].x - t[0].x) * (t[3].y - t[2].y) - (t[1].y - t[0].y) * (t[3].x - t[2].x), 0.0);
}
int exact_cross(const CrossTest& t) { return cross_sign(t[0], t[1], t[2], t[3]); }
std::string_view side_word(int sign) { return sign > 0 ? "left" : sign < 0 ? "right" : "straight"; }

// A run that is this much longer than the exact one is going round in circles.
std::uint64_t patience(std::uint64_t exact_tests) { return 3 * exact_tests + 50; }

double doubles_away(double value, int steps) {
  for (int i = 0; i < std::abs(steps); ++i) value = std::nextafter(value, steps * HUGE_VAL);
  return value;
}

/// The sign that doubles give as the test's point nearest the origin moves over its neighbouring doubles.
/// It is drawn in the inset, between these heights.
void draw_sign_map(Story& story, const CrossTest& test, double bottom, double top) {
  const Point2 moved = *std::min_element(test.begin(), test.end(), [](Point2 a, Point2 b) {
    return std::abs(a.x) + std::abs(a.y) < std::abs(b.x) + std::abs(b.y);
  });
  for (int i = -map_reach; i <= map_reach; ++i) {
    for (int j = -map_reach; j <= map_reach; ++j) {
      CrossTest near = test;
      std::replace(near.begin(), near.end(), moved,
                   Point2{doubles_away(moved.x, i), doubles_away(moved.y, j)});
      const int sign = rounded_cross(near);
      const Style style = i == 0 && j == 0 ? Style(Role::current)
                          : sign == 0      ? Style(Role::discarded)
                                           : Style::of_group(sign > 0 ? 1 : 2);
      story.add(
          draw::dot({0.5 + 0.46 * i / map_reach, bottom + (top - bottom) * (j + map_reach) / (2 * map_reach)},
                    style)
              .in(Pane::inset));
    }
  }
  story.add(draw::caption({0.5, -0.015}, "square: left, triangle: right", Role::guide).in(Pane::inset));
}

void draw_thumbnail(Story& story, const Input& input, const std::vector<Index>& corners, double centre,
                    Role role, std::string title) {
  const View view = fitted_view(input);
  std::vector<Spot> spots;
  for (const Point2 p : input.points2()) {
    spots.emplace_back(centre + 0.21 * (p.x - view.centre.x) / view.reach_x,
                       0.82 + 0.12 * (p.y - view.centre.y) / view.reach_y);
    story.add(draw::dot(spots.back(), Role::guide).in(Pane::inset));
  }
  std::vector<Spot> outline = spots_of(spots, corners);
  if (!outline.empty()) outline.push_back(outline.front());
  story.add(draw::path(std::move(outline), role).in(Pane::inset));
  story.add(draw::caption({centre, 1}, std::move(title), role).in(Pane::inset));
}

/// Answers in doubles, and records a step for the first answer that is wrong.
class RoundingWitness {
 public:
  RoundingWitness(const Input& input, Story& story) : points_(input.points2()), story_(story) {}

  int answer(const CrossTest& test) {
    const int sign = rounded_cross(test);
    if (sign == exact_cross(test) || wrong++ > 0) return sign;
    first = test;
    story_.clear(Pane::inset);
    draw_sign_map(story_, test, 0.12, 1);
    flash_first();
    story_.watch("wrong tests", [this] { return grouped(wrong); });
    story_.step(rounded_listing[1],
                "The first wrong test: from {} → {} to {} → {}, doubles say {} but the truth is {}. The map "
                "shows their answer as one point moves a double at a time.",
                name(test[0]), name(test[1]), name(test[2]), name(test[3]), side_word(sign),
                side_word(exact_cross(test)));
    return sign;
  }

  void flash_first() const {
    for (const Point2 point : *first) story_.highlight(item_at(point), Role::current);
    story_.flash(draw::arrow((*first)[0], (*first)[1], Role::current));
    story_.flash(draw::arrow((*first)[2], (*first)[3], Role::current));
  }

  std::optional<CrossTest> first;
  std::uint64_t wrong = 0;

 private:
  Index item_at(Point2 point) const {
    return static_cast<Index>(std::min<std::size_t>(
        std::find(points_.begin(), points_.end(), point) - points_.begin(), points_.size() - 1));
  }
  std::string name(Point2 point) const { return story_.name(item_at(point)); }

  std::vector<Point2> points_;
  Story& story_;
};

std::string rounding_verdict(const RoundingWitness& witness, const std::optional<Hull2>& rounded,
                             const Hull2& exact) {
  if (!rounded)
    return "The run was stopped: wrong tests contradict each other, so no point beats all the others and the "
           "hull never closes. It would go round for ever.";
  if (witness.wrong == 0)
    return "Doubles got every test right, so the hull is exact. They fail when points are almost in line, as "
           "the generator of that name makes them.";
  if (rounded->vertices == exact.vertices)
    return text("Doubles got {} wrong, but by luck the hull is still the exact one.",
                counted(witness.wrong, "test"));
  return text("With {} wrong, doubles give {} and an area of {}. The exact hull has {} and an area of {}.",
              counted(witness.wrong, "test"), counted(rounded->vertices.size(), "corner"),
              measure_text(rounded->area), counted(exact.vertices.size(), "corner"),
              measure_text(exact.area));
}

Lesson teach_rounding(const Showing& showing) {
  require_planar(showing.scene, 1);
  const Algorithm& algorithm = showing.algorithm;
  const Input& input = showing.scene.input;
  if (algorithm.teach == nullptr)
    throw InputError("Result only has no steps to show in doubles. Choose another algorithm.");
  const Solution exact = solve(algorithm, input, showing.scene.options, lesson_budget);
  const auto& hull = std::get<Hull2>(exact.result);
  TestCounter counter(patience(exact.tests), showing.pulse);
  Story story(*algorithm.listing, cast_of(input), counter);
  RoundingWitness witness(input, story);
  counter.inexact_cross = [&](Point2 a, Point2 b, Point2 c, Point2 d) {
    return witness.answer({a, b, c, d});
  };
  story.step((*algorithm.listing)[0],
             "This run takes each orientation from plain doubles. Its sentences trust those answers, so "
             "after a wrong one they can be false.");
  std::optional<Hull2> rounded;
  try {
    rounded = std::get<Hull2>(
        algorithm.teach({input, complete_options(algorithm, showing.scene.options), counter}, story));
  } catch (const BudgetExceeded&) {
    rounded.reset();
  }
  story.unwind();
  story.clear(Pane::stage);
  story.clear(Pane::inset);
  story.use_inset("The sign in doubles, nearby");
  for (Index item = 0; item < input.size(); ++item) story.restyle(item, Role::input);
  subject_of(Problem::hull2d).conclude({input, {}, counter}, hull, story);
  story.watch("wrong tests", grouped(witness.wrong));
  if (rounded && rounded->vertices != hull.vertices) {
    std::vector<Spot> outline = spots_of(input.points2(), rounded->vertices);
    if (!outline.empty()) outline.push_back(outline.front());
    story.add(draw::path(std::move(outline), Role::rejected));
    story.watch("in doubles", story.names(rounded->vertices));
  }
  draw_thumbnail(story, input, rounded ? rounded->vertices : std::vector<Index>(), 0.25, Role::rejected,
                 rounded ? "in doubles" : "never ends");
  draw_thumbnail(story, input, hull.vertices, 0.75, Role::confirmed, "exact");
  if (witness.first) {
    draw_sign_map(story, *witness.first, 0.1, 0.64);
    for (const Point2 point : *witness.first) story.flash(draw::dot(point, Role::current));
  }
  const Line last = (*algorithm.listing)[static_cast<int>(algorithm.listing->lines().size()) - 1];
  return {{hull, counter.tests()}, story.finish(last, rounding_verdict(witness, rounded, hull))};
}

// 0 if doubles find the exact hull, and more the more plainly they fail.
double rounding_harm(const Algorithm& algorithm, const Input& input, const Options& options) {
  const Solution exact = solve(algorithm, input, options);
  const auto& hull = std::get<Hull2>(exact.result);
  TestCounter counter(patience(exact.tests));
  counter.inexact_cross = [](Point2 a, Point2 b, Point2 c, Point2 d) { return rounded_cross({a, b, c, d}); };
  try {
    const auto rounded =
        std::get<Hull2>(algorithm.solve({input, complete_options(algorithm, options), counter}));
    if (rounded.vertices == hull.vertices) return 0;
    return 0.01 + std::min(0.5, std::abs(rounded.area - hull.area) / hull.area);
  } catch (const BudgetExceeded&) {
    return 0.005;
  }
}

// Tries seeds until doubles lose a visible part of the hull, and otherwise takes the worst.
void find_failing_input(Scene& scene) {
  if (scene.input.problem() != Problem::hull2d || scene.algorithm == "auto")
    scene = {.algorithm = "jarvis", .mode = scene.mode};
  const Algorithm& algorithm = algorithm_named(Problem::hull2d, scene.algorithm);
  scene.options.clear();
  scene.view.clear();
  const Input& input = scene.input;
  if (input.size() > 0 && input.size() <= 30 && !input.geographic() &&
      rounding_harm(algorithm, input, {}) > 0.1)
    return;
  double worst = -1;
  for (std::uint64_t seed = 1; seed <= 200 && worst < 0.2; ++seed) {
    const Recipe recipe{"near-line", 8, {}, seed};
    const Input candidate = generate(recipe);
    if (const double harm = rounding_harm(algorithm, candidate, {}); harm > worst) {
      worst = harm;
      scene.input = candidate;
      scene.recipe = recipe;
    }
  }
}

}  // namespace

Mode rounding_mode() {
  return {.name = "rounding",
          .title = "Rounding",
          .teach = teach_rounding,
          .adapt = find_failing_input,
          .most_items = 30};
}

}  // namespace hullscope
