#include "hullscope/objects/half.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "hullscope/hull2d/monotone.hpp"

namespace hullscope::objects {
namespace {

// The lower chain of the planar hull, turned, is the upper chain of the turned points.
void append_upper_corners(std::vector<Point2> points, double turn, TestCounter& counter,
                          std::vector<Oval>& ovals) {
  for (Point2& point : points) point = {-turn * point.x, -turn * point.y};
  Plane plane(points, counter);
  ScanObserver silent;
  const std::vector<Index> hull = monotone(plane, silent);
  std::size_t count = 1;
  for (; count < hull.size() && points[hull[count]].x > points[hull[count - 1]].x; ++count) counter.count();
  while (count-- > 0) ovals.push_back({{-points[hull[count]].x, -points[hull[count]].y}});
}

std::vector<Oval> ovals_of(std::span<const ConvexObject> objects, double turn, TestCounter& counter,
                           std::vector<Index>& first_oval) {
  std::vector<Oval> ovals;
  ovals.reserve(checked_size(objects.size()));
  first_oval.push_back(0);
  for (Index index = 0; index < objects.size(); ++index) {
    auto outline = checked_outline(objects[index], index);
    if (const Oval* oval = std::get_if<Oval>(&outline)) {
      ovals.push_back({{turn * oval->centre.x, turn * oval->centre.y}, oval->u, oval->v});
    } else {
      append_upper_corners(std::get<1>(std::move(outline)), turn, counter, ovals);
    }
    first_oval.push_back(checked_size(ovals.size()));
  }
  return ovals;
}

std::vector<Point2> flat_ellipse_ends(const Oval& flat, Index index) {
  int exponent = 0;
  const Oval unit = unit_sized(flat, exponent);
  const auto length = [&](double a, double b) { return std::ldexp(std::sqrt(a * a + b * b), exponent); };
  Point2 half = flat.u == Point2{0, 0} ? flat.v : flat.u;
  if (flat.u != Point2{0, 0} && flat.v != Point2{0, 0}) {
    half = {std::copysign(length(unit.u.x, unit.v.x), half.x),
            std::copysign(length(unit.u.y, unit.v.y), half.y)};
  }
  const Point2 c = flat.centre;
  if (!std::isfinite(std::abs(c.x) + std::abs(half.x)) || !std::isfinite(std::abs(c.y) + std::abs(half.y))) {
    throw InvalidItem(index, "the ellipse is flat, and its ends are too large for a double");
  }
  return {{c.x - half.x, c.y - half.y}, {c.x + half.x, c.y + half.y}};
}

}  // namespace

std::variant<Oval, std::vector<Point2>> checked_outline(const ConvexObject& object, Index index) {
  if (const Disk* disk = std::get_if<Disk>(&object)) {
    require_finite(index, {disk->centre.x, disk->centre.y, disk->radius});
    if (disk->radius < 0) throw InvalidItem(index, "the radius is negative");
    return Oval{disk->centre, {disk->radius, 0}, {0, disk->radius}};
  }
  if (const Ellipse* ellipse = std::get_if<Ellipse>(&object)) {
    const Oval oval{ellipse->centre, ellipse->u, ellipse->v};
    require_finite(index, {oval.centre.x, oval.centre.y, oval.u.x, oval.u.y, oval.v.x, oval.v.y});
    if (orientation({0, 0}, oval.u, oval.v) == Turn::straight) return flat_ellipse_ends(oval, index);
    return oval;
  }
  const std::vector<Point2>& vertices = std::get<ConvexPolygon>(object).vertices;
  if (vertices.empty()) throw InvalidItem(index, "the polygon has no vertices");
  for (const Point2 vertex : vertices) require_finite(index, {vertex.x, vertex.y});
  return vertices;
}

Half::Half(std::span<const ConvexObject> objects, Which which, TestCounter& counter)
    : which_(which), ovals_(ovals_of(objects, which == upper ? 1 : -1, counter, first_oval_), counter) {}

std::vector<Index> Half::indices() const {
  std::vector<Index> objects(size());
  std::iota(objects.begin(), objects.end(), Index{0});
  return objects;
}

Normal Half::oval_end(Index object, Index oval) const {
  return oval + 1 < first_oval_[object + 1] ? ovals_.edge(oval, oval + 1) : east;
}

bool Half::has_passed(const Normal& change, const Normal& normal, Lean lean) {
  return compare(change, normal) < (lean == Lean::after ? 1 : 0);
}

Index Half::oval_at(Index object, const Normal& normal, Lean lean) {
  Index low = first_oval_[object];
  Index high = first_oval_[object + 1] - 1;
  if (normal.name.is_end()) return normal.name == west.name ? low : high;
  while (low < high) {
    const Index middle = low + (high - low) / 2;
    if (has_passed(ovals_.edge(middle, middle + 1), normal, lean)) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

int Half::compare_supports(Index a, Index b, const Normal& normal) {
  const Index first = oval_at(a, normal, Lean::after);
  return ovals_.compare_supports(first, oval_at(b, normal, Lean::after), normal);
}

Index Half::leader(Index a, Index b, const Normal& normal, Lean lean) {
  if (a == b) return a;
  const Index first = oval_at(a, normal, lean);
  const Index second = oval_at(b, normal, lean);
  if (const int order = ovals_.compare_supports(first, second, normal)) return order > 0 ? a : b;
  const Duel duel = ovals_.duel(first, second);
  int changes = 0;
  while (changes < duel.count && has_passed(duel.bitangents[changes], normal, lean)) ++changes;
  return (duel.leader == first) == (changes % 2 == 0) ? a : b;
}

Index Half::leader(std::span<const Index> objects, const Normal& normal, Lean lean) {
  Index best = objects.front();
  for (const Index object : objects) best = leader(best, object, normal, lean);
  return best;
}

void Half::hull_of_two(Index a, Index b, const Normal& from, const Normal& to, Chain& chain) {
  const auto append = [&](Index object, const Normal& start) {
    if (chain.empty() || chain.back().object != object) chain.push_back({object, start});
  };
  if (a == b) return append(a, from);
  Index first = oval_at(a, from, Lean::after);
  Index second = oval_at(b, from, Lean::after);
  // Each turn of the loop covers the normals over which neither object moves on to another oval.
  for (Normal start = from;;) {
    const Normal first_end = oval_end(a, first);
    const Normal second_end = oval_end(b, second);
    const int order = compare(first_end, second_end);
    const Normal& corner = order <= 0 ? first_end : second_end;
    const bool last = compare(corner, to) >= 0;

    const Duel duel = ovals_.duel(first, second);
    const auto leader_after = [&](int changes) {
      return (duel.leader == first) == (changes % 2 == 0) ? a : b;
    };
    int changes = 0;
    while (changes < duel.count && has_passed(duel.bitangents[changes], start, Lean::after)) ++changes;
    append(leader_after(changes), start);
    for (; changes < duel.count && compare(duel.bitangents[changes], last ? to : corner) < 0; ++changes) {
      append(leader_after(changes + 1), duel.bitangents[changes]);
    }
    if (last) return;
    start = corner;
    if (order <= 0) ++first;
    if (order >= 0) ++second;
  }
}

}  // namespace hullscope::objects
