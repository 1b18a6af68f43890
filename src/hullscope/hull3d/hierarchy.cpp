#include "hullscope/hull3d/hierarchy.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>
#include <unordered_map>
#include <utility>

#include "hullscope/hull3d/mesh.hpp"

namespace hullscope {

// Takes a triangulation of the hull apart. Its vertices are positions in the hull's list.
class Hierarchy::Builder {
 public:
  Builder(Space& space, const Hull3& hull, Hierarchy& result)
      : space_(space), names_(hull.vertices), result_(result) {
    triangulate(hull);
    result_.versions_.push_back({0, no_index});
  }

  void run() {
    // One tetrahedron stays to the end, so that no level is flat.
    const std::array<Index, 4> core = solid_core();
    std::vector<Index> remaining;
    for (Index vertex = 0; vertex < names_.size(); ++vertex) {
      if (std::find(core.begin(), core.end(), vertex) == core.end()) remaining.push_back(vertex);
    }
    blocked_at_.assign(names_.size(), 0);
    for (; !remaining.empty(); ++result_.levels_) {
      std::size_t kept = 0;
      for (const Index vertex : remaining) {
        if (blocked_at_[vertex] == result_.levels_ || !gather_ring(vertex)) {
          remaining[kept++] = vertex;
        } else {
          record_star(vertex);
          remove_star();
        }
      }
      remaining.resize(kept);
    }
    for (const Index vertex : core) {
      gather_ring(vertex);
      record_star(vertex);
    }
  }

 private:
  // The mean degree is below 6, so a constant fraction of the vertices are at most this and independent.
  static constexpr std::size_t largest_degree = 8;

  void triangulate(const Hull3& hull) {
    std::unordered_map<Index, Index> positions(names_.size());
    for (Index vertex = 0; vertex < names_.size(); ++vertex) positions.emplace(names_[vertex], vertex);
    for (const std::vector<Index>& facet : hull.facets) {
      for (std::size_t i = 2; i < facet.size(); ++i) {
        mesh_.add({positions.at(facet[0]), positions.at(facet[i - 1]), positions.at(facet[i])});
      }
    }
    versions_.assign(3 * mesh_.slots(), 0);
    leaving_.assign(names_.size(), no_index);
    std::vector<Index> also_leaving(versions_.size());
    for (Index edge = 0; edge < versions_.size(); ++edge)
      also_leaving[edge] = std::exchange(leaving_[mesh_.tail(edge)], edge);
    std::vector<Index> edge_to(names_.size());
    for (const Index first : leaving_) {
      for (Index edge = first; edge != no_index; edge = also_leaving[edge]) edge_to[mesh_.head(edge)] = edge;
      for (Index edge = first; edge != no_index; edge = also_leaving[edge]) {
        mesh_.join(Mesh::previous(edge), edge_to[mesh_.apex(edge)]);
      }
    }
  }

  // A facet's first edge is an edge of the hull, so the triangles on its two sides are not coplanar.
  std::array<Index, 4> solid_core() const {
    return {mesh_.tail(0), mesh_.head(0), mesh_.apex(0), mesh_.apex(mesh_.twin(0))};
  }

  // Lists the vertex's edges counter-clockwise, unless there are too many.
  bool gather_ring(Index vertex) {
    ring_.clear();
    for (Index edge = leaving_[vertex]; ring_.empty() || edge != leaving_[vertex];
         edge = mesh_.twin(Mesh::previous(edge))) {
      if (ring_.size() == largest_degree) return false;
      ring_.push_back({edge, mesh_.head(edge), mesh_.twin(Mesh::next(edge))});
    }
    return true;
  }

  void record_star(Index vertex) {
    result_.stars_.push_back({names_[vertex], static_cast<Index>(result_.spokes_.size()),
                              static_cast<std::uint8_t>(ring_.size()),
                              static_cast<std::uint8_t>(result_.levels_ - 1)});
    for (const RingEdge& spoke : ring_)
      result_.spokes_.push_back({names_[spoke.neighbour], versions_[spoke.edge]});
  }

  void remove_star() {
    for (const RingEdge& spoke : ring_) {
      mesh_.remove(spoke.edge / 3);
      blocked_at_[spoke.neighbour] = result_.levels_;
      leaving_[mesh_.tail(spoke.outer)] = spoke.outer;
    }
    join_anew(fill_hole(0, ring_.size() - 1), ring_.back().outer);
  }

  // Covers the hole between the neighbours i to j with the hull's new triangles, by wrapping.
  // Returns the edge from neighbour j to neighbour i that remains to be joined.
  Index fill_hole(std::size_t i, std::size_t j) {
    if (j == i + 1) return ring_[i].outer;
    const auto name = [&](std::size_t position) { return names_[ring_[position].neighbour]; };
    std::size_t k = i + 1;
    for (std::size_t other = k + 1; other < j; ++other) {
      if (space_.side(name(i), name(k), name(j), name(other)) > 0) k = other;
    }
    const Index first = 3 * mesh_.add({ring_[i].neighbour, ring_[k].neighbour, ring_[j].neighbour});
    join_anew(first, fill_hole(i, k));
    join_anew(first + 1, fill_hole(k, j));
    versions_[first + 2] = no_index;
    return first + 2;
  }

  void join_anew(Index edge, Index other) {
    mesh_.join(edge, other);
    result_.versions_.push_back({static_cast<Index>(result_.stars_.size()), versions_[other]});
    versions_[edge] = versions_[other] = static_cast<Index>(result_.versions_.size() - 1);
  }

  struct RingEdge {
    Index edge, neighbour;
    Index outer;  // from the next neighbour to this one, outside the hole
  };

  Space& space_;
  const std::vector<Index>& names_;
  Hierarchy& result_;
  Mesh mesh_;
  std::vector<Index> versions_, leaving_;
  std::vector<int> blocked_at_;
  std::vector<RingEdge> ring_;
};

Hierarchy::Hierarchy(Space& space, const Hull3& hull) {
  if (hull.vertices.empty()) throw std::invalid_argument("an empty hull has no hierarchy");
  if (hull.dimension == 3) {
    Builder(space, hull, *this).run();
    return;
  }
  polygon_ = hull.dimension == 2 ? hull.facets[0] : hull.vertices;
  while ((polygon_.size() - 1) >> (levels_ - 1) >= 4) ++levels_;
}

std::vector<Index> Hierarchy::vertices(int level) const {
  std::vector<Index> found;
  for (std::size_t i = 0; i < polygon_.size(); i += std::size_t{1} << level) found.push_back(polygon_[i]);
  for (const Star& star : stars_) {
    if (star.level >= level) found.push_back(star.vertex);
  }
  return found;
}

}  // namespace hullscope
