#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "hullscope/kernel/shapes.hpp"

namespace hullscope {

/// Counter-clockwise from outside.
using Triangle = std::array<Index, 3>;

/// The hull of points in space. Every algorithm returns the same one.
struct Hull3 {
  /// −1 for no points, 0 for one, 1 for collinear points, 2 for coplanar ones, and otherwise 3.
  int dimension = -1;
  /// Strict corners, ascending. Among equal points the lowest index stands for all.
  std::vector<Index> vertices;
  /// Maximal planar polygons of strict corners, counter-clockwise from outside, each starting at its
  /// lowest index, in lexicographic order. Flat input has two, back to back.
  std::vector<std::vector<Index>> facets;
  /// The exact volume, rounded to the nearest double; infinite if it is too large for one.
  double volume = 0;
  /// The sum of the facets' areas, so twice the polygon's for flat input. Its relative error is below
  /// 1e-15 unless it underflows; it is infinite if it is too large for a double.
  double area = 0;

  friend bool operator==(const Hull3&, const Hull3&) = default;
};

/// The hull with these facets, given in any order and from any corner, without its measures.
/// There must be at least two. Linear time.
Hull3 hull_of_facets(std::vector<std::vector<Index>> facets);

/// The same for a solid whose facets are all triangles, with corners below `points`.
Hull3 hull_of_triangles(std::span<const Triangle> triangles, Index points);

/// The hull of the segment ab, or of one point if a and b are the same index.
Hull3 hull_of_segment(Index a, Index b);

std::size_t edge_count(const Hull3& hull);

/// Completes a hull with its volume and area, which the named algorithms leave at 0.
Hull3 measured_hull(std::span<const Point3> points, Hull3 hull, unsigned threads = 1);

/// The hull by the fastest path, in O(n log n). Throws InvalidItem for a NaN or infinite coordinate.
/// A large input is shared among at most `threads` threads; 0 means one for each core.
Hull3 convex_hull(std::span<const Point3> points, unsigned threads = 1);

}  // namespace hullscope
