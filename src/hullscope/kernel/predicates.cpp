#include "hullscope/kernel/predicates.hpp"

#include "hullscope/kernel/exact_sign.hpp"

namespace hullscope {

int staged_cross_sign(Point2 a, Point2 b, Point2 c, Point2 d) {
  return exact_sign([&]<class N>() {
    return (N(b.x) - N(a.x)) * (N(d.y) - N(c.y)) - (N(b.y) - N(a.y)) * (N(d.x) - N(c.x));
  });
}

int orientation(const Point3& a, const Point3& b, const Point3& c, const Point3& d) {
  return exact_sign([&]<class N>() { return volume_determinant<N>(a, b, c, d); });
}

}  // namespace hullscope
