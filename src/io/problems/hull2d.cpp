#include <algorithm>
#include <cmath>

#include "io/errors.hpp"
#include "io/problems/formats.hpp"
#include "io/result_json.hpp"
#include "io/text.hpp"

namespace hullscope {
namespace {

// Past this, rounding would flatten some corners of the regular polygon.
constexpr Index largest_polygon = 1'000'000;

Point2 sample_square(Random& random) { return {random.between(-1, 1), random.between(-1, 1)}; }
Point2 sample_disk(Random& random) { return random.in_disk(); }
Point2 sample_circle(Random& random) { return on_unit_circle(random.between(0, 1)); }
Point2 sample_gaussian(Random& random) { return {random.gaussian(), random.gaussian()}; }

// Scales the points into a regular polygon, and shuffles its corners in among them.
void enclose_in_polygon(std::vector<Point2>& points, Index corners, Random& random) {
  double reach = 1;
  for (const Point2 p : points) reach = std::max(reach, std::sqrt(p.x * p.x + p.y * p.y));
  const double scale = 0.9 * on_unit_circle(0.5 / corners).x / reach;
  for (Point2& p : points) p = {p.x * scale, p.y * scale};
  const double phase = random.between(0, 1);
  for (Index i = 0; i < corners; ++i) points.push_back(on_unit_circle((i + phase) / corners));
  random.shuffle(points);
}

template <Point2 (*sample)(Random&)>
void make_planar_cloud(const Recipe& recipe, Random& random, Input& input) {
  if (recipe.hull_size && (*recipe.hull_size < 3 || *recipe.hull_size > largest_polygon)) {
    throw UsageError(text("the hull size must be from 3 to {}", grouped(largest_polygon)));
  }
  std::vector<Point2> points(recipe.n - recipe.hull_size.value_or(0));
  for (Point2& point : points) point = sample(random);
  if (recipe.hull_size) enclose_in_polygon(points, *recipe.hull_size, random);
  for (const Point2 point : points) input.add({point.x, point.y});
}

void make_planar_grid(const Recipe& recipe, Random& random, Input& input) {
  const auto side = static_cast<Index>(std::ceil(std::sqrt(recipe.n)));
  for (Index i = 0; i < recipe.n; ++i) input.add({1.0 * random.below(side), 1.0 * random.below(side)});
}

void make_planar_line(const Recipe& recipe, Random& random, Input& input) {
  for (Index i = 0; i < recipe.n; ++i) {
    const double along = random.below(2 * recipe.n);
    input.add({2 * along, along});
  }
}

// Each run of 4 points and each run of 16 lies together, so that Chan's groups overlap little.
void make_planar_clusters(const Recipe& recipe, Random& random, Input& input) {
  const Index clusters = (recipe.n + 15) / 16;
  const double ring = clusters == 1 ? 0 : 0.62 + 0.2 * clusters;
  const double phase = random.between(0, 1);
  for (Index i = 0; i < recipe.n; ++i) {
    const Index cluster = i / 16;
    const Index quarter = i / 4;
    const Point2 large = on_unit_circle(phase + 1.0 * cluster / clusters);
    const Point2 medium = on_unit_circle(phase + 0.25 * quarter + 0.1 * cluster);
    const Point2 small = on_unit_circle(0.25 * i + 0.17 * quarter + random.between(-0.08, 0.08));
    const double radius = random.between(0.14, 0.4);
    input.add({1.4 * (ring * large.x + 0.58 * medium.x + radius * small.x),
               ring * large.y + 0.58 * medium.y + radius * small.y});
  }
}

// Most points are rounded off one line, and some are a few doubles from the one before, so plain doubles
// misjudge their turns. The last two give the hull an area to get wrong.
void make_planar_near_line(const Recipe& recipe, Random& random, Input& input) {
  Point2 point{};
  for (Index i = 0; i < recipe.n; ++i) {
    const double along = random.between(0.1, 1);
    const bool nudged = i > 0 && random.below(3) == 0;
    const Point2 nudge{(random.below(9) - 4.0) * 0x1p-53, (random.below(9) - 4.0) * 0x1p-53};
    point = nudged ? Point2{point.x + point.x * nudge.x, point.y + point.y * nudge.y}
                   : Point2{24 * along * along * along, 24 * along * along * along * 0.6};
    if (i + 2 >= recipe.n && i > 2) point = {24 * along, 14.4 * along + random.between(3, 8)};
    input.add({point.x, point.y});
  }
}

}  // namespace

ProblemFormat hull2d_format() {
  return {Problem::hull2d,
          "hull2d",
          "Hull in the plane",
          "point",
          {{"point", "x y", 2, 2}},
          {{"square", "In a square", make_planar_cloud<sample_square>, true},
           {"disk", "In a disk", make_planar_cloud<sample_disk>, true},
           {"circle", "On a circle", make_planar_cloud<sample_circle>, true},
           {"gaussian", "Gaussian", make_planar_cloud<sample_gaussian>, true},
           {"grid", "On a grid, with repeats", make_planar_grid},
           {"collinear", "On a line, with repeats", make_planar_line},
           {"clusters", "In clusters of 4 and 16", make_planar_clusters},
           {"near-line", "Almost on a line", make_planar_near_line}}};
}

void add_fields(Json& object, const Hull2& hull) {
  object["vertices"] = hull.vertices;
  object["area"] = hull.area;
}

}  // namespace hullscope
