#pragma once

#include <span>
#include <vector>

#include "hullscope/objects/geometry/ovals.hpp"
#include "hullscope/objects/object_hull.hpp"

namespace hullscope::objects {

/// An object leads from this normal to that of the next piece.
struct Piece {
  Index object;
  Normal from;
};

/// An upper hull from left to right, which is also the upper envelope of the support functions.
/// Its pieces have positive width in angle, and neighbours have different objects.
using Chain = std::vector<Piece>;

/// Where a piece of a chain from west to east ends.
inline const Normal& piece_end(std::span<const Piece> chain, std::size_t piece) {
  return piece + 1 < chain.size() ? chain[piece + 1].from : east;
}

/// A direction infinitesimally before or after a normal, in which only equal contacts can tie.
enum class Lean { before, after };

/// The objects as seen by an algorithm for the upper hull. The lower hull is the upper hull of the objects
/// turned by half a turn.
///
/// This is all that the algorithms know of shapes: the support in a direction, and the hull of two.
/// Each takes O(1) tests for disks and ellipses. A polygon of k corners takes O(log k) for the first, and
/// for the second also O(1) for each corner in the range.
class Half {
 public:
  enum Which { upper, lower };

  /// Throws InvalidItem as `convex_hull` does. The counter must outlive it.
  Half(std::span<const ConvexObject> objects, Which which, TestCounter& counter);

  Which which() const { return which_; }
  Index size() const { return static_cast<Index>(first_oval_.size() - 1); }
  /// 0, 1, …, size() − 1.
  std::vector<Index> indices() const;

  // The support in a direction.
  /// Positive if `a` reaches farther than `b`.
  int compare_supports(Index a, Index b, const Normal& normal);
  /// Which of two objects reaches farther; the lower index if they touch the line in the same point.
  Index leader(Index a, Index b, const Normal& normal, Lean lean);
  /// The same among one or more.
  Index leader(std::span<const Index> objects, const Normal& normal, Lean lean);
  /// The x at which the object touches its supporting line.
  Abscissa contact(Index object, const Normal& normal, Lean lean) {
    return ovals_.contact(oval_at(object, normal, lean), normal);
  }

  /// Appends the hull of two objects, over the normals from `from` to a later `to`, to a chain.
  void hull_of_two(Index a, Index b, const Normal& from, const Normal& to, Chain& chain);

  int compare(const Normal& a, const Normal& b) { return ovals_.compare(a, b); }
  int compare(const Abscissa& a, const Abscissa& b) { return ovals_.compare(a, b); }

  // For measuring and drawing. An object is one oval, or the corners of its own chain from left to right.
  Ovals& ovals() { return ovals_; }
  const Ovals& ovals() const { return ovals_; }
  Index oval_at(Index object, const Normal& normal, Lean lean);

 private:
  Normal oval_end(Index object, Index oval) const;
  bool has_passed(const Normal& change, const Normal& normal, Lean lean);

  Which which_;
  std::vector<Index> first_oval_;
  Ovals ovals_;
};

/// The oval of a disk or of an ellipse that is not flat, and otherwise the points whose hull the object is.
/// Throws InvalidItem, naming `index`, as `convex_hull` does.
std::variant<Oval, std::vector<Point2>> checked_outline(const ConvexObject& object, Index index);

}  // namespace hullscope::objects
