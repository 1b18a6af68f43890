#pragma once

#include <span>
#include <vector>

#include "hullscope/hull3d/mesh.hpp"
#include "hullscope/kernel/plane.hpp"

// What the incremental algorithm and Quickhull share: a hull that grows from a tetrahedron, point by point.
namespace hullscope {

/// A point sees a triangle when it is strictly above its plane.
struct GrowthObserver {
  virtual ~GrowthObserver() = default;
  /// The input spans no tetrahedron, but only these one to three points.
  virtual void found_flat(std::span<const Index> /*span*/) {}
  /// The mesh is the first tetrahedron. It lasts until the run ends.
  virtual void seeded(const Mesh& /*mesh*/) {}
  virtual void tested(Index /*point*/, Index /*triangle*/, bool /*sees*/) {}
  /// The point sees no triangle, so it is inside for good.
  virtual void enclosed(Index /*point*/) {}
  /// All waiting points are filed under the newest triangles.
  virtual void filed() {}
  /// `triangle` is one that the point sees.
  virtual void chosen(Index /*point*/, Index /*triangle*/) {}
  /// `horizon` has the edges of the visible triangles that border others, in order.
  virtual void horizon_found(std::span<const Index> /*visible*/, std::span<const Index> /*horizon*/) {}
  /// These join the chosen point to the horizon, and replace the visible triangles.
  virtual void coned(std::span<const Index> /*triangles*/) {}
};

class GrowingHull {
 public:
  /// The four points must not be coplanar. The triangles are 0 to 3.
  GrowingHull(Space& space, std::span<const Index> tetrahedron, GrowthObserver& observer);

  const Mesh& mesh() const { return mesh_; }
  bool sees(Index point, Index triangle);

  /// Covers the triangles that the point sees with a cone, in time linear in their number.
  /// They keep their slots until `remove_covered`.
  void add_cone(Index point, std::span<const Index> visible);
  /// The latest cone's triangles, and for each the covered one that had its horizon edge.
  /// That edge is the first of its three.
  std::span<const Index> cone() const { return cone_; }
  Index covered_by(std::size_t position) const { return horizon_[position] / 3; }
  void remove_covered(std::span<const Index> visible);

 private:
  void trace_horizon(std::span<const Index> visible);

  Space& space_;
  GrowthObserver& observer_;
  Mesh mesh_;
  std::vector<bool> is_visible_;
  std::vector<Index> horizon_, cone_;
};

/// The hull of points that all lie in the affine span of one to three independent ones. With three it is the
/// monotone scan within their plane. O(n log n).
Hull3 flat_hull(Space& space, std::span<const Index> span);

/// The same with another planar algorithm.
Hull3 flat_hull(Space& space, std::span<const Index> span, std::vector<Index> (*planar_hull)(Plane&));

}  // namespace hullscope
