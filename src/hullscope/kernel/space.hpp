#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

#include "hullscope/kernel/counter.hpp"
#include "hullscope/kernel/predicates.hpp"

namespace hullscope {

inline bool is_finite(const Point3& point) {
  return std::isfinite(point.x) && std::isfinite(point.y) && std::isfinite(point.z);
}

/// The least box with sides along the axes that covers some points.
struct Box3 {
  Point3 low{HUGE_VAL, HUGE_VAL, HUGE_VAL}, high{-HUGE_VAL, -HUGE_VAL, -HUGE_VAL};

  void cover(const Point3& p) {
    low = {std::min(low.x, p.x), std::min(low.y, p.y), std::min(low.z, p.z)};
    high = {std::max(high.x, p.x), std::max(high.y, p.y), std::max(high.z, p.z)};
  }
};

/// Space::side for any finite points, uncounted.
int side_of_plane(const Point3& a, const Point3& b, const Point3& c, const Point3& d);

/// Points in space with their exact predicates, each of which counts as one test.
/// It refers to the points and the counter, which must outlive it.
class Space {
 public:
  /// Throws InvalidItem for a NaN or infinite coordinate.
  Space(std::span<const Point3> points, TestCounter& counter);

  Index size() const { return static_cast<Index>(points_.size()); }
  const Point3& operator[](Index point) const { return points_[point]; }
  std::span<const Point3> points() const { return points_; }
  TestCounter& counter() const { return *counter_; }

  /// 0, 1, …, size() − 1.
  std::vector<Index> indices() const;

  /// 1 if d is above the plane abc, which is the side from which abc appears counter-clockwise;
  /// −1 if it is below; 0 if the four are coplanar.
  int side(Index a, Index b, Index c, Index d) { return compare_heights(a, b, c, d, a); }

  /// The sign of p's height above the plane abc less q's.
  int compare_heights(Index a, Index b, Index c, Index p, Index q);

  /// 1 if `direction` points to above the plane abc, −1 if to below it, and 0 if along it.
  int heading(Index a, Index b, Index c, const Point3& direction);

  /// The sign of (p − q) · direction.
  int compare_along(const Point3& direction, Index p, Index q);

  /// The sign of p's distance from the line ab less q's.
  int compare_distances(Index a, Index b, Index p, Index q);

  /// The turn a → b → c in the first of the projections to xy, xz and yz in which it is not straight.
  /// It is straight for collinear points alone, and within any one plane it tells left from right.
  Turn turn(Index a, Index b, Index c);
  bool collinear(Index a, Index b, Index c) { return turn(a, b, c) == Turn::straight; }

  /// The order by x, then y, then z: −1, 0 or 1.
  int compare(Index a, Index b) {
    counter_->count();
    return hullscope::compare(points_[a], points_[b]);
  }

 private:
  std::span<const Point3> points_;
  TestCounter* counter_;
};

}  // namespace hullscope
