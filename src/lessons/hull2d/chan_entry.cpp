#include "lessons/hull2d/chan_lesson.hpp"
#include "lessons/hull2d/planar.hpp"

namespace hullscope {
namespace {

std::string chan_size_fault(std::string_view value) {
  const auto size = parse_whole(value);
  return size && *size >= 1 && *size <= most_items
             ? ""
             : text("it takes a whole number from 1 to {}", grouped(most_items));
}

std::vector<Option> chan_option_list() {
  return {{"drop",
           "Idea 1: drop inner points",
           "Points inside their group's hull take no part in later rounds.",
           "off",
           {"off", "on"}},
          {"enlarge",
           "Idea 2: larger groups",
           "Groups have m = H log H points, which makes wrapping a lower-order cost.",
           "off",
           {"off", "on"}},
          {"merge",
           "Idea 3: merge old hulls",
           "A round merges the last round's group hulls instead of scanning again.",
           "off",
           {"off", "on"}},
          {"guess",
           "Idea 4: guesses",
           "H in round t: 2^(2^t), 2^(t²), 2^t, t + 1, or the fixed m and H below.",
           "squaring",
           {"squaring", "square-exponent", "doubling", "arithmetic", "fixed"}},
          {"walk",
           "Idea 5: walk tangents",
           "Each group's tangent walks on from the last one, with no binary search.",
           "off",
           {"off", "on"}},
          {"group-size", "Fixed m", "The group size when the guess is fixed.", "8", {}, chan_size_fault},
          {"step-limit",
           "Fixed H",
           "The step limit when the guess is fixed. It doubles if the wrap does not close.",
           "8",
           {},
           chan_size_fault}};
}

ChanOptions chan_options(const Task& task) {
  const std::string& guess = task.option("guess");
  ChanOptions options{.drop_inner_points = task.option("drop") == "on",
                      .enlarge_groups = task.option("enlarge") == "on",
                      .merge_hulls = task.option("merge") == "on",
                      .walk_tangents = task.option("walk") == "on"};
  if (guess == "square-exponent") options.guesses = GuessSequence::square_exponent;
  if (guess == "doubling") options.guesses = GuessSequence::doubling;
  if (guess == "arithmetic") options.guesses = GuessSequence::arithmetic;
  const auto size = [&](std::string_view key) { return static_cast<Index>(*parse_whole(task.option(key))); };
  if (guess == "fixed") options.fixed = {size("group-size"), size("step-limit")};
  return options;
}

Result solve_planar_chan(const Task& task) {
  ChanObserver silent;
  return run_planar(task, [&](Plane& plane) { return chan(plane, silent, chan_options(task)); });
}

Result teach_planar_chan(const Task& task, Story& story) {
  return run_planar(task, [&](Plane& plane) {
    const ChanOptions options = chan_options(task);
    PlanarChanLesson lesson(plane, story, options);
    return chan(plane, lesson, options);
  });
}

// A round costs n log H. Merging, with larger groups or walking pointers, leaves it only n of new work.
std::string_view planar_chan_bound(const Options& options) {
  const auto is_on = [&](const char* key) { return options.at(key) == "on"; };
  const bool linear_rounds = is_on("merge") && (is_on("enlarge") || is_on("walk"));
  const std::string& guess = options.at("guess");
  if (guess == "fixed") return "";
  if (guess == "arithmetic") return linear_rounds ? "O(nh)" : "O(nh log h)";
  if (guess == "squaring" || linear_rounds) return "O(n log h)";
  return guess == "doubling" ? "O(n log² h)" : "O(n log¹·⁵ h)";
}

}  // namespace

Algorithm planar_chan_entry() {
  return {.problem = Problem::hull2d,
          .name = "chan",
          .title = "Chan's algorithm",
          .bound = "O(n log h)",
          .summary =
              "Chan's algorithm joins two slower ones: it scans small groups of points, then wraps around "
              "the groups' hulls. With groups about as large as the final hull, both parts cost n log h.",
          .source = "Chan 1996, sections 2 and 4",
          .options = chan_option_list(),
          .solve = solve_planar_chan,
          .bound_with = planar_chan_bound,
          .teach = teach_planar_chan,
          .listing = &planar_chan_listing,
          .legend = {{Role::input, "input point"},
                     {Role::group, "a group and its hull"},
                     {Role::current, "on test"},
                     {Role::working, "stack, or search range"},
                     {Role::candidate, "best tangent so far"},
                     {Role::guide, "tangents tried"},
                     {Role::rejected, "given up"},
                     {Role::confirmed, "on the hull"},
                     {Role::discarded, "inside"}},
          .examples =
              {{"Two rounds", {"clusters", 48, {}, 5}},
               {"Best: four corners, one round", {"disk", 32, 4, 1}},
               {"Worst: every point is a corner", {"disk", 24, 24, 1}},
               {"All five ideas",
                {"clusters", 48, {}, 5},
                {},
                {{"drop", "on"}, {"enlarge", "on"}, {"merge", "on"}, {"guess", "doubling"}, {"walk", "on"}}},
               {"One round, with m and H given",
                {"clusters", 48, {}, 5},
                {},
                {{"guess", "fixed"}, {"group-size", "16"}, {"step-limit", "16"}}},
               {"A grid with repeats", {"grid", 32, {}, 3}}},
          .asks = true};
}

}  // namespace hullscope
