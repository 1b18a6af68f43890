#include "hullscope/objects/object_hull.hpp"

#include "hullscope/objects/auto.hpp"
#include "hullscope/objects/halves.hpp"

namespace hullscope {

ObjectHull convex_hull(std::span<const ConvexObject> objects) {
  TestCounter counter;
  return objects::hull_by_halves(objects, counter, objects::auto_chain);
}

}  // namespace hullscope
