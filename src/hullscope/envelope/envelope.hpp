#pragma once

#include <vector>

#include "hullscope/kernel/shapes.hpp"

namespace hullscope {

enum class Side { upper, lower };

/// An x interval over which one item is the envelope. The ends are exact values rounded to doubles.
struct Piece {
  Index index;
  double from, to;
  friend bool operator==(const Piece&, const Piece&) = default;
};

/// An upper or lower envelope. Every algorithm returns the same one.
struct Envelope {
  /// Maximal pieces of positive exact width, left to right, with gaps left out.
  /// Where items overlap along one curve, the lowest index wins.
  std::vector<Piece> pieces;
  /// The vertical and zero-length segments that reach strictly past all other kinds of item at their x,
  /// left to right. At one x only the farthest is listed, and among equals the lowest index.
  std::vector<Index> spikes;

  friend bool operator==(const Envelope&, const Envelope&) = default;
};

}  // namespace hullscope
