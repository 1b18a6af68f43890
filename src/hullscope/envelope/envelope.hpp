#pragma once

#include <limits>
#include <span>
#include <variant>
#include <vector>

#include "hullscope/kernel/shapes.hpp"

namespace hullscope {

enum class Side { upper, lower };

/// The line through two points, which must differ in x.
struct WholeLine {
  Point2 a, b;
};

/// y = ax² + bx + c for x from `from` to `to`, which must be greater. `a` may be 0.
struct Parabola {
  double a, b, c;
  double from = -std::numeric_limits<double>::infinity();
  double to = std::numeric_limits<double>::infinity();
};

/// An item of any built-in kind.
using Graph = std::variant<Segment, WholeLine, Parabola>;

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

/// Exact for all finite coordinates. They throw InvalidItem for any other item.
Envelope upper_envelope(std::span<const Segment> segments);
Envelope lower_envelope(std::span<const Segment> segments);
Envelope upper_envelope(std::span<const Graph> graphs);
Envelope lower_envelope(std::span<const Graph> graphs);

}  // namespace hullscope
