#include "io/problems/objects.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "hullscope/objects/half.hpp"
#include "io/errors.hpp"
#include "io/problems/formats.hpp"
#include "io/result_json.hpp"
#include "io/text.hpp"

namespace hullscope {
namespace {

// Past this, rounding would hide some of the disks that should be on the hull.
constexpr Index most_ring_disks = 1'000'000;

Point2 direction_in_degrees(double degrees) {
  const double within_turn = std::fmod(degrees, 360);
  const double quarters = std::round(within_turn / 90);
  Point2 direction = on_unit_circle((within_turn - 90 * quarters) / 360);
  for (int turns = static_cast<int>(quarters) + 4; turns > 0; --turns)
    direction = {-direction.y, direction.x};
  return direction;
}

std::string disk_row_fault(std::span<const double> values) {
  return values[2] < 0 ? text("the radius {} is negative", values[2]) : "";
}

std::string ellipse_row_fault(std::span<const double> values) {
  const double least = std::min(values[2], values[3]);
  if (least < 0) return text("the semi-axis {} is negative", least);
  try {
    objects::checked_outline(object_of({ellipse_shape, values}), 0);
  } catch (const InvalidItem&) {
    return "the ellipse is flat, and its ends are too large for a double";
  }
  return "";
}

std::string polygon_row_fault(std::span<const double> values) {
  return values.size() % 2 == 0 ? "" : text("found {} numbers, so the last vertex has no y", values.size());
}

// Each disk keeps to a cell of its own. The cells fill a square about the origin.
std::vector<Disk> disks_in_cells(Index count, Random& random) {
  const auto side = static_cast<Index>(std::ceil(std::sqrt(1.3 * count)));
  std::vector<Index> cells(std::size_t{side} * side);
  std::iota(cells.begin(), cells.end(), Index{0});
  random.shuffle(cells);
  const double width = 2.0 / side;
  std::vector<Disk> disks;
  for (Index i = 0; i < count; ++i) {
    const double radius = random.between(0.17, 0.47);
    const Index row = cells[i] / side;
    const double x = cells[i] % side + random.between(radius + 0.01, 0.99 - radius);
    const double y = row + random.between(radius + 0.01, 0.99 - radius);
    disks.push_back({{x * width - 1, y * width - 1}, radius * width});
  }
  return disks;
}

// Item i is in layer i mod `layers`, and no two disks of a layer overlap.
template <Index layers>
void make_disk_layers(const Recipe& recipe, Random& random, Input& input) {
  std::array<std::vector<Disk>, layers> all;
  for (auto& layer : all) layer = disks_in_cells((recipe.n + layers - 1) / layers, random);
  for (Index i = 0; i < recipe.n; ++i) {
    const Disk& disk = all[i % layers][i / layers];
    input.add({disk.centre.x + 0.17 * (i % layers), disk.centre.y + 0.11 * (i % layers), disk.radius});
  }
}

// Objects shrink as they grow in number, but more slowly than the room that each has.
double scattered_size(const Recipe& recipe, Random& random) {
  return random.between(0.25, 0.75) / std::sqrt(std::sqrt(recipe.n));
}

void add_scattered_disk(const Recipe& recipe, Random& random, Input& input) {
  const Point2 centre = random.in_disk();
  input.add({centre.x, centre.y, 0.8 * scattered_size(recipe, random)});
}

void add_scattered_ellipse(const Recipe& recipe, Random& random, Input& input) {
  const Point2 centre = random.in_disk();
  const double major = 1.3 * scattered_size(recipe, random);
  input.add(ellipse_shape,
            std::array{centre.x, centre.y, major, major * random.between(0.2, 0.6), random.between(-90, 90)});
}

void add_scattered_polygon(const Recipe& recipe, Random& random, Input& input) {
  const Point2 centre = random.in_disk();
  const double size = scattered_size(recipe, random);
  const Index corners = 3 + random.below(3);
  const double phase = random.between(0, 1);
  std::vector<double> row;
  for (Index corner = 0; corner < corners; ++corner) {
    const Point2 way = on_unit_circle(phase + (corner + random.between(0, 0.4)) / corners);
    row.insert(row.end(), {centre.x + size * way.x, centre.y + size * way.y});
  }
  input.add(polygon_shape, row);
}

// All values are short binary fractions, so the copies are exact homothets.
void add_scattered_homothet(const Recipe& recipe, Random& random, Input& input) {
  const auto snapped = [](double value) { return std::round(value * 0x1p24) / 0x1p24; };
  const Point2 centre = random.in_disk();
  const double size = snapped(scattered_size(recipe, random) / 8);
  std::vector<double> row;
  for (const Point2 corner : {Point2{-7, -3}, {2, -6}, {8, 0}, {1, 7}, {-5, 4}}) {
    row.insert(row.end(), {snapped(centre.x) + size * corner.x, snapped(centre.y) + size * corner.y});
  }
  input.add(polygon_shape, row);
}

using AddObject = void (*)(const Recipe&, Random&, Input&);

template <AddObject... add>
void make_scattered(const Recipe& recipe, Random& random, Input& input) {
  constexpr std::array kinds{add...};
  for (Index i = 0; i < recipe.n; ++i) kinds[i % kinds.size()](recipe, random, input);
}

// The hidden disks overlap along a smaller circle, so that each is on the hull of any group that it joins.
void make_disk_ring(const Recipe& recipe, Random& random, Input& input) {
  const Index outer = recipe.hull_size.value_or(std::min<Index>(recipe.n, 6));
  if (recipe.hull_size && (outer < 3 || outer > most_ring_disks)) {
    throw UsageError(text("the hull size must be from 3 to {}", grouped(most_ring_disks)));
  }
  const double inner = outer < 3 ? 0 : 0.75 * on_unit_circle(0.5 / outer).x;
  const double phase = random.between(0, 1);
  std::vector<Point2> centres;
  for (Index i = 0; i < recipe.n; ++i) {
    const Point2 way = on_unit_circle(i < outer ? (i + phase) / outer : random.between(0, 1));
    centres.push_back(i < outer ? way : Point2{inner * way.x, inner * way.y});
  }
  random.shuffle(centres);
  for (const Point2 centre : centres) input.add({centre.x, centre.y, 0.2});
}

// Each small disk sticks out of the unit disk in a range of normals that is clear of its neighbours' ranges.
void make_most_arcs(const Recipe& recipe, Random& random, Input& input) {
  if (recipe.n > most_ring_disks) throw UsageError(text("n must be at most {}", grouped(most_ring_disks)));
  if (recipe.n > 0) input.add({0, 0, 1});
  const double phase = random.between(0, 1);
  for (Index i = 1; i < recipe.n; ++i) {
    const double spacing = 1.0 / (recipe.n - 1);
    const double radius = std::min(0.25, spacing) * random.between(0.6, 1);
    const double distance = (1 - radius) / on_unit_circle(std::min(0.1, 0.36 * spacing)).x;
    const Point2 way = on_unit_circle((i + phase) * spacing);
    input.add({distance * way.x, distance * way.y, radius});
  }
}

}  // namespace

ConvexObject object_of(Item item) {
  const std::span<const double> v = item.values;
  if (item.shape == polygon_shape) {
    ConvexPolygon polygon;
    for (std::size_t i = 0; i < v.size(); i += 2) polygon.vertices.push_back({v[i], v[i + 1]});
    return polygon;
  }
  if (item.shape == plain_shape || v[2] == v[3]) return Disk{{v[0], v[1]}, v[2]};
  const Point2 way = direction_in_degrees(v[4]);
  return Ellipse{{v[0], v[1]}, {v[2] * way.x, v[2] * way.y}, {-v[3] * way.y, v[3] * way.x}};
}

std::vector<ConvexObject> objects_of(const Input& input) {
  std::vector<ConvexObject> all;
  all.reserve(input.size());
  for (Index item = 0; item < input.size(); ++item) all.push_back(object_of(input[item]));
  return all;
}

ProblemFormat objects_format() {
  return {Problem::objects,
          "objects",
          "Hull of objects",
          "object",
          {{"disk", "x y r", 3, 3, disk_row_fault},
           {"ellipse", "x y a b degrees", 5, 5, ellipse_row_fault},
           {"polygon", "x1 y1 x2 y2 ...", 2, SIZE_MAX, polygon_row_fault}},
          {{"hard-disks", "Disks that do not overlap", make_disk_layers<1>},
           {"overlapping-disks", "Overlapping disks", make_scattered<add_scattered_disk>},
           {"disk-layers", "Three layers of hard disks", make_disk_layers<3>},
           {"disk-ring", "Disks around a hidden ring", make_disk_ring, true},
           {"most-arcs", "2n − 2 arcs from n disks", make_most_arcs},
           {"ellipses", "Ellipses", make_scattered<add_scattered_ellipse>},
           {"homothets", "Homothets of a pentagon", make_scattered<add_scattered_homothet>},
           {"mixed-objects", "Disks, ellipses and polygons",
            make_scattered<add_scattered_disk, add_scattered_ellipse, add_scattered_polygon>}}};
}

void add_fields(Json& object, const ObjectHull& hull) {
  Json& arcs = object["arcs"] = Json::array();
  for (const Arc& arc : hull.arcs) arcs.push_back({{"index", arc.index}, {"from", arc.from}, {"to", arc.to}});
  object["area"] = hull.area;
  object["perimeter"] = hull.perimeter;
}

}  // namespace hullscope
