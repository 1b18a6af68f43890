#include <algorithm>
#include <cmath>
#include <ctime>
#include <numbers>
#include <random>

#include "harness.hpp"
#include "heap.hpp"
#include "hullscope/hull3d/auto.hpp"
#include "hullscope/hull3d/chan.hpp"
#include "hullscope/hull3d/gift_wrap.hpp"
#include "hullscope/hull3d/incremental.hpp"
#include "hullscope/hull3d/preparata_hong.hpp"
#include "hullscope/hull3d/quickhull.hpp"
#include "peers/hull3d_peers.hpp"

namespace hullscope::bench {
namespace {

using Points = std::vector<Point3>;
using Random = std::mt19937_64;

constexpr std::size_t million = 1'000'000;

double uniform(Random& random) { return static_cast<double>(random() >> 11) * 0x1p-53; }

Point3 spherical(double radius, double turns, double height) {
  const double across = radius * std::sqrt(1 - height * height), angle = 2 * std::numbers::pi * turns;
  return {across * std::cos(angle), across * std::sin(angle), radius * height};
}

Point3 at_radius(double radius, Random& random) {
  const double turns = uniform(random);
  return spherical(radius, turns, 2 * uniform(random) - 1);
}

struct Shape {
  const char* name;
  double target;
  Point3 (*draw)(Random&);

  Points points(std::size_t count) const {
    Random random(1);
    Points all(count);
    std::generate(all.begin(), all.end(), [&] { return draw(random); });
    return all;
  }
};

const Shape cube{"Cube", 10, [](Random& r) { return Point3{uniform(r), uniform(r), uniform(r)}; }};
const Shape ball{"Ball", 10, [](Random& r) { return at_radius(std::cbrt(uniform(r)), r); }};
const Shape gaussian{"Gaussian", 10, [](Random& r) {
                       std::normal_distribution<double> normal;
                       return Point3{normal(r), normal(r), normal(r)};
                     }};
const Shape sphere{"Sphere", 4, [](Random& r) { return at_radius(1, r); }};
const Shape lattice{
    "Lattice, 100³", 4, [](Random& r) {
      return Point3{std::floor(100 * uniform(r)), std::floor(100 * uniform(r)), std::floor(100 * uniform(r))};
    }};

// Sixteen corners along a golden spiral, around the points of a shape that fits the unit ball.
Points with_16_corners(const Shape& shape, std::size_t count) {
  Points points = shape.points(count);
  for (int corner = 0; corner < 16; ++corner) {
    points[count / 16 * corner] = spherical(1.5, corner * std::numbers::phi, 1 - (2 * corner + 1) / 16.0);
  }
  return points;
}

// The peers may keep points that are no strict corners, and Qhull may drop corners that are nearly flat.
bool encloses_the_same(const Points& corners, const Hull3& hull, double tolerance) {
  const Hull3 theirs = convex_hull(corners);
  return std::abs(theirs.volume / hull.volume - 1) <= tolerance &&
         (tolerance > 0 || theirs.vertices.size() == hull.vertices.size());
}

void peer_row(const PeerTable& table, const std::string& name, const Points& points, double target) {
  Hull3 hull;
  const SpatialPeer cgal = cgal_spatial_peer(points), qhull = qhull_spatial_peer(points);
  table.row(name, std::as_bytes(std::span(points)), target, [&] { hull = convex_hull(points); },
            {{cgal.run, [&] { return encloses_the_same(cgal.corners(), hull, 0); }},
             {qhull.run, [&] { return encloses_the_same(qhull.corners(), hull, 1e-9); }}});
}

void compare_with_peers() {
  const PeerTable table({"`convex_hull_3`", "Qhull"});
  for (const Shape& shape : {cube, ball, gaussian, lattice})
    peer_row(table, shape.name, shape.points(million), shape.target);
  peer_row(table, "Lattice, 200,000", lattice.points(million / 5), lattice.target);
  peer_row(table, "Sphere, 200,000", sphere.points(million / 5), sphere.target);
}

void compare_on_awkward_input() {
  constexpr std::size_t count = million / 5;
  const PeerTable table({"`convex_hull_3`", "Qhull"});
  const auto row = [&](const char* name, const Shape& shape, Point3 (*map)(Point3)) {
    Points points = shape.points(count);
    for (Point3& point : points) point = map(point);
    peer_row(table, name, points, 1);
  };
  Points sorted = ball.points(count);
  std::sort(sorted.begin(), sorted.end(), [](Point3 a, Point3 b) { return a.x < b.x; });
  peer_row(table, "Ball, sorted", sorted, 1);
  row("Ball, offset by 10⁶", ball, [](Point3 p) { return Point3{p.x + 1e6, p.y + 1e6, p.z + 1e6}; });
  row("Slanted sliver", ball, [](Point3 p) { return Point3{p.x, p.y, p.x + p.y + 1e-4 * p.z}; });
  row("Lattice, spaced by 0.1", lattice, [](Point3 p) { return Point3{0.1 * p.x, 0.1 * p.y, 0.1 * p.z}; });
  peer_row(table, "Sphere within 16 corners", with_16_corners(sphere, count), 1);
}

void time_by_size() {
  print_head({"Input", "10⁵", "10⁶", "10⁷"});
  std::vector<std::string> reads{"One read"};
  for (const Shape* shape : {&cube, &ball, &gaussian, &lattice, &sphere}) {
    std::vector<std::string> cells{shape->name};
    for (const std::size_t count : {million / 10, million, 10 * million}) {
      if (shape == &sphere && count > million && !large_inputs_wanted()) {
        cells.emplace_back("not run");
        continue;
      }
      const Points points = shape->points(count);
      cells.push_back(duration_text(measure([&] { convex_hull(points); }).seconds / count));
      if (shape == &cube)
        reads.push_back(duration_text(read_seconds(std::as_bytes(std::span(points))) / count));
    }
    print_row(cells);
  }
  print_row(reads);
}

void time_on_threads() {
  print_head({"Input", "1 thread", "2 threads", "Gain"});
  const auto row = [](const std::string& name, const Points& points) {
    Hull3 hulls[2];
    const auto seconds_on = [&](unsigned threads) {
      return measure([&] { hulls[threads - 1] = convex_hull(points, threads); }, Clock::wall).seconds;
    };
    const double one = seconds_on(1), two = seconds_on(2);
    require_agreement(hulls[0] == hulls[1], "two threads on " + name);
    print_row({name, duration_text(one), duration_text(two), ratio_text(one / two)});
  };
  for (const Shape& shape : {cube, ball, gaussian}) row(shape.name, shape.points(10 * million));
  row("Sphere, 200,000", sphere.points(million / 5));
}

template <class Observer, auto algorithm, auto... options>
Hull3 unobserved(Space& space) {
  Observer silent;
  return algorithm(space, options..., silent);
}

Timing time_of(const char* name, Hull3 (*algorithm)(Space&), const Points& points) {
  Hull3 hull;
  const Timing timing = measure([&] {
    TestCounter counter;
    Space space(points, counter);
    hull = measured_hull(points, algorithm(space));
  });
  require_agreement(hull == convex_hull(points), name);
  return timing;
}

void time_textbook() {
  const std::pair<const char*, Hull3 (*)(Space&)> algorithms[] = {
      {"`auto`", auto_hull},
      {"`quickhull`", unobserved<GrowthObserver, quickhull>},
      {"`incremental`", unobserved<GrowthObserver, incremental, InsertionOrder::random>},
      {"`preparata-hong`",
       [](Space& space) {
         BandObserver silent;
         return preparata_hong(space, space.indices(), silent);
       }},
      {"`gift-wrap`", unobserved<FoldObserver, gift_wrap>},
      {"`chan`", unobserved<Chan3Observer, chan, Chan3Ideas{}>},
      {"`chan`, ideas 1 and 2", unobserved<Chan3Observer, chan, Chan3Ideas{true, true}>}};
  const Points inputs[] = {with_16_corners(ball, 50'000), cube.points(50'000), sphere.points(4000)};
  print_head({"Algorithm", "Ball within 16 corners", "Cube", "Sphere, 4,000"});
  for (const auto& [name, algorithm] : algorithms) {
    std::vector<std::string> cells{name};
    for (const Points& points : inputs)
      cells.push_back(duration_text(time_of(name, algorithm, points).seconds));
    print_row(cells);
  }
}

// It is too slow to repeat, so the time includes watching the heap.
void weigh_chan() {
  const Points points = ball.points(million);
  TestCounter counter;
  Space space(points, counter);
  const std::clock_t start = std::clock();
  start_watching_heap();
  const Hull3 hull = measured_hull(points, unobserved<Chan3Observer, chan, Chan3Ideas{}>(space));
  const std::size_t peak = stop_watching_heap();
  const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
  require_agreement(hull == convex_hull(points), "`chan` on a million points");
  print_head({"Input", "Corners", "Time", "Peak memory", "Limit"});
  print_row(
      {ball.name, std::to_string(hull.vertices.size()), duration_text(seconds), bytes_text(peak), "1 GB"});
}

}  // namespace

void run_benchmarks() {
  if (section("peers", "3D: a million points, beside CGAL and Qhull")) compare_with_peers();
  if (section("awkward", "3D: 200,000 awkward points")) compare_on_awkward_input();
  if (section("scaling", "3D: time per point")) time_by_size();
  if (section("threads", "3D: ten million points, in wall time")) time_on_threads();
  if (section("textbook", "3D: the textbook algorithms on 50,000 points")) time_textbook();
  if (section("chan", "3D: `chan` on a million points")) weigh_chan();
}

}  // namespace hullscope::bench
