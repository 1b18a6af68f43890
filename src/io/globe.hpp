#pragma once

#include <span>
#include <string>
#include <vector>

#include "hullscope/hull2d/hull2.hpp"
#include "io/input.hpp"

// Hulls on the sphere. Points are (longitude, latitude) in degrees.
namespace hullscope {

inline constexpr double earth_radius_km = 6371.0088;

/// Why the point is no longitude and latitude, or "". Longitudes may run from −360 to 360.
std::string place_fault(Point2 place);

/// The map between an input's coordinates and the stage's, which is the identity unless it is geographic.
/// Then it is a gnomonic projection, in kilometres at its centre. That makes great circles straight, so a
/// planar algorithm finds the hull on the sphere. `to_stage` gives the same bits on every platform.
///
/// To edit, show `to_stage` of an item's handles, and give the Subject's tools `to_data` of the pointer.
class Chart {
 public:
  /// O(n) for a geographic input, and O(1) for others. Most edits leave the chart as it was.
  explicit Chart(const Input& input);

  /// Why the input has no hull on the sphere, or "". If it has none, the chart is the identity.
  const std::string& fault() const { return fault_; }

  Point2 to_stage(Point2 place) const;
  Point2 to_data(Point2 staged) const;
  /// The input in the stage's coordinates. It is not geographic.
  Input staged(const Input& input) const;

  friend bool operator==(const Chart&, const Chart&) = default;

 private:
  bool projects_ = false;
  Point3 centre_{}, east_{}, north_{};
  std::string fault_;
};

/// The result for a geographic input whose chart has these corners. It starts at the least (longitude,
/// latitude), and leaves out points that the chart's rounding moved off a meridian or the equator.
/// Its `area` is that of the planar hull of the coordinates, in square degrees.
Hull2 globe_hull(const Input& input, std::span<const Index> charted_corners);

/// The area of the convex spherical polygon with these corners.
double area_km2(const Input& input, std::span<const Index> corners);

}  // namespace hullscope
