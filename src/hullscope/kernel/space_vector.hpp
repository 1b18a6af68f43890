#pragma once

#include <cfloat>
#include <cmath>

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
inline Vector3<N> normal_of(const Point3& a, const Point3& b, const Point3& c) {
  return Vector3<N>::between(a, b).cross(Vector3<N>::between(a, c));
}

inline Vector3<double> absolute(const Vector3<double>& v) {
  return {std::abs(v.x), std::abs(v.y), std::abs(v.z)};
}

/// u × v with every product taken as positive, and a floor that covers underflow.
inline Vector3<double> cross_bulk(const Vector3<double>& u, const Vector3<double>& v) {
  const auto size = [](double plus, double minus) { return std::abs(plus) + std::abs(minus) + 0x1p-500; };
  return {size(u.y * v.z, u.z * v.y), size(u.z * v.x, u.x * v.z), size(u.x * v.y, u.y * v.x)};
}

/// Strictly bounds the error of u.cross(v).dot(w), where the three are rounded differences of points.
/// Each term carries eight roundings of ε/2. If the product can overflow, the bound is NaN or infinite.
inline double triple_error(const Vector3<double>& u, const Vector3<double>& v, const Vector3<double>& w) {
  return 5 * DBL_EPSILON * cross_bulk(u, v).dot(absolute(w)) + DBL_MIN;
}

}  // namespace hullscope
