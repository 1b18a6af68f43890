#pragma once

#include <span>

#include "hullscope/objects/geometry/oval.hpp"

namespace hullscope::objects {

/// A part of the hull on one oval, over at most half a turn of unit normals, counter-clockwise.
struct Stretch {
  Index object;
  Oval oval;
  Point2 from, to;
};

struct Measures {
  double area, perimeter;
};

/// Measures the convex curve that runs along the stretches, with a segment from each to the next.
/// Sums are exact, so the area within points and polygons is correctly rounded.
Measures measure(std::span<const Stretch> stretches);

}  // namespace hullscope::objects
