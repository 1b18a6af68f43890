#include "hullscope/hull3d/auto.hpp"
#include "lessons/catalogue.hpp"
#include "lessons/hull3d/scenery.hpp"
#include "lessons/hull3d/spatial.hpp"

namespace hullscope {
namespace {

std::string conclude_spatial(const Task& task, const Result& result, Story& story) {
  const auto& hull = std::get<Hull3>(result);
  const std::vector<Index>& corners = hull.vertices;
  for (const Index corner : corners) story.restyle(corner, Role::confirmed);
  for (Drawing& part : draw_hull(task.input.points3(), hull, Role::confirmed)) story.add(std::move(part));
  story.watch("V, E, F", text("{}, {}, {}", grouped(corners.size()), grouped(edge_count(hull)),
                              grouped(hull.facets.size())));
  story.watch("area", measure_text(hull.area));
  story.watch("volume", measure_text(hull.volume));
  switch (hull.dimension) {
    case -1: return "There are no points, so the hull is empty. Click on the stage to add some.";
    case 0: return text("There is only one distinct point, so the hull is {}.", story.name(corners[0]));
    case 1:
      return text("The points lie on one line, so the hull is the segment from {} to {}.",
                  story.name(corners[0]), story.name(corners[1]));
    case 2:
      return text(
          "The points lie in one plane, so the hull is a polygon with {} corners: two facets, back to "
          "back, with no volume between them.",
          grouped(corners.size()));
    default:
      return text(
          "Every point is on or behind every facet, so this is the hull: {} vertices, {} edges and {} "
          "facets. Its area is {} and its volume is {}.",
          grouped(corners.size()), grouped(edge_count(hull)), grouped(hull.facets.size()),
          measure_text(hull.area), measure_text(hull.volume));
  }
}

Algorithm spatial_auto_entry() {
  return {.problem = Problem::hull3d,
          .name = "auto",
          .title = "Result only",
          .bound = "O(n log n)",
          .summary = "The fastest path, with no animation.",
          .solve = [](const Task& task) {
            return run_spatial(task, [](Space& space) { return auto_hull(space); });
          }};
}

}  // namespace

Subject hull3d_subject() {
  using Points = PointList<3>;
  return {.problem = Problem::hull3d,
          .projection = Projection::solid,
          .item_letter = "p",
          .algorithms = {gift_wrap_entry(), incremental_entry(), spatial_quickhull_entry(),
                         preparata_hong_entry(), spatial_chan_entry(), spatial_auto_entry()},
          .featured = "chan",
          .draw_items = Points::draw_points,
          .conclude = conclude_spatial,
          .tools = {{"Point", plain_shape, Points::make_point}},
          .handles = Points::handles,
          .drag_handle = Points::drag_handle,
          .translate = Points::translate};
}

}  // namespace hullscope
