#include "io/globe.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <optional>

#include "hullscope/kernel/predicates.hpp"
#include "io/random.hpp"
#include "io/text.hpp"

namespace hullscope {
namespace {

// Points nearer than this to the rim of every hemisphere, in radians, would be lost to rounding.
constexpr double least_clearance = 1e-7;

Point3 operator+(const Point3& a, const Point3& b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
Point3 operator-(const Point3& a, const Point3& b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
Point3 operator*(const Point3& a, double by) { return {a.x * by, a.y * by, a.z * by}; }
double inner(const Point3& a, const Point3& b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
Point3 outer(const Point3& a, const Point3& b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}
Point3 unit_or_zero(const Point3& a) {
  const double length = std::sqrt(inner(a, a));
  return length > 0 ? a * (1 / length) : Point3{};
}

// Exact at right angles, so that each pole is one point, and so are longitudes 360° apart.
Point2 cosine_and_sine(double degrees) {
  const double quarters = std::floor(degrees / 90 + 0.5);
  Point2 way = on_unit_circle((degrees - 90 * quarters) / 360);
  for (int turn = static_cast<int>(quarters) & 3; turn > 0; --turn) way = {-way.y, way.x};
  return way;
}

Point3 direction_of(Point2 place) {
  const Point2 around = cosine_and_sine(place.x);
  const Point2 up = cosine_and_sine(place.y);
  return {up.x * around.x, up.x * around.y, up.y};
}

Point2 place_of(const Input& input, Index item) { return {input[item].values[0], input[item].values[1]}; }

const Point3& farthest_from(const Point3& centre, std::span<const Point3> directions) {
  return *std::min_element(directions.begin(), directions.end(), [&](const Point3& a, const Point3& b) {
    return inner(a, centre) < inner(b, centre);
  });
}

// The cosine of the radius of the cap about `centre` that holds all the directions.
double clearance(const Point3& centre, std::span<const Point3> directions) {
  return inner(centre, farthest_from(centre, directions));
}

// The centre of the smallest cap about up to four directions. It keeps the two or three that fix it.
Point3 shrink_cap(std::vector<Point3>& rim) {
  Point3 best{};
  std::vector<Point3> support;
  const auto consider = [&](const Point3& centre, std::vector<Point3> through) {
    if (clearance(centre, rim) <= clearance(best, rim)) return;
    best = centre;
    support = std::move(through);
  };
  for (std::size_t i = 0; i < rim.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      consider(unit_or_zero(rim[i] + rim[j]), {rim[i], rim[j]});
      for (std::size_t k = 0; k < j; ++k) {
        const Point3 normal = unit_or_zero(outer(rim[j] - rim[i], rim[k] - rim[i]));
        consider(normal * (inner(normal, rim[i]) < 0 ? -1 : 1), {rim[i], rim[j], rim[k]});
      }
    }
  }
  rim = std::move(support);
  return best;
}

// Nearly the centre of the smallest cap that holds all the directions, if that is less than a hemisphere.
// Each round takes in the farthest point, as in Elzinga and Hearn's method, and a few rounds suffice.
std::optional<Point3> cap_centre(std::span<const Point3> directions) {
  if (directions.empty()) return Point3{1, 0, 0};
  Point3 centre = directions[0];
  std::vector<Point3> rim{centre};
  for (int round = 0; round < 200 && !rim.empty() && clearance(centre, rim) > least_clearance; ++round) {
    const Point3 farthest = farthest_from(centre, directions);
    if (inner(centre, farthest) >= 0.999 * clearance(centre, rim)) return centre;
    rim.push_back(farthest);
    centre = shrink_cap(rim);
  }
  return std::nullopt;
}

// Whether b lies between a and c on one meridian's great circle or on the equator.
bool on_graticule_arc(Point2 a, Point2 b, Point2 c) {
  const auto at_pole = [](Point2 place) { return std::abs(place.y) == 90; };
  const auto aligned = [&](Point2 p, Point2 q) {
    return at_pole(p) || at_pole(q) || std::fmod(p.x - q.x, 180) == 0;
  };
  const bool equator = a.y == 0 && b.y == 0 && c.y == 0;
  if (!equator && !(aligned(a, b) && aligned(b, c) && aligned(a, c))) return false;
  const Point3 middle = direction_of(b);
  return inner(outer(direction_of(a), middle), outer(middle, direction_of(c))) > 0;
}

}  // namespace

std::string place_fault(Point2 place) {
  if (!(std::abs(place.y) <= 90)) return text("the latitude {} is not from -90 to 90", place.y);
  if (!(std::abs(place.x) <= 360)) return text("the longitude {} is not from -360 to 360", place.x);
  return "";
}

Chart::Chart(const Input& input) {
  if (!input.geographic()) return;
  std::vector<Point3> directions;
  directions.reserve(input.size());
  for (Index item = 0; item < input.size(); ++item) {
    if (const std::string fault = place_fault(place_of(input, item)); !fault.empty()) {
      fault_ = text("item {}: {}", item, fault);
      return;
    }
    directions.push_back(direction_of(place_of(input, item)));
  }
  const std::optional<Point3> centre = cap_centre(directions);
  if (!centre) {
    fault_ =
        "the points fit in no hemisphere, so they have no hull on the sphere. Remove the outliers, or read "
        "the coordinates as planar.";
    return;
  }
  // A centre on a coarse grid holds still while points are dragged.
  const auto coarse = [](double part) { return std::floor(part * 16 + 0.5); };
  centre_ = unit_or_zero({coarse(centre->x), coarse(centre->y), coarse(centre->z)});
  if (!directions.empty() && clearance(centre_, directions) < 0.2) centre_ = *centre;
  east_ = unit_or_zero({-centre_.y, centre_.x, 0});
  if (east_ == Point3{}) east_ = {0, 1, 0};
  north_ = outer(centre_, east_);
  projects_ = true;
}

Point2 Chart::to_stage(Point2 place) const {
  if (!projects_ || !place_fault(place).empty()) return place;
  const Point3 direction = direction_of(place);
  const double scale = earth_radius_km / std::max(inner(direction, centre_), least_clearance / 2);
  return {inner(direction, east_) * scale, inner(direction, north_) * scale};
}

Point2 Chart::to_data(Point2 staged) const {
  if (!projects_) return staged;
  const Point3 way = centre_ + east_ * (staged.x / earth_radius_km) + north_ * (staged.y / earth_radius_km);
  const auto degrees = [](double y, double x) { return std::atan2(y, x) / std::numbers::pi * 180; };
  return {degrees(way.y, way.x), degrees(way.z, std::hypot(way.x, way.y))};
}

Input Chart::staged(const Input& input) const {
  if (!input.geographic()) return input;
  Input planar;
  for (Index item = 0; item < input.size(); ++item) {
    const Point2 point = to_stage(place_of(input, item));
    planar.add({point.x, point.y});
  }
  return planar;
}

Hull2 globe_hull(const Input& input, std::span<const Index> charted_corners) {
  const std::vector<Point2> places = input.points2();
  const std::size_t count = charted_corners.size();
  std::vector<Index> corners;
  for (std::size_t i = 0; i < count; ++i) {
    const auto near = [&](std::size_t ahead) { return places[charted_corners[(i + ahead) % count]]; };
    if (!on_graticule_arc(near(count - 1), near(0), near(1))) corners.push_back(charted_corners[i]);
  }
  const auto before = [&](Index a, Index b) { return compare(places[a], places[b]) < 0; };
  std::rotate(corners.begin(), std::min_element(corners.begin(), corners.end(), before), corners.end());
  return {std::move(corners), convex_hull(places).area};
}

// A fan of triangles, each by Van Oosterom and Strackee's formula for a solid angle. Taking differences
// first keeps the digits of a small one.
double area_km2(const Input& input, std::span<const Index> corners) {
  const auto direction = [&](std::size_t i) { return direction_of(place_of(input, corners[i])); };
  double solid_angle = 0;
  for (std::size_t i = 2; i < corners.size(); ++i) {
    const Point3 a = direction(0), b = direction(i - 1), c = direction(i);
    solid_angle +=
        2 * std::atan2(std::abs(inner(a, outer(b - a, c - a))), 1 + inner(a, b) + inner(b, c) + inner(c, a));
  }
  return solid_angle * earth_radius_km * earth_radius_km;
}

}  // namespace hullscope
