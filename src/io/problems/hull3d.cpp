#include "io/problems/formats.hpp"
#include "io/result_json.hpp"

namespace hullscope {

ProblemFormat hull3d_format() {
  return {Problem::hull3d, "hull3d", "Hull in space", "point", {{"point", "x y z", 3, 3}}, {}};
}

void add_fields(Json& object, const Hull3& hull) {
  object["dimension"] = hull.dimension;
  object["vertices"] = hull.vertices;
  object["facets"] = hull.facets;
  object["volume"] = hull.volume;
}

}  // namespace hullscope
