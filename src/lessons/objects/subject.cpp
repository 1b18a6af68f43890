#include "hullscope/objects/auto.hpp"
#include "io/problems/objects.hpp"
#include "lessons/catalogue.hpp"
#include "lessons/objects/editing.hpp"
#include "lessons/objects/half_figure.hpp"

namespace hullscope::objects {
namespace {

std::vector<Drawing> draw_objects(const Input& input) {
  std::vector<Drawing> drawings;
  drawings.reserve(input.size());
  for (Index item = 0; item < input.size(); ++item) {
    drawings.push_back(
        Outline(object_of(input[item])).whole(curve_detail(input.size()), Role::input).tagged(item));
  }
  return drawings;
}

std::vector<Spot> objects_extent(const Input& input) {
  const std::vector<ConvexObject> all = objects_of(input);
  return bounding_spots(std::vector<Outline>(all.begin(), all.end()));
}

std::string conclude_objects(const Task& task, const Result& result, Story& story) {
  const auto& hull = std::get<ObjectHull>(result);
  Figure figure(objects_of(task.input), story);
  Marks marks;
  std::vector<Index> order;
  Index owners = 0;
  for (const Arc& arc : hull.arcs) {
    if (story.style(arc.index) == Role::discarded) figure.restyle(arc.index, Style::of_group(owners++));
    order.push_back(arc.index);
  }
  for (std::size_t i = 0; i < order.size(); ++i) {
    const Arc& arc = hull.arcs[i];
    figure.add_arc(arc.index, half_sweep - arc.to, half_sweep - arc.from, Role::confirmed, marks);
    if (order.size() == 1) break;
    figure.add_segment(arc.index, order[(i + order.size() - 1) % order.size()], half_sweep - arc.from,
                       Role::confirmed, marks);
  }
  story.watch("arcs", grouped(order.size()));
  story.watch("hull", story.names(order));
  story.watch("area", measure_text(hull.area));
  story.watch("perimeter", measure_text(hull.perimeter));
  if (order.empty()) return "There are no objects, so the hull is empty. Drag on the stage to add one.";
  const std::string measures =
      text("Its area is {} and its perimeter is {}.", measure_text(hull.area), measure_text(hull.perimeter));
  if (order.size() == 1) {
    return text("No object reaches past {} in any direction, so it is the hull. {}", story.name(order[0]),
                measures);
  }
  return text(
      "In every direction the hull follows the object that reaches farthest: {} on {}, joined by bitangents. "
      "{}",
      counted(order.size(), "arc"), counted(owners, "object"), measures);
}

Algorithm auto_entry() {
  return {
      .problem = Problem::objects,
      .name = "auto",
      .title = "Result only",
      .bound = "O(n log n)",
      .summary = "The fastest path, with no animation.",
      .solve = [](const Task& task) -> Result { return sifted_hull(objects_of(task.input), task.counter); }};
}

}  // namespace
}  // namespace hullscope::objects

namespace hullscope {

Subject objects_subject() {
  return {.problem = Problem::objects,
          .projection = Projection::flat,
          .item_letter = "o",
          .algorithms = {objects::jarvis_entry(), objects::divide_entry(), objects::marriage_entry(),
                         objects::nielsen_yvinec_entry(), objects::auto_entry()},
          .featured = "nielsen-yvinec",
          .draw_items = objects::draw_objects,
          .conclude = objects::conclude_objects,
          .tools = objects::object_tools(),
          .handles = objects::object_handles,
          .drag_handle = objects::drag_object_handle,
          .translate = objects::translate_object,
          .extent = objects::objects_extent};
}

}  // namespace hullscope
