#pragma once

#include <optional>
#include <vector>

#include "hullscope/hull2d/hull_tree.hpp"

namespace hullscope {

enum class HullLocation { inside, boundary, outside };

/// The corners that would be a point's neighbours if it were added to the hull.
struct HullTangents {
  Index right;  ///< The hull is on or to the left of the ray to this corner.
  Index left;   ///< The hull is on or to the right of the ray to this corner.
  friend bool operator==(const HullTangents&, const HullTangents&) = default;
};

/// The inside of the counter-clockwise edge from → to, or the corner `from` if the two are the same.
struct BoundaryPart {
  Index from, to;
  friend bool operator==(const BoundaryPart&, const BoundaryPart&) = default;
};

/// Where a directed line first and last touches a hull.
struct LineCrossing {
  BoundaryPart enters, leaves;
  friend bool operator==(const LineCrossing&, const LineCrossing&) = default;
};

/// Reads the hull of a tree, or of one of its subtrees, which must not be stale. DynamicHull states what
/// each query returns. It refers to the plane and the tree, which must outlive it and stay unchanged.
class HullQueries {
 public:
  HullQueries(Plane& plane, const HullTree& tree) : HullQueries(plane, tree, tree.root()) {}
  HullQueries(Plane& plane, const HullTree& tree, HullNodeId top) : plane_(plane), tree_(tree), top_(top) {}

  /// From left to right. O(h log n).
  std::vector<Index> corners(Chain chain) const;
  /// Ordered as in Hull2. O(h log n).
  std::vector<Index> vertices() const;

  // O(log n) each.
  HullLocation locate(Point2 point) const;
  std::optional<Index> extreme(Point2 direction) const;
  std::optional<HullTangents> tangents(Point2 point) const;
  std::optional<LineCrossing> crossing(Point2 from, Point2 to) const;

 private:
  /// A corner with its neighbours on a chain, which are no_index past the chain's ends.
  struct Stop {
    Index previous, corner, next;
  };

  template <class Passes>
  Stop search(Chain chain, Passes passes) const;
  HullNodeId skip_hidden(HullNodeId node, Chain chain, ChainEdge range) const;
  void collect(HullNodeId node, Chain chain, ChainEdge range, std::vector<Index>& corners) const;
  Index first_point() const;
  int side_of_chain(Chain chain, Point2 point) const;
  Index tangent_before(Chain chain, Point2 point) const;
  Index tangent_after(Chain chain, Point2 point) const;
  std::optional<BoundaryPart> crossing_end(Point2 from, Point2 to, bool left_end) const;

  Plane& plane_;
  const HullTree& tree_;
  HullNodeId top_;
};

}  // namespace hullscope
