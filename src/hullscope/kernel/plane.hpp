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

  Index size() const { return static_cast<Index>(points_.size()); }
  Point2 operator[](Index point) const { return points_[point]; }
  std::span<const Point2> points() const { return points_; }
  TestCounter& counter() const { return *counter_; }

  /// 0, 1, …, size() − 1.
  std::vector<Index> indices() const;

  Turn turn(Index a, Index b, Index c) {
    counter_->count();
    return orientation(points_[a], points_[b], points_[c]);
  }

  /// The order by x, then y: −1, 0 or 1.
  int compare(Index a, Index b) {
    counter_->count();
    return hullscope::compare(points_[a], points_[b]);
  }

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
