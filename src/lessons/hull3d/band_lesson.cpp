#include "lessons/hull3d/band_lesson.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <utility>

#include "lessons/hull3d/spatial.hpp"

namespace hullscope {
namespace {

enum BandLine {
  band_sort,
  band_base,
  band_split,
  band_recurse,
  band_bridge,
  band_repeat,
  band_fold,
  band_add,
  band_bury
};

Triangle from_lowest(Triangle corners) {
  std::rotate(corners.begin(), std::min_element(corners.begin(), corners.end()), corners.end());
  return corners;
}

}  // namespace

Style BandLesson::part_style(std::size_t position) const {
  if (!group_) return Style::of_group(static_cast<Index>(position));
  return position % 2 == 0 ? *group_ : Style(Role::working);
}

// From the front and above, so that x runs from left to right.
void BandLesson::look_across() { story_.best_seen_from({0.1, -0.85, 0.5}); }

void BandLesson::sorted(std::span<const Index> order, Index repeats) {
  look_across();
  if (!group_) story_.watch("by x", story_.names(order));
  story_.step(
      band_listing[band_sort],
      "Sort by x. A plane then separates any run of points from the next, so their hulls cannot overlap.{}",
      repeats == 0 ? "" : text(" Leave out {} of earlier points.", counted(repeats, "repeat")));
}

void BandLesson::divided(std::span<const Index> left, std::span<const Index> right) {
  calls_.push_back({left, right});
  if (calls_.back().is_base_case()) return;
  if (story_.recording()) {
    for (const Index point : left) story_.highlight(point, part_style(parts_.size()));
    for (const Index point : right) story_.highlight(point, part_style(parts_.size() + 1));
    story_.step(
        band_listing[band_split],
        "Split {} points into the left {} and the right {}. Equal halves keep the recursion log n deep, "
        "and each depth costs O(n).",
        grouped(left.size() + right.size()), grouped(left.size()), grouped(right.size()));
  }
  story_.begin_phase("Hulls of {} and {}", grouped(left.size()), grouped(right.size()));
}

void BandLesson::bridged(Index left, Index right) {
  if (calls_.back().is_base_case()) return;
  story_.end_phase();
  if (story_.recording()) {
    for (const Index end : {left, right}) story_.highlight(end, Role::current);
    story_.flash(scenery_.edge(left, right, Role::current));
    story_.step(
        band_listing[band_bridge],
        "Both hulls are ready. Seen from above, {}{} is a common tangent of their outlines, so it is an "
        "edge of the joint hull. The band starts there.",
        story_.name(left), story_.name(right));
  }
  story_.begin_phase("Band");
}

void BandLesson::band_turned(const BandTurn& turn) {
  if (calls_.back().is_base_case()) return;
  const Triangle triangle{turn.left, turn.right, turn.winner};
  const bool left_wins = turn.winner == turn.left_candidate;
  const Index loser = left_wins ? turn.right_candidate : turn.left_candidate;
  if (story_.recording()) {
    scenery_.look_between(turn.left, turn.right, calls_.back().all());
    story_.flash(scenery_.edge(turn.left, turn.right, Role::current));
    for (const Index candidate : {turn.left_candidate, turn.right_candidate}) {
      story_.highlight(candidate, Role::candidate);
      Drawing sheet = scenery_.facet(std::array{turn.left, turn.right, candidate}, Role::candidate);
      sheet.form = Form::polygon;
      story_.flash(std::move(sheet));
    }
    story_.step(band_listing[band_fold],
                "A plane folding over {0}{1} can first touch either hull only next to that edge: at {2}, "
                "beside {0}, or at {3}, beside {1}.",
                story_.name(turn.left), story_.name(turn.right), story_.name(turn.left_candidate),
                story_.name(turn.right_candidate));
  }
  band_[from_lowest(triangle)] = story_.add(scenery_.facet(triangle, Role::current));
  if (!story_.recording()) return;
  story_.highlight(turn.winner, Role::candidate);
  story_.flash(left_wins ? scenery_.edge(turn.winner, turn.right, Role::current)
                         : scenery_.edge(turn.left, turn.winner, Role::current));
  story_.step(band_listing[band_add],
              "{} is not outside the plane of {}{}{}, so the band takes that triangle, and its edge moves on "
              "from {}.",
              story_.name(loser), story_.name(turn.left), story_.name(turn.right), story_.name(turn.winner),
              story_.name(left_wins ? turn.left : turn.right));
}

void BandLesson::merged() {
  const Call call = calls_.back();
  calls_.pop_back();
  if (!call.is_base_case()) {
    finish_merge(call);
  } else if (calls_.empty() || !calls_.back().is_base_case()) {
    finish_base_case(call.all());
  }
  buried_.clear();
}

void BandLesson::finish_base_case(std::span<const Index> points) {
  const Style style = part_style(parts_.size());
  Part& part = parts_.emplace_back();
  if (points.size() == 2) {
    part[{points[0], points[1], points[1]}] = story_.add(scenery_.edge(points[0], points[1], style));
  } else {
    for (const Triangle& face :
         {Triangle{points[0], points[1], points[2]}, {points[0], points[2], points[1]}}) {
      part[from_lowest(face)] = story_.add(scenery_.facet(face, style));
    }
  }
  for (const Index point : points) story_.restyle(point, style);
  story_.step(band_listing[band_base], "{} are too few to enclose anything, so their hull is the {} {}.",
              points.size() == 2 ? "Two points" : "Three points", points.size() == 2 ? "segment" : "triangle",
              story_.names(points));
}

void BandLesson::finish_merge(const Call& call) {
  story_.end_phase();
  look_across();
  Part right = std::move(parts_.back());
  parts_.pop_back();
  Part& whole = parts_.back();
  whole.merge(right);
  std::vector<MarkId> gone;
  for (const Triangle& triangle : buried_) gone.push_back(whole.extract(from_lowest(triangle)).mapped());
  for (const auto half : {call.left, call.right}) {
    if (half.size() == 2) gone.push_back(whole.extract({half[0], half[1], half[1]}).mapped());
  }
  for (const MarkId mark : gone) story_.restyle(mark, Role::rejected);
  story_.step(band_listing[band_repeat],
              "The band has closed after {}, and the gap between the hulls is sealed. {}",
              counted(band_.size(), "triangle"),
              buried_.empty() ? "No old triangle is under it."
                              : text("It has shut in {}.", counted(buried_.size(), "old triangle")));
  story_.remove(gone);

  whole.merge(band_);
  const Style style = part_style(parts_.size() - 1);
  std::set<Index> vertices;
  for (const auto& [triangle, mark] : whole) {
    story_.restyle(mark, style);
    vertices.insert(triangle.begin(), triangle.end());
  }
  for (const Index point : call.all())
    story_.restyle(point, vertices.contains(point) ? style : Role::discarded);
  story_.step(
      band_listing[band_bury],
      "The band and what lies outside it are the hull of all {} points. The merge passed each edge only "
      "a few times, so it took linear time.",
      grouped(call.all().size()));
}

void BandLesson::clear() {
  for (Part& part : parts_) {
    for (auto& entry : part) story_.remove(entry.second);
  }
  parts_.clear();
}

Algorithm preparata_hong_entry() {
  return {
      .problem = Problem::hull3d,
      .name = "preparata-hong",
      .title = "Preparata and Hong",
      .bound = "O(n log n)",
      .summary =
          "Preparata and Hong split the points by x and find the hull of each half. They merge the two by "
          "wrapping a band of triangles around both, which takes only linear time.",
      .source = "Preparata and Hong 1977",
      .solve =
          [](const Task& task) {
            BandObserver silent;
            return run_spatial(task,
                               [&](Space& space) { return preparata_hong(space, space.indices(), silent); });
          },
      .teach =
          [](const Task& task, Story& story) {
            return run_spatial(task, [&](Space& space) {
              const Scenery scenery(space, story);
              BandLesson lesson(scenery, story);
              return preparata_hong(space, space.indices(), lesson);
            });
          },
      .listing = &band_listing,
      .legend = {{Role::input, "input point"},
                 {Role::group, "the hull of a part"},
                 {Role::current, "the band, and its edge ab"},
                 {Role::candidate, "best neighbour of a or b"},
                 {Role::rejected, "under the band"},
                 {Role::confirmed, "on the hull"},
                 {Role::discarded, "inside"}},
      .examples = {{"A small cloud", {"cube", 12, {}, 2}},
                   {"Two rounded halves", {"sphere", 48, 48, 1}},
                   {"Best: most points are buried early", {"ball", 48, 4, 1}},
                   {"Worst: every point stays a corner", {"sphere", 24, {}, 1}},
                   {"A lattice: ties everywhere", {"grid", 24, {}, 2}}}};
}

}  // namespace hullscope
