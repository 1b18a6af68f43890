#include "lessons/catalogue.hpp"

namespace hullscope {

Subject objects_subject() {
  return {.problem = Problem::objects, .projection = Projection::flat, .item_letter = "o"};
}

}  // namespace hullscope
