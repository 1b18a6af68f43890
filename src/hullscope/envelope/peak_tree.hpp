#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "hullscope/envelope/graphs.hpp"

namespace hullscope::envelopes {

struct PeakObserver {
  virtual ~PeakObserver() = default;
  /// Of these consecutive points, `extreme` reaches farthest towards the line.
  virtual void probed(std::span<const Point2> /*points*/, Point2 /*extreme*/, bool /*above*/) {}
};

/// Finds the first point above a line, among m points of increasing x, in O(log m) after O(m log m).
///
/// It is a balanced tree of upper hulls. Every hull edge in a subtree is the bridge of one of its nodes, and
/// each node keeps its subtree's bridges in order of slope. One binary search ranks the line's slope at the
/// root. That rank gives the ranks in both children, and the hull's extreme point, by table (fractional
/// cascading).
class PeakTree {
 public:
  PeakTree(Graphs& curves, std::vector<Point2> points);

  std::span<const Point2> points() const { return points_; }

  /// The first position from `start` on whose point is strictly above the line through `line`, which must
  /// point to the right.
  std::optional<std::size_t> first_above(const Segment& line, std::size_t start,
                                         PeakObserver& observer) const;

 private:
  struct Edge {
    Index from, to;
  };
  /// What holds in a node for a line than which a given number of its edges are steeper.
  struct Entry {
    Index left_rank, right_rank, extreme;
  };
  struct Node {
    Index low, high;
    std::size_t depth;

    Index middle() const { return low + (high - low) / 2; }
    Node left() const { return {low, middle(), depth + 1}; }
    Node right() const { return {middle(), high, depth + 1}; }
  };
  struct Subtree {
    std::vector<Index> hull;
    /// Steepest first.
    std::vector<Edge> edges;
  };

  Subtree build(Node node);
  Edge join_hulls(std::vector<Index>& left, std::span<const Index> right) const;
  Segment segment(Edge edge) const { return {points_[edge.from], points_[edge.to]}; }
  const Entry& entry(Node node, Index rank) const { return entries_[node.depth][node.low + rank]; }
  std::optional<std::size_t> descend(Node node, Index rank, const Segment& line, std::size_t start,
                                     PeakObserver& observer) const;

  Graphs* curves_;
  std::vector<Point2> points_;
  std::vector<Edge> edges_;
  /// By depth. A node of k points has k − 1 edges and so k ranks, which it keeps at its points' positions.
  std::vector<std::vector<Entry>> entries_;
};

}  // namespace hullscope::envelopes
