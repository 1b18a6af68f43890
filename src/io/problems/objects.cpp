#include "io/problems/formats.hpp"
#include "io/result_json.hpp"

namespace hullscope {

ProblemFormat objects_format() {
  return {Problem::objects, "objects", "Hull of objects", "object", {{"disk", "x y r", 3, 3}}, {}};
}

void add_fields(Json& object, const ObjectHull& hull) {
  Json& arcs = object["arcs"] = Json::array();
  for (const Arc& arc : hull.arcs) arcs.push_back({{"index", arc.index}, {"from", arc.from}, {"to", arc.to}});
  object["area"] = hull.area;
}

}  // namespace hullscope
