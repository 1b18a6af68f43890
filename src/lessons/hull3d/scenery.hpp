#pragma once

#include <span>
#include <vector>

#include "hullscope/hull3d/fold.hpp"
#include "hullscope/hull3d/hull3.hpp"
#include "hullscope/kernel/space_vector.hpp"
#include "scene/story.hpp"

namespace hullscope {

/// A hull's facets, or its segment if it has none.
std::vector<Drawing> draw_hull(std::span<const Point3> points, const Hull3& hull, Style style);

/// The constructions that the spatial lessons share. They are for the eye alone, so they use plain doubles,
/// on the points moved and scaled to about unit size.
class Scenery {
 public:
  using Way = Vector3<double>;

  Scenery(const Space& space, Story& story);

  Drawing facet(std::span<const Index> corners, Style style) const;
  Drawing edge(Index a, Index b, Style style) const;
  Drawing arrow(Hinge hinge, Style style) const;

  /// From a point to the middle of a facet.
  Drawing tether(Index point, std::span<const Index> corners, Style style) const;

  /// A sheet hinged on the edge that reaches just past a point. Flashing it makes it fold.
  Drawing sheet(Hinge hinge, Index through, Style style) const;
  /// The same before it folds: the plane through `behind`, continued past the hinge; vertical for no_index.
  Drawing unfolded_sheet(Hinge hinge, Index behind, Style style) const;

  /// Asks for the view from outside these points, as seen from the middle of the input.
  void look_at(std::span<const Index> points) const;
  /// Asks for a view from outside a point that also shows the front of a triangle.
  void look_onto(Index point, std::span<const Index> triangle) const;
  /// Asks for the view from outside the edge ab, at right angles to the x axis, along which hulls are merged.
  void look_between(Index a, Index b, std::span<const Index> others) const;

 private:
  Way place(Index point) const;
  Spot spot(const Way& place) const;
  Way across(Hinge hinge, Index point) const;
  Drawing hinged(Hinge hinge, const Way& reach, double position, Style style) const;
  /// The unit normal of nearly flat input, which must not be seen edge on; zero for other input.
  Way flat_face() const;
  void look_from(const Way& direction) const;

  const Space& space_;
  Story& story_;
  Way centre_{0, 0, 0}, face_{0, 0, 0};
  double unit_ = 0;
};

}  // namespace hullscope
