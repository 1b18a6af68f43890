#pragma once

#include <span>
#include <variant>
#include <vector>

#include "hullscope/kernel/shapes.hpp"

namespace hullscope {

/// A radius of 0 makes a point.
struct Disk {
  Point2 centre;
  double radius;
};

/// The points centre + s·u + t·v with s² + t² ≤ 1. The semi-axes u and v need not be perpendicular.
/// If they are parallel, it is a segment, whose ends are rounded to doubles.
struct Ellipse {
  Point2 centre, u, v;
};

/// The hull of one or more vertices, in any order.
struct ConvexPolygon {
  std::vector<Point2> vertices;
};

using ConvexObject = std::variant<Disk, Ellipse, ConvexPolygon>;

/// The directions of the outward normal in which one object reaches farthest, as angles in radians from the
/// x axis: −π ≤ from < π and from < to ≤ from + 2π. Where objects coincide, the lowest index owns the arc.
struct Arc {
  Index index;
  double from, to;
  friend bool operator==(const Arc&, const Arc&) = default;
};

/// The hull of convex objects in the plane. A bitangent segment joins each arc to the next.
struct ObjectHull {
  /// Maximal and of positive width, counter-clockwise, starting with the one that holds the direction
  /// just past (−1, 0).
  std::vector<Arc> arcs;
  /// Infinite if too large for a double. The perimeter of a flat hull is twice its length.
  double area = 0, perimeter = 0;

  friend bool operator==(const ObjectHull&, const ObjectHull&) = default;
};

/// The hull by the fastest path, in O(n log n) for disks.
/// Throws InvalidItem for a NaN or infinite value, a negative radius, or a polygon without vertices.
ObjectHull convex_hull(std::span<const ConvexObject> objects);

}  // namespace hullscope
