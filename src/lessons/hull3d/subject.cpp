#include "lessons/catalogue.hpp"

namespace hullscope {

Subject hull3d_subject() {
  using Points = PointList<3>;
  return {.problem = Problem::hull3d,
          .projection = Projection::solid,
          .item_letter = "p",
          .draw_items = Points::draw_points,
          .tools = {{"Point", plain_shape, Points::make_point}},
          .handles = Points::handles,
          .drag_handle = Points::drag_handle,
          .translate = Points::translate};
}

}  // namespace hullscope
