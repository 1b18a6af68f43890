#include "hullscope/hull3d/growth.hpp"

#include <utility>

#include "hullscope/hull2d/monotone.hpp"
#include "hullscope/hull3d/wrap_facets.hpp"

namespace hullscope {

GrowingHull::GrowingHull(Space& space, std::span<const Index> tetrahedron, GrowthObserver& observer)
    : space_(space), observer_(observer) {
  Index a = tetrahedron[0], b = tetrahedron[1];
  const Index c = tetrahedron[2], d = tetrahedron[3];
  if (space.side(a, b, c, d) > 0) std::swap(a, b);
  for (const Triangle& face : {Triangle{a, b, c}, {b, a, d}, {c, b, d}, {a, c, d}})
    cone_.push_back(mesh_.add(face));
  for (Index i = 0; i < 3; ++i) {
    mesh_.join(i, 3 * (i + 1));
    mesh_.join(3 * (i + 1) + 2, 3 * ((i + 1) % 3 + 1) + 1);
  }
  observer.seeded(mesh_);
}

bool GrowingHull::sees(Index point, Index triangle) {
  const Triangle corners = mesh_[triangle];
  const bool above = space_.side(corners[0], corners[1], corners[2], point) > 0;
  observer_.tested(point, triangle, above);
  return above;
}

void GrowingHull::trace_horizon(std::span<const Index> visible) {
  is_visible_.resize(mesh_.slots());
  for (const Index triangle : visible) is_visible_[triangle] = true;
  const auto on_horizon = [&](Index edge) { return !is_visible_[mesh_.twin(edge) / 3]; };
  Index start = no_index;
  for (std::size_t i = 0; start == no_index; ++i) {
    if (const Index edge = 3 * visible[i / 3] + i % 3; on_horizon(edge)) start = edge;
  }
  horizon_.clear();
  for (Index edge = start; horizon_.empty() || edge != start;) {
    horizon_.push_back(edge);
    edge = Mesh::next(edge);
    while (!on_horizon(edge)) edge = Mesh::next(mesh_.twin(edge));
  }
  for (const Index triangle : visible) is_visible_[triangle] = false;
}

void GrowingHull::add_cone(Index point, std::span<const Index> visible) {
  trace_horizon(visible);
  observer_.horizon_found(visible, horizon_);
  cone_.clear();
  for (const Index edge : horizon_) {
    cone_.push_back(mesh_.add({mesh_.tail(edge), mesh_.head(edge), point}));
    mesh_.join(3 * cone_.back(), mesh_.twin(edge));
  }
  for (std::size_t i = 0; i < cone_.size(); ++i)
    mesh_.join(3 * cone_[i] + 1, 3 * cone_[(i + 1) % cone_.size()] + 2);
  observer_.coned(cone_);
}

void GrowingHull::remove_covered(std::span<const Index> visible) {
  for (const Index triangle : visible) mesh_.remove(triangle);
}

Hull3 flat_hull(Space& space, std::span<const Index> span) {
  return flat_hull(space, span, [](Plane& plane) {
    ScanObserver silent;
    return monotone(plane, silent);
  });
}

Hull3 flat_hull(Space& space, std::span<const Index> span, std::vector<Index> (*planar_hull)(Plane&)) {
  if (span.size() < 3) {
    const Hinge ends = first_edge(space);
    return hull_of_segment(ends.a, ends.b);
  }
  // Leaving out one of the coordinates maps the plane one to one.
  std::vector<Point2> shadows(space.size());
  for (int left_out = 2;; --left_out) {
    for (Index i = 0; i < space.size(); ++i) {
      shadows[i] = {left_out == 0 ? space[i].y : space[i].x, left_out == 2 ? space[i].y : space[i].z};
    }
    Plane plane(shadows, space.counter());
    if (plane.turn(span[0], span[1], span[2]) == Turn::straight) continue;
    const std::vector<Index> polygon = planar_hull(plane);
    return hull_of_facets({polygon, {polygon.rbegin(), polygon.rend()}});
  }
}

}  // namespace hullscope
