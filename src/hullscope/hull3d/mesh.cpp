#include "hullscope/hull3d/mesh.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

namespace hullscope {
namespace {

// A sliver is a triangle with collinear corners.
enum class Tile : std::uint8_t { absent, proper, sliver, crossed_sliver };

// For edges of proper triangles that run along one line in opposite directions. Coplanar triangles on
// the same side of it are the two faces of flat input.
bool in_one_facet(Space& space, const Mesh& mesh, Index edge, Index opposite) {
  const Index a = mesh.tail(edge), b = mesh.head(edge), c = mesh.apex(edge), d = mesh.apex(opposite);
  return space.side(a, b, c, d) == 0 && space.turn(a, b, c) != space.turn(a, b, d);
}

// The edges of proper triangles around a connected patch of slivers, all of which lie on one line.
std::vector<Index> edges_around_slivers(const Mesh& mesh, Index first, std::vector<Tile>& tiles) {
  std::vector<Index> border;
  tiles[first] = Tile::crossed_sliver;
  for (std::vector<Index> pending{first}; !pending.empty();) {
    const Index sliver = pending.back();
    pending.pop_back();
    for (Index edge = 3 * sliver; edge < 3 * sliver + 3; ++edge) {
      const Index beyond = mesh.twin(edge) / 3;
      if (tiles[beyond] == Tile::proper) border.push_back(mesh.twin(edge));
      if (tiles[beyond] != Tile::sliver) continue;
      tiles[beyond] = Tile::crossed_sliver;
      pending.push_back(beyond);
    }
  }
  return border;
}

// Marks the edges of proper triangles that lie on the rim of their facet.
std::vector<bool> facet_rims(Space& space, const Mesh& mesh) {
  std::vector<Tile> tiles(mesh.slots(), Tile::absent);
  for (Index t = 0; t < mesh.slots(); ++t) {
    if (mesh.holds(t))
      tiles[t] = space.collinear(mesh[t][0], mesh[t][1], mesh[t][2]) ? Tile::sliver : Tile::proper;
  }
  std::vector<bool> rims(3 * tiles.size());
  for (Index edge = 0; edge < rims.size(); ++edge) {
    const Index twin = mesh.twin(edge);
    if (tiles[edge / 3] != Tile::proper) continue;
    if (tiles[twin / 3] == Tile::proper && edge < twin) {
      rims[edge] = rims[twin] = !in_one_facet(space, mesh, edge, twin);
    } else if (tiles[twin / 3] == Tile::sliver) {
      const std::vector<Index> border = edges_around_slivers(mesh, twin / 3, tiles);
      const int direction = space.compare(mesh.tail(edge), mesh.head(edge));
      const Index opposite = *std::find_if(border.begin(), border.end(), [&](Index other) {
        return space.compare(mesh.tail(other), mesh.head(other)) != direction;
      });
      const bool is_rim = !in_one_facet(space, mesh, edge, opposite);
      for (const Index other : border) rims[other] = is_rim;
    }
  }
  return rims;
}

std::vector<Index> strict_corners(Space& space, const std::vector<Index>& rim) {
  if (rim.size() == 3) return rim;
  std::vector<Index> corners;
  for (std::size_t i = 0; i < rim.size(); ++i) {
    const Index middle = rim[(i + 1) % rim.size()];
    if (!space.collinear(rim[i], middle, rim[(i + 2) % rim.size()])) corners.push_back(middle);
  }
  return corners;
}

}  // namespace

Index Mesh::add(const Triangle& corners) {
  if (free_.empty()) {
    free_.push_back(slots());
    tails_.resize(checked_size(tails_.size() + 3));
    twins_.resize(tails_.size());
  }
  const Index triangle = free_.back();
  free_.pop_back();
  std::copy(corners.begin(), corners.end(), &tails_[3 * triangle]);
  return triangle;
}

void Mesh::remove(Index triangle) {
  tails_[3 * triangle] = no_index;
  free_.push_back(triangle);
}

std::optional<Hull3> hull_of_mesh(Space& space, const Mesh& mesh) {
  const std::vector<bool> rims = facet_rims(space, mesh);
  std::vector<bool> traced(rims.size());
  std::vector<std::vector<Index>> facets;
  std::vector<Index> rim;
  for (Index start = 0; start < rims.size(); ++start) {
    if (!rims[start] || traced[start]) continue;
    rim.clear();
    for (Index edge = start; !traced[edge];) {
      traced[edge] = true;
      rim.push_back(mesh.tail(edge));
      edge = Mesh::next(edge);
      while (!rims[edge]) edge = Mesh::next(mesh.twin(edge));
    }
    facets.push_back(strict_corners(space, rim));
  }
  if (facets.empty()) return std::nullopt;
  return hull_of_facets(std::move(facets));
}

}  // namespace hullscope
