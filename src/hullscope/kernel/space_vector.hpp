#pragma once

#include "hullscope/kernel/shapes.hpp"

namespace hullscope {

/// A vector in space, in any number type.
template <class N>
struct Vector3 {
  N x, y, z;

  static Vector3 to(const Point3& point) { return {N(point.x), N(point.y), N(point.z)}; }
  static Vector3 between(const Point3& from, const Point3& end) { return to(end) - to(from); }

  Vector3 operator+(const Vector3& b) const { return {x + b.x, y + b.y, z + b.z}; }
  Vector3 operator-(const Vector3& b) const { return {x - b.x, y - b.y, z - b.z}; }
  Vector3 operator*(const N& factor) const { return {x * factor, y * factor, z * factor}; }
  N dot(const Vector3& b) const { return x * b.x + y * b.y + z * b.z; }
  Vector3 cross(const Vector3& b) const { return {y * b.z - z * b.y, z * b.x - x * b.z, x * b.y - y * b.x}; }
};

/// Points to the side from which abc appears counter-clockwise. Its length is twice the triangle's area.
template <class N>
Vector3<N> normal_of(const Point3& a, const Point3& b, const Point3& c) {
  return Vector3<N>::between(a, b).cross(Vector3<N>::between(a, c));
}

}  // namespace hullscope
