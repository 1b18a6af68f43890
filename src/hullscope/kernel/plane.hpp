#pragma once

#include <span>
#include <vector>

#include "hullscope/kernel/counter.hpp"
#include "hullscope/kernel/predicates.hpp"

namespace hullscope {

/// Points in the plane with their exact predicates, each of which counts as one test.
/// It refers to the points and the counter, which must outlive it.
class Plane {
 public:
  /// Throws InvalidItem for a NaN or infinite coordinate.
  Plane(std::span<const Point2> points, TestCounter& counter);

  /// For points that are known to be finite. O(1).
  static Plane of_finite(std::span<const Point2> points, TestCounter& counter) {
    Plane plane({}, counter);
    plane.points_ = points;
    return plane;
  }

  Index size() const { return static_cast<Index>(points_.size()); }
  Point2 operator[](Index point) const { return points_[point]; }
  std::span<const Point2> points() const { return points_; }
  TestCounter& counter() const { return *counter_; }

  /// 0, 1, …, size() − 1.
  std::vector<Index> indices() const;

  /// The sign of (b − a) × (d − c): positive when cd points to the left of ab. It compares two slopes,
  /// and the distances of c and d from the line ab.
  int cross(Point2 a, Point2 b, Point2 c, Point2 d) {
    counter_->count();
    return counter_->inexact_cross ? counter_->inexact_cross(a, b, c, d) : cross_sign(a, b, c, d);
  }
  int cross(Index a, Index b, Index c, Index d) {
    return cross(points_[a], points_[b], points_[c], points_[d]);
  }

  Turn turn(Point2 a, Point2 b, Point2 c) { return static_cast<Turn>(cross(a, b, a, c)); }
  Turn turn(Index a, Index b, Index c) { return turn(points_[a], points_[b], points_[c]); }

  /// The order by x, then y: −1, 0 or 1.
  int compare(Point2 a, Point2 b) {
    counter_->count();
    return hullscope::compare(a, b);
  }
  int compare(Index a, Index b) { return compare(points_[a], points_[b]); }

  /// The order by y, then x.
  int compare_upwards(Index a, Index b) {
    return compare(Point2{points_[a].y, points_[a].x}, Point2{points_[b].y, points_[b].x});
  }

  /// Compares the crossing of the lines ab and cd with a point, by x, then y. Parallel lines give 0.
  int compare_crossing(Index a, Index b, Index c, Index d, Index point);

  /// The order by x, then y, then index, which is strict and total.
  bool precedes(Index a, Index b) {
    const int order = compare(a, b);
    return order != 0 ? order < 0 : a < b;
  }

 private:
  std::span<const Point2> points_;
  TestCounter* counter_;
};

}  // namespace hullscope
