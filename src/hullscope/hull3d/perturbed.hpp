#pragma once

#include <vector>

#include "hullscope/kernel/space.hpp"

namespace hullscope {

/// Distinct points in lexicographic order, named by rank and put in general position by Edelsbrunner and
/// Mücke's simulation of simplicity. Each moves along +z, then +y, then +x by infinitesimals, each far
/// smaller than the last, and later points move more. So ranks are the order by x, and no predicate gives 0.
/// No coordinate changes: only ties are decided by it, each at the cost of one more test.
class PerturbedPoints {
 public:
  /// Sorts the points, and keeps the lowest index of each set of equal ones. O(n log n).
  PerturbedPoints(Space& space, std::vector<Index> points);

  Index size() const { return static_cast<Index>(sorted_.size()); }
  const std::vector<Index>& sorted() const { return sorted_; }

  /// For four different ranks: whether d is above the plane abc.
  bool above(Index a, Index b, Index c, Index d);
  /// For ranks a < b < c: whether a → b → c turns left in the projection to xy.
  bool turns_left(Index a, Index b, Index c);

 private:
  Space& space_;
  std::vector<Index> sorted_;
};

}  // namespace hullscope
