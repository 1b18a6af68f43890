#include "hullscope/hull3d/incremental.hpp"

#include <cstdint>
#include <utility>

namespace hullscope {
namespace {

// Each is the first point that the earlier ones do not span, and so the first of its copies.
std::vector<Index> first_independent_points(Space& space) {
  std::vector<Index> span{0};
  for (Index point = 1; point < space.size() && span.size() < 4; ++point) {
    const bool independent = span.size() == 1   ? space.compare(span[0], point) != 0
                             : span.size() == 2 ? !space.collinear(span[0], span[1], point)
                                                : space.side(span[0], span[1], span[2], point) != 0;
    if (independent) span.push_back(point);
  }
  return span;
}

// Fisher and Yates's shuffle, on the high bits of Knuth's linear congruential generator.
void shuffle_portably(std::vector<Index>& points) {
  std::uint64_t state = points.size();
  for (std::size_t count = points.size(); count > 1; --count) {
    state = state * 6364136223846793005U + 1442695040888963407U;
    std::swap(points[count - 1], points[(state >> 32) * count >> 32]);
  }
}

class ConflictGraph {
 public:
  explicit ConflictGraph(Index points) : seen_(points), degrees_(points) {}

  const std::vector<Index>& points_seeing(Index triangle) const { return seeing_[triangle]; }
  Index degree(Index point) const { return degrees_[point]; }

  std::vector<Index> triangles_seen_by(Index point) const {
    std::vector<Index> triangles;
    for (const Link link : seen_[point]) {
      if (is_live(link)) triangles.push_back(link.triangle);
    }
    return triangles;
  }

  void make_room(Index slots) {
    seeing_.resize(slots);
    generations_.resize(slots);
  }

  void link(Index point, Index triangle) {
    std::vector<Link>& links = seen_[point];
    if (links.size() > 2 * degrees_[point]) std::erase_if(links, [&](Link old) { return !is_live(old); });
    links.push_back({triangle, generations_[triangle]});
    ++degrees_[point];
    seeing_[triangle].push_back(point);
  }

  /// Calls `isolated` for each point that this leaves without a link.
  template <class Isolated>
  void remove(Index triangle, Isolated isolated) {
    ++generations_[triangle];
    for (const Index point : std::exchange(seeing_[triangle], {})) {
      if (--degrees_[point] > 0) continue;
      seen_[point] = std::vector<Link>();
      isolated(point);
    }
  }

 private:
  // A point drops its links to removed triangles lazily. The generation tells a slot's tenants apart.
  struct Link {
    Index triangle, generation;
  };
  bool is_live(Link link) const { return generations_[link.triangle] == link.generation; }

  std::vector<std::vector<Index>> seeing_;
  std::vector<std::vector<Link>> seen_;
  std::vector<Index> degrees_, generations_;
};

class Insertion {
 public:
  Insertion(Space& space, std::span<const Index> tetrahedron, GrowthObserver& observer)
      : space_(space),
        observer_(observer),
        hull_(space, tetrahedron, observer),
        graph_(space.size()),
        last_tested_(space.size()) {
    graph_.make_room(4);
    for (Index point = 0; point < space.size(); ++point) {
      for (const Index triangle : hull_.cone()) {
        if (hull_.sees(point, triangle)) graph_.link(point, triangle);
      }
      if (graph_.degree(point) == 0) observer.enclosed(point);
    }
    observer.filed();
  }

  const Mesh& mesh() const { return hull_.mesh(); }

  void insert(Index point) {
    if (graph_.degree(point) == 0) return;
    const std::vector<Index> visible = graph_.triangles_seen_by(point);
    // Copies see the same triangles, and the lowest index stands for all.
    for (const Index other : graph_.points_seeing(visible[0])) {
      if (other < point && space_.compare(other, point) == 0) point = other;
    }
    observer_.chosen(point, visible[0]);
    hull_.add_cone(point, visible);
    graph_.make_room(mesh().slots());
    for (std::size_t i = 0; i < hull_.cone().size(); ++i) link_new_triangle(i, point);
    for (const Index triangle : visible)
      graph_.remove(triangle, [&](Index other) { observer_.enclosed(other); });
    hull_.remove_covered(visible);
    observer_.filed();
  }

 private:
  // Whoever sees a new triangle saw one of the two that met at its horizon edge.
  void link_new_triangle(std::size_t position, Index apex) {
    const Index triangle = hull_.cone()[position];
    last_tested_[apex] = ++triangles_made_;
    for (const Index old : {hull_.covered_by(position), mesh().twin(3 * triangle) / 3}) {
      for (const Index point : graph_.points_seeing(old)) {
        if (std::exchange(last_tested_[point], triangles_made_) == triangles_made_) continue;
        if (hull_.sees(point, triangle)) graph_.link(point, triangle);
      }
    }
  }

  Space& space_;
  GrowthObserver& observer_;
  GrowingHull hull_;
  ConflictGraph graph_;
  std::vector<std::uint64_t> last_tested_;
  std::uint64_t triangles_made_ = 0;
};

}  // namespace

Hull3 incremental(Space& space, InsertionOrder order, GrowthObserver& observer) {
  if (space.size() == 0) return {};
  const std::vector<Index> span = first_independent_points(space);
  if (span.size() < 4) {
    observer.found_flat(span);
    return flat_hull(space, span);
  }
  std::vector<Index> points = space.indices();
  if (order == InsertionOrder::random) shuffle_portably(points);
  Insertion insertion(space, span, observer);
  for (const Index point : points) insertion.insert(point);
  return *hull_of_mesh(space, insertion.mesh());
}

}  // namespace hullscope
