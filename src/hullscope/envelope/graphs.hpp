#pragma once

#include <vector>

#include "hullscope/envelope/curves.hpp"

namespace hullscope::envelopes {

/// Throws InvalidItem for NaN, an infinite coordinate, a vertical whole line or a parabola's empty interval.
void require_valid(Index item, const Graph& graph);

/// Segments, whole lines and parabolas, freely mixed. Exact for all finite doubles, although parabolas
/// cross at irrational x.
class Graphs final : public Curves {
 public:
  /// Throws as `require_valid` does.
  Graphs(std::vector<Graph> graphs, Side side, TestCounter& counter);

  /// The points of segments and lines are ordered by x, then y.
  const Graph& operator[](Index item) const { return graphs_[item]; }

  /// Correctly rounded.
  double height(Index item, double x) const override;

  /// One test: 1 if the direction of `other` turns up from that of `base`, −1 if down, and 0 if they are
  /// parallel. "Up" is towards the envelope's side.
  int rise(const Segment& base, const Segment& other);

  /// Throws InvalidItem unless every item is a segment.
  void require_segments() const;

 private:
  Difference difference(Index a, Index b) const override;
  int compare_crossing(const Abscissa& a, const Abscissa& b) const override;
  double rounded_crossing(const Abscissa& x) const override;
  int compare_height(Index item, Point2 point) const override;

  std::vector<Graph> graphs_;
};

}  // namespace hullscope::envelopes
