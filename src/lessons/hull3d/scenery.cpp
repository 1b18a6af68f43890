#include "lessons/hull3d/scenery.hpp"

#include <algorithm>
#include <cmath>

namespace hullscope {
namespace {

double length_of(const Scenery::Way& way) { return std::sqrt(way.dot(way)); }

Scenery::Way with_length(const Scenery::Way& way, double length) {
  const double now = length_of(way);
  return now > 0 ? way * (length / now) : way;
}

}  // namespace

std::vector<Drawing> draw_hull(std::span<const Point3> points, const Hull3& hull, Style style) {
  std::vector<Drawing> drawings;
  if (hull.dimension == 1) drawings.push_back(draw::path(spots_of(points, hull.vertices), style));
  for (const auto& facet : hull.facets) drawings.push_back(draw::facet(spots_of(points, facet), style));
  return drawings;
}

Scenery::Scenery(const Space& space, Story& story) : space_(space), story_(story) {
  for (const Point3& point : space.points()) centre_ = centre_ + Way::to(point) * (1.0 / space.size());
  for (const Point3& point : space.points()) {
    const Way half = Way::to(point) * 0.5 - centre_ * 0.5;
    unit_ = std::max({unit_, std::abs(half.x), std::abs(half.y), std::abs(half.z)});
  }
  if (unit_ == 0) unit_ = 1;
  if (space.size() > 0) face_ = flat_face();
}

Scenery::Way Scenery::flat_face() const {
  const auto longest = [&](auto way_of) {
    Way best{0, 0, 0};
    for (Index point = 0; point < space_.size(); ++point) {
      if (const Way way = way_of(place(point)); way.dot(way) > best.dot(best)) best = way;
    }
    return best;
  };
  const Way axis = longest([](const Way& at) { return at; });
  const Way normal = with_length(longest([&](const Way& at) { return axis.cross(at); }), 1);
  if (length_of(longest([&](const Way& at) { return normal * normal.dot(at); })) > 0.1) return {0, 0, 0};
  return normal.dot({0.4, -0.8, 0.4}) < 0 ? normal * -1 : normal;
}

Scenery::Way Scenery::place(Index point) const {
  const Way half = Way::to(space_[point]) * 0.5 - centre_ * 0.5;
  return {half.x / unit_, half.y / unit_, half.z / unit_};
}

Spot Scenery::spot(const Way& place) const {
  const Way at = centre_ + place * unit_ + place * unit_;
  return {at.x, at.y, at.z};
}

Drawing Scenery::facet(std::span<const Index> corners, Style style) const {
  return draw::facet(spots_of(space_, corners), style);
}

Drawing Scenery::edge(Index a, Index b, Style style) const {
  return draw::segment(space_[a], space_[b], style);
}

Drawing Scenery::arrow(Hinge hinge, Style style) const {
  return draw::arrow(space_[hinge.a], space_[hinge.b], style);
}

Scenery::Way Scenery::across(Hinge hinge, Index point) const {
  const Way along = with_length(place(hinge.b) - place(hinge.a), 1);
  const Way way = place(point) - place(hinge.a);
  return way - along * way.dot(along);
}

Drawing Scenery::tether(Index point, std::span<const Index> corners, Style style) const {
  Way middle{0, 0, 0};
  for (const Index corner : corners) middle = middle + place(corner) * (1.0 / corners.size());
  return draw::segment(space_[point], spot(middle), style);
}

// The near side depends on the hinge alone. The far side widens to hold `position`, measured along it.
Drawing Scenery::hinged(Hinge hinge, const Way& reach, double position, Style style) const {
  constexpr double margin = 0.2;
  const Way start = place(hinge.a);
  const double length = length_of(place(hinge.b) - start);
  const Way along = with_length(place(hinge.b) - start, 1);
  return draw::polygon({spot(start - along * margin), spot(start + along * (length + margin)),
                        spot(start + reach + along * (std::max(position, length) + margin)),
                        spot(start + reach + along * (std::min(position, 0.0) - margin))},
                       style);
}

Drawing Scenery::sheet(Hinge hinge, Index through, Style style) const {
  const Way reach = across(hinge, through);
  const double position =
      (place(through) - place(hinge.a)).dot(with_length(place(hinge.b) - place(hinge.a), 1));
  return hinged(hinge, with_length(reach, length_of(reach) + 0.18), position, style);
}

Drawing Scenery::unfolded_sheet(Hinge hinge, Index behind, Style style) const {
  const Way along = place(hinge.b) - place(hinge.a);
  const Way way = behind != no_index ? across(hinge, behind) : along.cross(along.cross({0, 0, 1}));
  return hinged(hinge, with_length(way, -0.7), 0, style);
}

// A little from above and aside, since a symmetric solid seen head on looks flat.
void Scenery::look_from(const Way& direction) const {
  const Way unit = with_length(direction, 1);
  if (length_of(unit) < 0.5) return;
  const Way oblique = with_length(unit + Way{-0.2 * unit.y, 0.2 * unit.x, 0.3} + face_ * 2, 1);
  story_.best_seen_from({oblique.x, oblique.y, oblique.z});
}

void Scenery::look_at(std::span<const Index> points) const {
  Way sum{0, 0, 0};
  for (const Index point : points) sum = sum + with_length(place(point), 1);
  look_from(sum);
}

void Scenery::look_onto(Index point, std::span<const Index> triangle) const {
  const Way normal = (place(triangle[1]) - place(triangle[0])).cross(place(triangle[2]) - place(triangle[0]));
  // From straight above, the point's height would not show.
  look_from(with_length(normal, 1) + with_length(place(point), 0.8) +
            with_length(normal.cross({0, 0, -1}), 0.9));
}

void Scenery::look_between(Index a, Index b, std::span<const Index> others) const {
  Way way = (place(a) + place(b)) * 0.5;
  for (const Index point : others) way = way - place(point) * (1.0 / others.size());
  look_from({0, way.y, way.z});
}

}  // namespace hullscope
