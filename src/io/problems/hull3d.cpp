#include <algorithm>
#include <cmath>
#include <numbers>

#include "hullscope/kernel/space_vector.hpp"
#include "io/errors.hpp"
#include "io/problems/formats.hpp"
#include "io/result_json.hpp"
#include "io/text.hpp"

namespace hullscope {
namespace {

using Offset = Vector3<double>;

constexpr Index largest_polyhedron = 1'000'000;

void add_offset(Input& input, const Offset& point) { input.add({point.x, point.y, point.z}); }

Offset on_unit_sphere(double turns, double z) {
  const Point2 around = on_unit_circle(turns);
  const double radius = std::sqrt(1 - z * z);
  return {radius * around.x, radius * around.y, z};
}

Offset sample_cube(Random& random) {
  return {random.between(-1, 1), random.between(-1, 1), random.between(-1, 1)};
}
Offset sample_spatial_gaussian(Random& random) {
  return {random.gaussian(), random.gaussian(), random.gaussian()};
}

Offset sample_ball(Random& random) {
  while (true) {
    if (const Offset point = sample_cube(random); point.dot(point) < 1) return point;
  }
}

Offset sample_sphere(Random& random) {
  const double turns = random.between(0, 1);
  return on_unit_sphere(turns, random.between(-1, 1));
}

// Point i of `count` spread evenly over the unit sphere along a golden spiral.
Offset on_spiral(Index i, Index count, double phase) {
  return on_unit_sphere(phase + i * (2 - std::numbers::phi), 1 - (2.0 * i + 1) / count);
}

// The radius of a ball about the origin that is well inside the hull of a spiral.
double inner_radius(const std::vector<Point3>& spiral) {
  double nearest = 0.94;
  if (spiral.size() < 100) {
    for (const std::vector<Index>& facet : convex_hull(spiral).facets) {
      const Offset normal = normal_of<double>(spiral[facet[0]], spiral[facet[1]], spiral[facet[2]]);
      nearest = std::min(nearest, normal.dot(Offset::to(spiral[facet[0]])) / std::sqrt(normal.dot(normal)));
    }
  }
  return 0.9 * nearest;
}

// Scales the points into a polyhedron, and shuffles its corners in among them.
void enclose_in_polyhedron(std::vector<Offset>& points, Index count, Random& random) {
  const double phase = random.between(0, 1);
  std::vector<Point3> corners;
  for (Index i = 0; i < count; ++i) {
    const Offset corner = on_spiral(i, count, phase);
    corners.push_back({corner.x, corner.y, corner.z});
  }
  double reach = 1;
  for (const Offset& point : points) reach = std::max(reach, std::sqrt(point.dot(point)));
  const double scale = inner_radius(corners) / reach;
  for (Offset& point : points) point = point * scale;
  for (const Point3& corner : corners) points.push_back(Offset::to(corner));
  random.shuffle(points);
}

std::vector<Offset> spatial_cloud(const Recipe& recipe, Random& random, Offset (*sample)(Random&)) {
  if (recipe.hull_size && (*recipe.hull_size < 4 || *recipe.hull_size > largest_polyhedron)) {
    throw UsageError(text("the hull size must be from 4 to {}", grouped(largest_polyhedron)));
  }
  std::vector<Offset> points(recipe.n - recipe.hull_size.value_or(0));
  for (Offset& point : points) point = sample(random);
  if (recipe.hull_size) enclose_in_polyhedron(points, *recipe.hull_size, random);
  return points;
}

template <Offset (*sample)(Random&)>
void make_spatial_cloud(const Recipe& recipe, Random& random, Input& input) {
  for (const Offset& point : spatial_cloud(recipe, random, sample)) add_offset(input, point);
}

void make_lattice(const Recipe& recipe, Random& random, Input& input) {
  Index side = 1;
  while (side * side * side < recipe.n) ++side;
  for (Index i = 0; i < recipe.n; ++i) {
    input.add({1.0 * random.below(side), 1.0 * random.below(side), 1.0 * random.below(side)});
  }
}

void make_spatial_line(const Recipe& recipe, Random& random, Input& input) {
  for (Index i = 0; i < recipe.n; ++i) add_offset(input, Offset{2, 3, 1} * random.below(2 * recipe.n));
}

void make_tilted_plane(const Recipe& recipe, Random& random, Input& input) {
  const auto side = static_cast<Index>(std::ceil(2 * std::sqrt(recipe.n)));
  for (Index i = 0; i < recipe.n; ++i) {
    const Offset along = Offset{3, 0, 1} * random.below(side);
    add_offset(input, along + Offset{0, 2, 2} * random.below(side));
  }
}

void make_cylinder(const Recipe& recipe, Random& random, Input& input) {
  for (Index i = 0; i < recipe.n; ++i) {
    const Point2 around = on_unit_circle(random.between(0, 1));
    input.add({around.x, around.y, random.between(-1, 1)});
  }
}

// Regular polygons with `sides` corners at each height, and the rest of the points at `top`, shuffled.
void stack_polygons(Index count, Index sides, std::initializer_list<double> heights, double top,
                    Random& random, Input& input) {
  const double phase = random.between(0, 1);
  std::vector<Offset> points;
  for (Index i = 0; i < sides; ++i) {
    const Point2 around = on_unit_circle((i + phase) / sides);
    for (const double z : heights) points.push_back({around.x, around.y, z});
  }
  points.resize(count, {0, 0, top});
  random.shuffle(points);
  for (const Offset& point : points) add_offset(input, point);
}

void make_cone(const Recipe& recipe, Random& random, Input& input) {
  stack_polygons(recipe.n, std::max<Index>(recipe.n, 1) - 1, {-0.75}, 1, random, input);
}

void make_prism(const Recipe& recipe, Random& random, Input& input) {
  stack_polygons(recipe.n, recipe.n / 2, {-0.75, 0.75}, 0.75, random, input);
}

// Orders the points as the leaves of a k-d tree, so that planes separate Chan's groups in every round.
void order_by_cells(std::span<Offset> points, int depth) {
  if (points.size() <= 4) return;
  const auto axis = depth % 3 == 0 ? &Offset::x : depth % 3 == 1 ? &Offset::z : &Offset::y;
  std::stable_sort(points.begin(), points.end(),
                   [&](const Offset& a, const Offset& b) { return a.*axis < b.*axis; });
  std::size_t first_part = 4;
  while (2 * first_part < points.size()) first_part *= 2;
  order_by_cells(points.first(first_part), depth + 1);
  order_by_cells(points.subspan(first_part), depth + 1);
}

void make_spatial_clusters(const Recipe& recipe, Random& random, Input& input) {
  std::vector<Offset> points = spatial_cloud(recipe, random, sample_ball);
  order_by_cells(points, 0);
  for (const Offset& point : points) add_offset(input, point);
}

}  // namespace

ProblemFormat hull3d_format() {
  return {Problem::hull3d,
          "hull3d",
          "Hull in space",
          "point",
          {{"point", "x y z", 3, 3}},
          {{"ball", "In a ball", make_spatial_cloud<sample_ball>, true},
           {"cube", "In a cube", make_spatial_cloud<sample_cube>, true},
           {"sphere", "On a sphere", make_spatial_cloud<sample_sphere>, true},
           {"gaussian", "Gaussian", make_spatial_cloud<sample_spatial_gaussian>, true},
           {"grid", "On a lattice, with repeats", make_lattice},
           {"collinear", "On a line, with repeats", make_spatial_line},
           {"coplanar", "In a plane, with repeats", make_tilted_plane},
           {"cylinder", "On a cylinder", make_cylinder},
           {"cone", "A pyramid's corners", make_cone},
           {"prism", "A prism's corners", make_prism},
           {"clusters", "In a ball, cell by cell", make_spatial_clusters, true}}};
}

void add_fields(Json& object, const Hull3& hull) {
  object["dimension"] = hull.dimension;
  object["vertices"] = hull.vertices;
  object["facets"] = hull.facets;
  object["volume"] = hull.volume;
  object["area"] = hull.area;
}

}  // namespace hullscope
