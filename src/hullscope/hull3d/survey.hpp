#pragma once

#include <span>
#include <vector>

#include "hullscope/kernel/space.hpp"
#include "hullscope/kernel/space_vector.hpp"

// What `tuned_quickhull` learns about its points before it starts. Each takes linear time.
namespace hullscope {

/// Up to four independent points of a non-empty space, with the same affine span as all. Each is the first of
/// its copies. They are far apart, as judged in doubles where that works.
std::vector<Index> spanning_points(Space& space);

/// The points cell by cell along a Z-shaped curve, so that those near in space are near in the list.
/// Points that fit the cache keep their order.
std::vector<Index> order_by_place(Space& space, const Box3& box);

/// Bounds the error of u.cross(v).dot(w) in doubles, where u, v and w are differences of the points.
/// It is 0 if the points lie on a lattice so small that nothing rounds.
class HeightSlack {
 public:
  HeightSlack(std::span<const Point3> points, const Box3& box);

  /// For any w. Rounding keeps order, so no component of w passes the box's extent.
  double of(const Vector3<double>& u, const Vector3<double>& v) const {
    return exact_ ? 0 : triple_error(u, v, extent_);
  }
  double of_any() const { return of(extent_, extent_); }

 private:
  Vector3<double> extent_;
  bool exact_;
};

}  // namespace hullscope
