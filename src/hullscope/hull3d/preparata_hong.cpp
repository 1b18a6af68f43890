#include "hullscope/hull3d/preparata_hong.hpp"

#include <cstdint>
#include <utility>

#include "hullscope/hull3d/perturbed.hpp"

namespace hullscope {
namespace {

// Vertices are ranks. The directed edges 2k and 2k + 1 are each other's reverse, and each is linked into
// the face on its left. That also describes a lone edge, whose one face has two sides.
class BandMerger {
 public:
  BandMerger(PerturbedPoints& points, BandObserver& observer)
      : points_(points), observer_(observer), vertices_(points.size()) {}

  /// Builds the hull of the ranks in [begin, end).
  void build(Index begin, Index end) {
    if (end - begin < 2) return;
    const Index middle = begin + (end - begin + 1) / 2;
    const std::span<const Index> sorted = points_.sorted();
    observer_.divided(sorted.subspan(begin, middle - begin), sorted.subspan(middle, end - middle));
    build(begin, middle);
    build(middle, end);
    const auto [a, b] = lower_bridge(middle - 1, middle);
    observer_.bridged(name(a), name(b));
    wrap_band(a, b);
    bury_covered_faces(a, b);
    sew_band(a, b);
    observer_.merged();
  }

  Mesh mesh() const {
    Mesh mesh;
    std::vector<Index> copies(edges_.size(), no_index);
    for (Index edge = 0; edge < edges_.size() && points_.size() > 2; ++edge) {
      if (edges_[edge].state == State::free) continue;
      if (copies[edge] == no_index) {
        const Index first = 3 * mesh.add(face_of(edge));
        copies[edge] = first;
        copies[edges_[edge].after] = first + 1;
        copies[edges_[edge].before] = first + 2;
      }
      if (edge % 2 == 1) mesh.join(copies[edge], copies[edge - 1]);
    }
    return mesh;
  }

 private:
  enum class State : std::uint8_t { live, on_rim, buried_on_rim, free };
  enum class Half : std::uint8_t { left, right };
  struct Edge {
    Index head, after, before;
    State state;
  };
  struct Vertex {
    Index edge = no_index;                            // any that leaves it
    Index previous = no_index, following = no_index;  // along the lower hull of the projection to xy
  };
  /// A triangle of the band, by the edge that it takes from one of the halves.
  struct Stitch {
    Half half;
    Index edge;
  };

  Index name(Index vertex) const { return points_.sorted()[vertex]; }
  Index head(Index edge) const { return edges_[edge].head; }
  Index tail(Index edge) const { return edges_[edge ^ 1].head; }
  Triangle face_of(Index edge) const {
    return {name(tail(edge)), name(head(edge)), name(head(edges_[edge].after))};
  }

  // The next edge from the same vertex, the way that the band advances over that half's hidden side.
  Index rotated(Index edge, Half half) const {
    return half == Half::left ? edges_[edge].before ^ 1 : edges_[edge ^ 1].after;
  }

  std::pair<Index, Index> lower_bridge(Index a, Index b) {
    while (true) {
      const Index outer_a = vertices_[a].previous, outer_b = vertices_[b].following;
      if (outer_b != no_index && !points_.turns_left(a, b, outer_b)) {
        b = outer_b;
      } else if (outer_a != no_index && !points_.turns_left(outer_a, a, b)) {
        a = outer_a;
      } else {
        vertices_[a].following = b;
        vertices_[b].previous = a;
        return {a, b};
      }
    }
  }

  // The edge, of all that leave the same vertex, whose head the plane about ab meets first.
  Index best_of_ring(Index a, Index b, Index first, Half half) {
    if (first == no_index) return no_index;
    Index best = first;
    for (Index edge = rotated(first, half); edge != first; edge = rotated(edge, half)) {
      if (points_.above(a, b, head(best), head(edge))) best = edge;
    }
    return best;
  }

  // The same from an earlier best. It only ever turns forwards, over edges that the band will hide,
  // which makes the whole merge linear.
  Index advanced(Index a, Index b, Index best, Half half) {
    if (best == no_index) return no_index;
    for (Index next; (next = rotated(best, half)) != best && points_.above(a, b, head(best), head(next));)
      best = next;
    return best;
  }

  void wrap_band(Index first_a, Index first_b) {
    band_.clear();
    Index a = first_a, b = first_b;
    Index from_a = best_of_ring(a, b, vertices_[a].edge, Half::left);
    Index from_b = best_of_ring(a, b, vertices_[b].edge, Half::right);
    const auto candidate = [&](Index edge) { return edge == no_index ? no_index : name(head(edge)); };
    while (from_a != no_index || from_b != no_index) {
      const bool left_wins =
          from_b == no_index || (from_a != no_index && points_.above(a, b, head(from_b), head(from_a)));
      observer_.band_turned(
          {name(a), name(b), candidate(from_a), candidate(from_b), candidate(left_wins ? from_a : from_b)});
      if (left_wins) {
        a = head(from_a);
        from_a ^= 1;
        band_.push_back({Half::left, from_a});
      } else {
        band_.push_back({Half::right, from_b});
        b = head(from_b);
        from_b ^= 1;
      }
      if (a == first_a && b == first_b) return;
      from_a = advanced(a, b, from_a, Half::left);
      from_b = advanced(a, b, from_b, Half::right);
    }
  }

  // Floods the faces inside the band's two rims. A rim that is a single vertex has its whole half inside.
  void bury_covered_faces(Index a, Index b) {
    bool has_rim[2] = {false, false};
    for (const Stitch stitch : band_) {
      edges_[stitch.edge].state = State::on_rim;
      pending_.push_back(stitch.edge);
      has_rim[stitch.half == Half::right] = true;
    }
    if (!has_rim[0] && vertices_[a].edge != no_index) pending_.push_back(vertices_[a].edge);
    if (!has_rim[1] && vertices_[b].edge != no_index) pending_.push_back(vertices_[b].edge);
    const auto is_buried = [&](Index edge) { return edges_[edge].state >= State::buried_on_rim; };
    while (!pending_.empty()) {
      const Index first = pending_.back();
      pending_.pop_back();
      if (is_buried(first)) continue;
      if (edges_[first].after != (first ^ 1)) observer_.buried(face_of(first));
      for (Index edge = first; !is_buried(edge); edge = edges_[edge].after) {
        const bool on_rim = edges_[edge].state == State::on_rim;
        edges_[edge].state = on_rim ? State::buried_on_rim : State::free;
        if (on_rim) continue;
        pending_.push_back(edge ^ 1);
        if (edge % 2 == 0) free_.push_back(edge);
      }
    }
  }

  Index add_edge(Index from, Index to) {
    if (free_.empty()) {
      free_.push_back(static_cast<Index>(edges_.size()));
      edges_.resize(checked_size(edges_.size() + 2));
    }
    const Index edge = free_.back();
    free_.pop_back();
    edges_[edge] = {to, edge + 1, edge + 1, State::live};
    edges_[edge + 1] = {from, edge, edge, State::live};
    vertices_[from].edge = edge;
    vertices_[to].edge = edge + 1;
    return edge;
  }

  void make_face(Index first, Index second, Index third) {
    edges_[first] = {head(first), second, third, State::live};
    edges_[second] = {head(second), third, first, State::live};
    edges_[third] = {head(third), first, second, State::live};
  }

  void sew_band(Index a, Index b) {
    const Index bridge = add_edge(a, b);
    Index rung = bridge;
    for (const Stitch& stitch : band_) {
      const bool left = stitch.half == Half::left;
      if (left) a = tail(stitch.edge);
      if (!left) b = head(stitch.edge);
      const Index next_rung = &stitch == &band_.back() ? bridge : add_edge(a, b);
      make_face(rung, left ? next_rung ^ 1 : stitch.edge, left ? stitch.edge : next_rung ^ 1);
      rung = next_rung;
    }
  }

  PerturbedPoints& points_;
  BandObserver& observer_;
  std::vector<Vertex> vertices_;
  std::vector<Edge> edges_;
  std::vector<Stitch> band_;
  std::vector<Index> free_, pending_;
};

}  // namespace

Hull3 preparata_hong(Space& space, std::vector<Index> subset, BandObserver& observer) {
  if (subset.empty()) return {};
  const auto count = static_cast<Index>(subset.size());
  PerturbedPoints points(space, std::move(subset));
  observer.sorted(points.sorted(), count - points.size());
  BandMerger merger(points, observer);
  merger.build(0, points.size());
  if (auto hull = hull_of_mesh(space, merger.mesh())) return std::move(*hull);
  return hull_of_segment(points.sorted().front(), points.sorted().back());
}

}  // namespace hullscope
