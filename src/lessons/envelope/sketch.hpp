#pragma once

#include <array>
#include <vector>

#include "hullscope/envelope/envelope.hpp"
#include "io/input.hpp"
#include "scene/story.hpp"

namespace hullscope::envelopes {

/// A point of a graph, near enough for a picture.
Spot spot_on(const Graph& graph, double x);

/// The places by which an item is dragged: the two points of a segment or line; the ends and middle of an
/// arc; the vertex of a whole parabola, and its point level with the focus.
std::vector<Spot> graph_handles(Item item);

/// Places that a view of the input must hold.
std::vector<Spot> graph_extent(const Input& input);

/// Turns items and their parts into marks, tagged with the item. The input must outlive it.
class Sketch {
 public:
  explicit Sketch(const Input& input);

  Drawing item(Index index) const;
  Drawing piece(const Piece& piece, Style style) const;
  /// Adds the piece's cell, and its owner's name, to the strip.
  std::array<MarkId, 2> list_owner(const Piece& piece, Story& story) const;
  Spot spot(Index index, double x) const;

 private:
  /// Endless curves are drawn to some way past the input.
  double within_reach(double x) const;
  std::vector<double> sample_places(const Parabola& parabola) const;

  const Input& input_;
  double centre_, half_width_;
};

/// Gives the strip of owners its room.
void use_owner_strip(Story& story);

}  // namespace hullscope::envelopes
