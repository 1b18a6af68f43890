#pragma once

#include <optional>
#include <vector>

#include "hullscope/hull2d/hull_queries.hpp"

namespace hullscope {

/// The exact hull of a set of points that changes. Updates take O(log² n) tests and queries O(log n), at
/// worst. Points are named by the ids that `insert` returns. Equal points are allowed, and the lowest id
/// among them stands for all. It is a value: copies are independent, and const calls are safe from several
/// threads.
class DynamicHull {
 public:
  /// Returns the point's id. Ids count up from 0, but those of erased points are used again.
  /// Throws InvalidItem for a NaN or infinite coordinate.
  Index insert(Point2 point);
  /// Throws std::out_of_range unless `holds(id)`.
  void erase(Index id);

  bool holds(Index id) const { return id < held_.size() && held_[id]; }
  /// Throws std::out_of_range unless `holds(id)`.
  Point2 point(Index id) const;
  Index size() const { return static_cast<Index>(points_.size() - free_ids_.size()); }

  /// The ids of the corners, ordered as in Hull2. O(h log n).
  std::vector<Index> vertices() const;

  // The queries throw std::invalid_argument for a NaN or infinite coordinate.

  /// A hull that is a point or a segment is all boundary.
  HullLocation locate(Point2 point) const;
  bool contains(Point2 point) const { return locate(point) != HullLocation::outside; }
  /// The corner farthest in a direction; of two, the smaller by (x, y). None if the set is empty.
  /// Throws std::invalid_argument for the direction (0, 0).
  std::optional<Index> extreme(Point2 direction) const;
  /// Where a tangent runs along an edge, the farther corner. None if the set is empty or contains the point.
  std::optional<HullTangents> tangents(Point2 point) const;
  /// Where the whole line through two points, directed from the first to the second, meets the hull.
  /// None if it misses. Throws std::invalid_argument if the points are equal.
  std::optional<LineCrossing> crossing(Point2 from, Point2 to) const;

 private:
  template <class Query>
  auto ask(Query query) const;
  void require_held(Index id) const;

  std::vector<Point2> points_;
  std::vector<bool> held_;
  std::vector<Index> free_ids_;
  HullTree tree_;
};

}  // namespace hullscope
