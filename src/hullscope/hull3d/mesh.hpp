#pragma once

#include <optional>
#include <vector>

#include "hullscope/hull3d/hull3.hpp"
#include "hullscope/kernel/space.hpp"

namespace hullscope {

/// A closed surface of triangles in flat arrays. Triangle t has the directed edges 3t, 3t + 1 and 3t + 2.
/// Removed triangles leave slots that later ones take.
class Mesh {
 public:
  static Index next(Index edge) { return edge % 3 == 2 ? edge - 2 : edge + 1; }
  static Index previous(Index edge) { return edge % 3 == 0 ? edge + 2 : edge - 1; }

  Index slots() const { return static_cast<Index>(tails_.size() / 3); }
  bool holds(Index triangle) const { return tails_[3 * triangle] != no_index; }
  Triangle operator[](Index t) const { return {tails_[3 * t], tails_[3 * t + 1], tails_[3 * t + 2]}; }

  Index tail(Index edge) const { return tails_[edge]; }
  Index head(Index edge) const { return tails_[next(edge)]; }
  /// The third corner of the edge's triangle.
  Index apex(Index edge) const { return tails_[previous(edge)]; }
  /// The same edge in the other direction, in the neighbouring triangle.
  Index twin(Index edge) const { return twins_[edge]; }

  /// The caller joins its three edges.
  Index add(const Triangle& corners);
  void remove(Index triangle);
  void join(Index edge, Index other) {
    twins_[edge] = other;
    twins_[other] = edge;
  }

 private:
  std::vector<Index> tails_, twins_, free_;
};

/// The hull whose boundary the mesh covers, in linear time: coplanar triangles merge, and points that are
/// no strict corners go. Its corners must be distinct points, but a triangle's may be collinear.
/// There is no result if every triangle's are.
std::optional<Hull3> hull_of_mesh(Space& space, const Mesh& mesh);

}  // namespace hullscope
