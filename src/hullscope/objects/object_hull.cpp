#include "hullscope/objects/object_hull.hpp"

#include "hullscope/objects/auto.hpp"

namespace hullscope {

ObjectHull convex_hull(std::span<const ConvexObject> objects) {
  TestCounter counter;
  return objects::sifted_hull(objects, counter);
}

}  // namespace hullscope
