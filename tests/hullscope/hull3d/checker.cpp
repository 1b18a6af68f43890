#include "hullscope/hull3d/checker.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <numeric>
#include <set>
#include <tuple>

#include "hullscope/kernel/predicates.hpp"
#include "io/text.hpp"

namespace hullscope::testing {
namespace {

constexpr std::array axes{&Point3::x, &Point3::y, &Point3::z};

// The signs of the coordinates of the normal (b − a) × (c − a).
std::array<int, 3> normal_signs(const Point3& a, const Point3& b, const Point3& c) {
  std::array<int, 3> signs{};
  for (std::size_t i = 0; i < 3; ++i) {
    const auto u = axes[(i + 1) % 3], v = axes[(i + 2) % 3];
    signs[i] = static_cast<int>(orientation({a.*u, a.*v}, {b.*u, b.*v}, {c.*u, c.*v}));
  }
  return signs;
}

// A k-d tree in an array, which skips every box that is behind a plane.
class BoxTree {
 public:
  explicit BoxTree(std::span<const Point3> points) : points_(points.begin(), points.end()) {
    build(1, points_);
  }

  bool any_above(const Point3& a, const Point3& b, const Point3& c) const {
    return any_above(1, points_, {a, b, c}, normal_signs(a, b, c));
  }

 private:
  static constexpr std::size_t leaf_size = 4;

  void build(std::size_t node, std::span<Point3> part) {
    if (part.size() <= leaf_size) return;
    boxes_.resize(std::max(boxes_.size(), node + 1));
    Point3 low = part[0], high = part[0];
    auto widest = axes[0];
    for (const auto axis : axes) {
      for (const Point3& point : part) {
        low.*axis = std::min(low.*axis, point.*axis);
        high.*axis = std::max(high.*axis, point.*axis);
      }
      if (high.*axis - low.*axis > high.*widest - low.*widest) widest = axis;
    }
    boxes_[node] = {low, high};
    const std::size_t half = part.size() / 2;
    std::nth_element(part.begin(), part.begin() + half, part.end(),
                     [&](auto& p, auto& q) { return p.*widest < q.*widest; });
    build(2 * node, part.first(half));
    build(2 * node + 1, part.subspan(half));
  }

  bool any_above(std::size_t node, std::span<const Point3> part, const std::array<Point3, 3>& plane,
                 const std::array<int, 3>& up) const {
    const auto above = [&](const Point3& point) {
      return std::count(plane.begin(), plane.end(), point) == 0 &&
             orientation(plane[0], plane[1], plane[2], point) > 0;
    };
    if (part.size() <= leaf_size) return std::any_of(part.begin(), part.end(), above);
    const auto& box = boxes_[node];
    if (!above({box[up[0] > 0].x, box[up[1] > 0].y, box[up[2] > 0].z})) return false;
    const std::size_t half = part.size() / 2;
    return any_above(2 * node, part.first(half), plane, up) ||
           any_above(2 * node + 1, part.subspan(half), plane, up);
  }

  std::vector<Point3> points_;
  std::vector<std::array<Point3, 2>> boxes_;
};

// A polygon that always turns one way and has one lexicographic minimum winds once, so it is convex.
std::string polygon_fault(std::span<const Point3> points, const std::vector<Index>& facet) {
  const auto at = [&](std::size_t i) -> const Point3& { return points[facet[i % facet.size()]]; };
  const std::array<int, 3> up = normal_signs(at(0), at(1), at(2));
  for (std::size_t i = 3; i < facet.size(); ++i) {
    if (orientation(at(0), at(1), at(2), at(i)) != 0) return "a facet is not planar";
  }
  int minima = 0;
  for (std::size_t i = 0; i < facet.size(); ++i) {
    if (up == std::array<int, 3>{} || normal_signs(at(i), at(i + 1), at(i + 2)) != up)
      return "a facet is not strictly convex";
    minima += compare(at(i + 1), at(i)) < 0 && compare(at(i + 1), at(i + 2)) < 0;
  }
  return minima == 1 ? "" : "a facet winds more than once";
}

std::string surface_fault(std::span<const Point3> points, const Hull3& hull) {
  std::map<std::pair<Index, Index>, Index> corner_after;
  for (const auto& facet : hull.facets) {
    for (std::size_t i = 0; i < facet.size(); ++i) {
      const std::pair edge{facet[i], facet[(i + 1) % facet.size()]};
      if (!corner_after.emplace(edge, facet[(i + 2) % facet.size()]).second) return "an edge is used twice";
    }
  }
  for (const auto& [edge, corner] : corner_after) {
    const auto beyond = corner_after.find({edge.second, edge.first});
    if (beyond == corner_after.end()) return "the surface is not closed";
    if (orientation(points[edge.first], points[edge.second], points[corner], points[beyond->second]) >= 0) {
      return "an edge is flat or reflex";
    }
  }
  return hull.vertices.size() + hull.facets.size() == corner_after.size() / 2 + 2 ? "" : "V − E + F is not 2";
}

std::string naming_fault(std::span<const Point3> points, const Hull3& hull) {
  std::set<Index> corners;
  for (const auto& facet : hull.facets) {
    if (facet.size() < 3 || facet[0] != *std::min_element(facet.begin(), facet.end()))
      return "a facet starts wrongly";
    corners.insert(facet.begin(), facet.end());
  }
  if (!std::is_sorted(hull.facets.begin(), hull.facets.end())) return "the facets are not sorted";
  if (hull.vertices != std::vector(corners.begin(), corners.end())) return "the vertices are not the corners";
  const auto key = [&](Index i) { return std::tuple{points[i].x, points[i].y, points[i].z}; };
  std::map<std::tuple<double, double, double>, Index> vertex_at;
  for (const Index vertex : corners) vertex_at[key(vertex)] = vertex;
  for (Index i = 0; i < points.size(); ++i) {
    if (const auto found = vertex_at.find(key(i)); found != vertex_at.end() && i < found->second)
      return "a vertex has an earlier copy";
  }
  return "";
}

}  // namespace

std::string solid_hull_fault(std::span<const Point3> points, const Hull3& hull) {
  if (hull.dimension != 3) return text("the dimension is {}", hull.dimension);
  std::string fault = naming_fault(points, hull);
  for (const auto& facet : hull.facets) {
    if (fault.empty()) fault = polygon_fault(points, facet);
  }
  if (fault.empty()) fault = surface_fault(points, hull);
  if (!fault.empty()) return fault;
  const BoxTree tree(points);
  for (const auto& facet : hull.facets) {
    if (tree.any_above(points[facet[0]], points[facet[1]], points[facet[2]])) return "a point is outside";
  }
  return "";
}

}  // namespace hullscope::testing
