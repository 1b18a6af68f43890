#include "hullscope/hull2d/auto.hpp"
#include "lessons/catalogue.hpp"
#include "lessons/hull2d/planar.hpp"

namespace hullscope {
namespace {

std::string conclude_planar(const Task& task, const Result& result, Story& story) {
  const auto& hull = std::get<Hull2>(result);
  const std::vector<Index>& corners = hull.vertices;
  for (const Index corner : corners) story.restyle(corner, Role::confirmed);
  if (corners.size() > 1) story.add(draw::polygon(spots_of(task.input.points2(), corners), Role::confirmed));
  story.watch("h", grouped(corners.size()));
  story.watch("hull", story.names(corners));
  story.watch("area", measure_text(hull.area));
  if (corners.empty()) return "There are no points, so the hull is empty. Click on the stage to add some.";
  if (corners.size() == 1)
    return text("There is only one distinct point, so the hull is {}.", story.name(corners[0]));
  if (corners.size() == 2) {
    return text("The points lie on one line, so the hull is the segment from {} to {}.",
                story.name(corners[0]), story.name(corners[1]));
  }
  return text(
      "Every point is on or to the left of every edge, so this is the hull. It has {} corners, and its area "
      "is {}.",
      grouped(corners.size()), measure_text(hull.area));
}

Algorithm planar_auto_entry() {
  return {.problem = Problem::hull2d,
          .name = "auto",
          .title = "Result only",
          .bound = "O(n log n)",
          .summary = "The fastest path, with no animation.",
          .solve = [](const Task& task) { return run_planar(task, auto_hull); }};
}

}  // namespace

Subject hull2d_subject() {
  using Points = PointList<2>;
  return {
      .problem = Problem::hull2d,
      .projection = Projection::flat,
      .item_letter = "p",
      .algorithms = {triples_entry(), pairs_entry(), monotone_entry(), graham_entry(), jarvis_entry(),
                     planar_quickhull_entry(), divide_sorted_entry(), divide_unsorted_entry(),
                     kirkpatrick_seidel_entry(), planar_chan_entry(), dynamic_entry(), planar_auto_entry()},
      .featured = "chan",
      .draw_items = Points::draw_points,
      .conclude = conclude_planar,
      .tools = {{"Point", plain_shape, Points::make_point}},
      .handles = Points::handles,
      .drag_handle = Points::drag_handle,
      .translate = Points::translate};
}

}  // namespace hullscope
