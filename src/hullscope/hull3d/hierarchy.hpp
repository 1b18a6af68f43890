#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "hullscope/hull3d/fold.hpp"
#include "hullscope/hull3d/hull3.hpp"

namespace hullscope {

struct DescentObserver {
  virtual ~DescentObserver() = default;
  /// `best` is the answer for this level's vertices; `tried` are those of them that were tested to find it.
  /// Levels come from the innermost to 0.
  virtual void level_searched(int /*level*/, std::span<const Index> /*tried*/, Index /*best*/) {}
};

/// Dobkin and Kirkpatrick's hierarchy of a hull with m vertices. Level 0 is the hull, and each further level
/// is the hull that remains without an independent set of vertices of degree at most 8, down to a
/// tetrahedron. A polygon loses every other corner instead; a segment or a point has one level. It has O(log
/// m) levels, and takes O(m) space, tests and expected time to build. Queries take O(log m).
class Hierarchy {
 public:
  /// `hull` is the non-empty hull of some of the space's points. Queries must use the same points.
  Hierarchy(Space& space, const Hull3& hull);

  int levels() const { return levels_; }
  /// O(m).
  std::vector<Index> vertices(int level) const;

  /// The vertex that lies farthest in a direction; of several, the lexicographically greatest.
  /// Throws std::invalid_argument if the direction is not finite.
  Index extreme(Space& space, const Point3& direction, DescentObserver& observer) const;

  /// The vertex q such that no vertex is above the plane abq, with ties as in `fold_contest`; no_index if all
  /// are on the line ab. That line must miss the hull, or ab be an edge of a hull that holds this one.
  Index support(Space& space, Hinge hinge, DescentObserver& observer) const;

 private:
  class Builder;
  class Descent;
  struct Query;

  /// An edge from a vertex, as it stood at one moment of the construction.
  struct Spoke {
    Index neighbour, version;
  };
  /// A vertex with its edges when it was removed. The last four stars are the tetrahedron.
  struct Star {
    Index vertex, first_spoke;
    std::uint8_t degree, level;
  };
  /// An edge gets a new version whenever a triangle beside it is made. Version 0 is any edge of level 0.
  struct Version {
    Index removals;  ///< The number of stars removed when it was made, the last of which made it.
    Index older;     ///< no_index if that removal made the edge itself.
  };

  Index search(const Query& query, DescentObserver& observer) const;
  Index search_polygon(const Query& query, DescentObserver& observer) const;

  int levels_ = 1;
  std::vector<Index> polygon_;  // for dimensions below 3
  std::vector<Star> stars_;
  std::vector<Spoke> spokes_;
  std::vector<Version> versions_;
};

}  // namespace hullscope
