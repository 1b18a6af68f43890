#pragma once

#include <cfloat>
#include <cmath>

#include "hullscope/kernel/shapes.hpp"

// Exact for all finite doubles. These are uncounted; algorithms reach them through Plane and Space.
namespace hullscope {

enum class Turn { right = -1, straight = 0, left = 1 };

/// The sign of a − b.
inline int compare(double a, double b) { return (a > b) - (a < b); }

/// Lexicographic order: −1, 0 or 1.
inline int compare(Point2 a, Point2 b) { return a.x != b.x ? compare(a.x, b.x) : compare(a.y, b.y); }
inline int compare(const Point3& a, const Point3& b) {
  return a.x != b.x ? compare(a.x, b.x) : compare(Point2{a.y, a.z}, Point2{b.y, b.z});
}

/// Twice the signed area of the triangle abc, in any number type.
template <class N>
N area_determinant(Point2 a, Point2 b, Point2 c) {
  return (N(b.x) - N(a.x)) * (N(c.y) - N(a.y)) - (N(b.y) - N(a.y)) * (N(c.x) - N(a.x));
}

/// Six times the signed volume of the tetrahedron abcd, in any number type.
template <class N>
N volume_determinant(const Point3& a, const Point3& b, const Point3& c, const Point3& d) {
  const N ux = N(b.x) - N(a.x), uy = N(b.y) - N(a.y), uz = N(b.z) - N(a.z);
  const N vx = N(c.x) - N(a.x), vy = N(c.y) - N(a.y), vz = N(c.z) - N(a.z);
  return (uy * vz - uz * vy) * (N(d.x) - N(a.x)) + (uz * vx - ux * vz) * (N(d.y) - N(a.y)) +
         (ux * vy - uy * vx) * (N(d.z) - N(a.z));
}

/// The sign of (b − a) × (d − c), without the first filter: for cases that are nearly ties.
int staged_cross_sign(Point2 a, Point2 b, Point2 c, Point2 d);

/// The sign of (b − a) × (d − c): positive when cd points to the left of ab.
inline int cross_sign(Point2 a, Point2 b, Point2 c, Point2 d) {
  const double plus = (b.x - a.x) * (d.y - c.y);
  const double minus = (b.y - a.y) * (d.x - c.x);
  // Each product carries three roundings of ε/2. DBL_MIN covers underflow; overflow fails the comparison.
  const double error = 2 * DBL_EPSILON * (std::abs(plus) + std::abs(minus)) + DBL_MIN;
  if (std::abs(plus - minus) > error) return compare(plus, minus);
  return staged_cross_sign(a, b, c, d);
}

/// Which way the path a → b → c turns. It is straight when two of the points are equal.
inline Turn orientation(Point2 a, Point2 b, Point2 c) { return static_cast<Turn>(cross_sign(a, b, a, c)); }

/// 1 if d is on the side from which abc appears counter-clockwise, −1 on the other, 0 if coplanar.
int orientation(const Point3& a, const Point3& b, const Point3& c, const Point3& d);

}  // namespace hullscope
