#include "lessons/catalogue.hpp"

namespace hullscope {

Subject envelope_subject() {
  using Ends = PointList<2>;
  return {.problem = Problem::envelope,
          .projection = Projection::stretched,
          .item_letter = "s",
          .handles = Ends::handles,
          .drag_handle = Ends::drag_handle,
          .translate = Ends::translate};
}

}  // namespace hullscope
