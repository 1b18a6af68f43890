// GeoJSON and WKT.
#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "io/write/writers.hpp"

namespace hullscope::writing {
namespace {

using Ring = std::vector<Point2>;

bool is_pole(Point2 place) { return std::abs(place.y) == 90; }

// The latitude at which the great circle through a and b meets a meridian between them.
double latitude_at(double longitude, Point2 a, Point2 b) {
  if (is_pole(a)) return a.y;
  constexpr double degree = std::numbers::pi / 180;
  const double rise = std::tan(a.y * degree) * std::sin((b.x - longitude) * degree) +
                      std::tan(b.y * degree) * std::sin((longitude - a.x) * degree);
  return std::atan(rise / std::sin((b.x - a.x) * degree)) / degree;
}

// On a map of longitude and latitude a pole is an edge, so a path through it needs two points there.
Ring with_poles_as_edges(const Ring& corners) {
  Ring ring;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const Point2 here = corners[i], next = corners[(i + 1) % corners.size()];
    if (is_pole(here)) continue;
    ring.push_back(here);
    if (is_pole(next)) {
      ring.insert(ring.end(), {{here.x, next.y}, {corners[(i + 2) % corners.size()].x, next.y}});
    } else if (std::abs(std::remainder(next.x - here.x, 360)) == 180) {
      const double pole = here.y + next.y > 0 ? 90 : -90;
      ring.insert(ring.end(), {{here.x, pole}, {next.x, pole}});
    }
  }
  return ring;
}

// Makes longitudes continuous, and repeats the first point at the end, where it is a turn further on if the
// ring goes round a pole. A counter-clockwise ring runs west along the north pole and east along the south.
void unwrap(Ring& ring) {
  ring.push_back(ring[0]);
  for (std::size_t i = 1; i < ring.size(); ++i) {
    const Point2 before = ring[i - 1];
    const double turns = (before.x - ring[i].x) / 360;
    const bool along_pole = is_pole(before) && is_pole(ring[i]);
    ring[i].x += 360 * (!along_pole    ? std::round(turns)
                        : before.y > 0 ? std::floor(turns)
                                       : std::ceil(turns));
  }
}

// The part of a path on one side of a meridian: −1 for west of it, 1 for east.
Ring clipped(const Ring& path, double longitude, int side) {
  Ring kept;
  for (std::size_t i = 0; i < path.size(); ++i) {
    if (i > 0 && (path[i - 1].x - longitude) * (path[i].x - longitude) < 0)
      kept.push_back({longitude, latitude_at(longitude, path[i - 1], path[i])});
    if ((path[i].x - longitude) * side >= 0) kept.push_back(path[i]);
  }
  return kept;
}

// The part of an unwrapped path that lies on the map when it is moved by whole turns.
Ring on_map(Ring path, int turns) {
  for (Point2& place : path) place.x += 360 * turns;
  return clipped(clipped(path, -180, 1), 180, -1);
}

// RFC 7946 has shapes cut at the antimeridian. Closed rings for three corners or more, and else lines.
std::vector<Ring> cut_at_antimeridian(const Ring& corners) {
  const bool closed = corners.size() > 2;
  Ring path = closed ? with_poles_as_edges(corners) : corners;
  unwrap(path);
  if (!closed) path.pop_back();
  const double lap = closed ? std::round((path.back().x - path[0].x) / 360) : 0;
  std::vector<Ring> parts;
  for (int turns = -2; turns <= 2; ++turns) {
    Ring part = on_map(path, lap < 0 ? -turns : turns);
    if (std::all_of(part.begin(), part.end(),
                    [&](Point2 place) { return std::abs(place.x) == 180 && place.x == part[0].x; }))
      continue;
    if (lap != 0 && !parts.empty()) {
      parts[0].insert(parts[0].end(), part.begin() + 1, part.end());
    } else {
      parts.push_back(std::move(part));
    }
  }
  if (parts.empty()) return {corners};
  if (lap != 0) parts[0].insert(parts[0].end(), {{180 * lap, 90 * lap}, {-180 * lap, 90 * lap}});
  for (Ring& part : parts) {
    if (closed && part.back() != part[0]) part.push_back(part[0]);
  }
  return parts;
}

struct PlanarShape {
  std::string type;
  /// One point, line or ring, unless the type begins with Multi.
  std::vector<Ring> parts;
};

PlanarShape planar_shape(const Input& input, const Hull2& hull) {
  Ring corners;
  for (const Index vertex : hull.vertices)
    corners.push_back({input[vertex].values[0], input[vertex].values[1]});
  if (corners.empty()) return {"Polygon"};
  PlanarShape shape{corners.size() == 1   ? "Point"
                    : corners.size() == 2 ? "LineString"
                                          : "Polygon",
                    {corners}};
  if (corners.size() > 2) shape.parts[0].push_back(corners[0]);
  if (input.geographic() && corners.size() > 1) shape.parts = cut_at_antimeridian(corners);
  if (shape.parts.size() > 1) shape.type.insert(0, "Multi");
  return shape;
}

// GeoJSON and WKT nest alike, with other brackets.
std::string nested_text(const PlanarShape& shape, bool json) {
  const auto enclosed = [&](const std::string& inside) {
    return json ? '[' + inside + ']' : '(' + inside + ')';
  };
  const auto position = [&](Point2 p) { return json ? text("[{},{}]", p.x, p.y) : text("{} {}", p.x, p.y); };
  const std::string_view comma = json ? "," : ", ";
  const auto part_text = [&](const Ring& part) {
    const std::string line =
        json && part.size() == 1 ? position(part[0]) : enclosed(joined(part, position, comma));
    return shape.type.ends_with("Polygon") ? enclosed(line) : line;
  };
  return shape.parts.size() == 1 ? part_text(shape.parts[0])
                                 : enclosed(joined(shape.parts, part_text, comma));
}

std::string solid_wkt(const Input& input, const Hull3& hull) {
  const auto position = [&](Index item) { return numbers_text(input[item].values, " "); };
  if (hull.dimension < 0) return "POLYHEDRALSURFACE Z EMPTY\n";
  if (hull.dimension < 2)
    return text("{} Z ({})\n", hull.dimension == 0 ? "POINT" : "LINESTRING", joined(hull.vertices, position));
  const auto face = [&](const std::vector<Index>& facet) {
    return text("(({}, {}))", joined(facet, position), position(facet[0]));
  };
  return text("POLYHEDRALSURFACE Z ({})\n", joined(hull.facets, face));
}

}  // namespace

std::string write_geojson(const Input& input, const Result& result) {
  const PlanarShape shape = planar_shape(input, std::get<Hull2>(result));
  const std::string geometry =
      shape.parts.empty() ? "null"
                          : text(R"({{"type":"{}","coordinates":{}}})", shape.type, nested_text(shape, true));
  return text(R"({{"type":"Feature","properties":{},"geometry":{}}})"
              "\n",
              result_json(input, result), geometry);
}

std::string write_wkt(const Input& input, const Result& result) {
  if (const auto* hull = std::get_if<Hull3>(&result)) return solid_wkt(input, *hull);
  PlanarShape shape = planar_shape(input, std::get<Hull2>(result));
  const std::string body = shape.parts.empty() ? "EMPTY" : nested_text(shape, false);
  for (char& letter : shape.type) letter = static_cast<char>(letter & ~0x20);
  return text("{} {}\n", shape.type, body);
}

}  // namespace hullscope::writing
