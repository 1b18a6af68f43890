#pragma once

#include <cstdint>

namespace hullscope {

/// The position of an item in the input, from 0.
using Index = std::uint32_t;

/// Stands for "no item". It is also the limit on the number of items.
inline constexpr Index no_index = UINT32_MAX;

struct Point2 {
  double x, y;
  friend bool operator==(const Point2&, const Point2&) = default;
};

struct Point3 {
  double x, y, z;
  friend bool operator==(const Point3&, const Point3&) = default;
};

/// A closed segment. Its ends may come in either order, and may be equal.
struct Segment {
  Point2 a, b;
  friend bool operator==(const Segment&, const Segment&) = default;
};

}  // namespace hullscope
