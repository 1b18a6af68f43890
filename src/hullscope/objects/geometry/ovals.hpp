#pragma once

#include <utility>
#include <vector>

#include "hullscope/kernel/counter.hpp"
#include "hullscope/objects/geometry/oval.hpp"

namespace hullscope::objects {

/// Ovals with their predicates, each of which counts as one test. A predicate tries ball arithmetic, and
/// then exact arithmetic: closed forms if it involves only disks, and otherwise algebraic numbers.
/// Comparisons return −1, 0 or 1.
class Ovals {
 public:
  Ovals(std::vector<Oval> ovals, TestCounter& counter) : ovals_(std::move(ovals)), counter_(&counter) {}

  const Oval& operator[](Index oval) const { return ovals_[oval]; }

  /// The upper hull of two ovals. Of two equal ones, the lower index leads.
  Duel duel(Index a, Index b);
  /// The normal of the edge from a point to one right of it. It constructs, and is no test.
  Normal edge(Index left, Index right) const;

  /// The order from west to east.
  int compare(const Normal& a, const Normal& b);
  /// Positive if `a` reaches farther than `b` in the direction.
  int compare_supports(Index a, Index b, const Normal& normal);

  /// Where the supporting line with this normal touches the oval. It constructs, and is no test.
  Abscissa contact(Index oval, const Normal& normal) const;
  /// The order along x. It is exact but for one case: the contacts of two curved ovals with bitangents of
  /// different slopes, when an ellipse is involved, are called equal if they cannot be told apart with both
  /// slopes known to 256 + 2e bits. Here e is the spread of the exponents of the ovals' values.
  int compare(const Abscissa& a, const Abscissa& b) {
    counter_->count();
    const int order = (a.x - b.x).sure_sign();
    return order != 0 ? order : compare_closely(a, b);
  }

  /// Each coordinate is within the tolerance, which must not be under 2⁻⁵⁰.
  Point2 rounded(const Normal& normal, double tolerance = 0x1p-46) const;
  /// Close enough to draw.
  double rounded(const Abscissa& abscissa) const;

 private:
  bool of_disks(Crossing name) const;
  int compare_closely(const Abscissa& a, const Abscissa& b) const;

  std::vector<Oval> ovals_;
  TestCounter* counter_;
};

/// The unit vector (s, t) for which centre + s·u + t·v is the oval's farthest point in a direction.
Point2 contact_parameter(const Oval& oval, Point2 normal);

/// centre + s·u + t·v, in doubles.
Point2 point_at(const Oval& oval, Point2 parameter);

inline Point2 contact_point(const Oval& oval, Point2 normal) {
  return point_at(oval, contact_parameter(oval, normal));
}

/// The oval at the origin, divided by the power of two 2^exponent that brings its values near 1.
Oval unit_sized(const Oval& oval, int& exponent);

}  // namespace hullscope::objects
