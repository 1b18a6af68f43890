#include <algorithm>
#include <cmath>
#include <numbers>
#include <random>

#include "harness.hpp"
#include "hullscope/hull2d/chan.hpp"
#include "hullscope/hull2d/divide_sorted.hpp"
#include "hullscope/hull2d/divide_unsorted.hpp"
#include "hullscope/hull2d/dynamic_hull.hpp"
#include "hullscope/hull2d/graham.hpp"
#include "hullscope/hull2d/hull2.hpp"
#include "hullscope/hull2d/jarvis.hpp"
#include "hullscope/hull2d/kirkpatrick_seidel.hpp"
#include "hullscope/hull2d/pairs.hpp"
#include "hullscope/hull2d/quickhull.hpp"
#include "hullscope/hull2d/triples.hpp"
#include "peers/hull2d_peers.hpp"

namespace hullscope::bench {
namespace {

using Points = std::vector<Point2>;
using Random = std::mt19937_64;

constexpr std::size_t million = 1'000'000;

double uniform(Random& random) { return static_cast<double>(random() >> 11) * 0x1p-53; }

Point2 polar(double radius, double turns) {
  return {radius * std::cos(2 * std::numbers::pi * turns), radius * std::sin(2 * std::numbers::pi * turns)};
}

Point2 at_radius(double radius, Random& random) { return polar(radius, uniform(random)); }

struct Shape {
  const char* name;
  double target;
  Point2 (*draw)(Random&);

  Points points(std::size_t count) const {
    Random random(1);
    Points all(count);
    for (Point2& point : all) point = draw(random);
    return all;
  }
};

const Shape square{"Square", 15, [](Random& r) { return Point2{uniform(r), uniform(r)}; }};
const Shape disk{"Disk", 15, [](Random& r) { return at_radius(std::sqrt(uniform(r)), r); }};
const Shape gaussian{"Gaussian", 6,
                     [](Random& r) { return at_radius(std::sqrt(-2 * std::log(1 - uniform(r))), r); }};
const Shape circle{"Circle", 3, [](Random& r) { return at_radius(1, r); }};
const Shape grid{"Grid, 500 × 500", 3, [](Random& r) {
                   return Point2{std::floor(500 * uniform(r)), std::floor(500 * uniform(r))};
                 }};
const Shape shapes[] = {square, disk, gaussian, circle, grid};

// A regular 16-gon around the points of a shape that fits the unit disk.
Points with_16_corners(const Shape& shape, std::size_t count) {
  Points points = shape.points(count);
  for (int corner = 0; corner < 16; ++corner)
    points[count / 16 * corner] = polar(1.1, corner * 7 % 16 / 16.0);
  return points;
}

bool same_corners(const Points& points, const Hull2& hull, Points corners) {
  Points ours;
  for (const Index vertex : hull.vertices) ours.push_back(points[vertex]);
  for (Points* list : {&ours, &corners}) {
    std::sort(list->begin(), list->end(), [](Point2 a, Point2 b) { return compare(a, b) < 0; });
  }
  return ours == corners;
}

std::vector<Peer> cgal_peers(const Points& points, const Hull2& hull) {
  std::vector<Peer> peers;
  for (const PlanarPeer& peer : cgal_planar_peers(points)) {
    peers.push_back({peer.run, [&, peer] { return same_corners(points, hull, peer.corners()); }});
  }
  return peers;
}

void compare_with_peers() {
  const PeerTable table({"`convex_hull_2`", "`ch_bykat`", "`ch_graham_andrew`", "Qhull"});
  for (const Shape& shape : shapes) {
    const Points points = shape.points(million);
    Hull2 hull;
    std::vector<Peer> peers = cgal_peers(points, hull);
    // Qhull merges edges that are nearly in line, so its corners need only enclose the same area.
    const PlanarPeer qhull = qhull_planar_peer(points);
    peers.push_back(
        {qhull.run, [&] { return std::abs(convex_hull(qhull.corners()).area / hull.area - 1) < 1e-9; }});
    table.row(
        shape.name, std::as_bytes(std::span(points)), shape.target, [&] { hull = convex_hull(points); },
        peers);
  }
}

void compare_on_awkward_input() {
  const PeerTable table({"`convex_hull_2`", "`ch_bykat`", "`ch_graham_andrew`"});
  const auto row = [&](const char* name, const Points& points) {
    Hull2 hull;
    table.row(
        name, std::as_bytes(std::span(points)), 1, [&] { hull = convex_hull(points); },
        cgal_peers(points, hull));
  };
  const auto mapped = [](Points points, Point2 (*map)(Point2)) {
    std::transform(points.begin(), points.end(), points.begin(), map);
    return points;
  };
  Points sorted = disk.points(million);
  std::sort(sorted.begin(), sorted.end(), [](Point2 a, Point2 b) { return a.x < b.x; });
  row("Disk, sorted", sorted);
  row("Disk, offset by 10⁹", mapped(disk.points(million), [](Point2 p) {
        return Point2{p.x + 1e9, p.y + 1e9};
      }));
  row("Slanted sliver", mapped(disk.points(million), [](Point2 p) { return Point2{p.x, p.x + 1e-6 * p.y}; }));
  row("Circle in a 16-gon", with_16_corners(circle, million));
  row("Grid, 10 × 10", mapped(square.points(million), [](Point2 p) {
        return Point2{std::floor(10 * p.x), std::floor(10 * p.y)};
      }));
}

void time_by_size() {
  std::vector<std::string> titles{"Input", "10⁵", "10⁶", "10⁷"};
  if (large_inputs_wanted()) titles.emplace_back("10⁸");
  print_head(titles);
  std::vector<std::string> reads{"One read"};
  for (const Shape& shape : shapes) {
    std::vector<std::string> cells{shape.name};
    for (std::size_t count = million / 10; cells.size() < titles.size(); count *= 10) {
      const Points points = shape.points(count);
      cells.push_back(duration_text(measure([&] { convex_hull(points); }).seconds / count));
      if (reads.size() < titles.size()) {
        reads.push_back(duration_text(read_seconds(std::as_bytes(std::span(points))) / count));
      }
    }
    print_row(cells);
  }
  print_row(reads);
}

void time_on_threads() {
  print_head({"Input", "1 thread", "2 threads", "Gain"});
  for (const Shape& shape : shapes) {
    const Points points = shape.points(10 * million);
    Hull2 alone, shared;
    const double one = measure([&] { alone = convex_hull(points, 1); }, Clock::wall).seconds;
    const double two = measure([&] { shared = convex_hull(points, 2); }, Clock::wall).seconds;
    require_agreement(alone == shared, std::string("two threads on ") + shape.name);
    print_row({shape.name, duration_text(one), duration_text(two), ratio_text(one / two)});
  }
}

template <class Observer, std::vector<Index> (*algorithm)(Plane&, Observer&)>
std::vector<Index> unobserved(Plane& plane) {
  Observer silent;
  return algorithm(plane, silent);
}

struct Textbook {
  const char* name;
  std::vector<Index> (*run)(Plane&);
  std::size_t count = million;
  bool quadratic_on_circle = false;
};

std::vector<Index> chan_with(Plane& plane, const ChanOptions& options) {
  ChanObserver silent;
  return chan(plane, silent, options);
}

const Textbook textbook[] = {
    {"`auto`", [](Plane& plane) { return convex_hull(plane.points()).vertices; }},
    {"`monotone`", unobserved<ScanObserver, monotone>},
    {"`graham`", unobserved<GrahamObserver, graham>},
    {"`jarvis`", unobserved<WrapObserver, jarvis>, million, true},
    {"`quickhull`", unobserved<PlanarQuickhullObserver, quickhull>},
    {"`divide-sorted`",
     [](Plane& plane) {
       DivideSortedObserver silent;
       return divide_sorted(plane, BridgeMethod::walk, silent);
     }},
    {"`divide-unsorted`", unobserved<DivideUnsortedObserver, divide_unsorted>},
    {"`kirkpatrick-seidel`", unobserved<KirkpatrickSeidelObserver, kirkpatrick_seidel>},
    {"`chan`", [](Plane& plane) { return chan_with(plane, {}); }},
    {"`chan`, ideas 1, 2, 3 and 5",
     [](Plane& plane) {
       return chan_with(
           plane,
           {.drop_inner_points = true, .enlarge_groups = true, .merge_hulls = true, .walk_tangents = true});
     }},
    {"`pairs`, n = 256", unobserved<PairsObserver, pairs>, 256},
    {"`triples`, n = 64", unobserved<TriplesObserver, triples>, 64},
};

void time_textbook() {
  print_head({"Algorithm", "Disk in a 16-gon", "Square", "Circle, n ÷ 8"});
  for (const Textbook& algorithm : textbook) {
    std::vector<std::string> cells{algorithm.name};
    const auto time_on = [&](const Points& points) {
      std::vector<Index> vertices;
      TestCounter counter;
      Plane plane(points, counter);
      const Timing timing = measure([&] { vertices = algorithm.run(plane); });
      require_agreement(vertices == convex_hull(points).vertices, algorithm.name);
      cells.push_back(duration_text(timing.seconds));
    };
    time_on(with_16_corners(disk, algorithm.count));
    time_on(square.points(algorithm.count));
    if (algorithm.quadratic_on_circle) {
      cells.emplace_back("not run");
    } else {
      time_on(circle.points(algorithm.count / 8));
    }
    print_row(cells);
  }
}

void time_updates() {
  constexpr std::size_t moves = 1000;
  print_head({"Input", "n", "One update", "Listing the hull", "Recomputing", "Recomputing ÷ update"});
  for (const Shape& shape : {disk, circle}) {
    for (const std::size_t count : {1000, 10'000, 100'000}) {
      Points points = shape.points(count);
      DynamicHull hull;
      for (const Point2 point : points) hull.insert(point);
      const Points places = shape.points(count + 25 * moves);
      std::size_t next = count;
      Random random(2);
      const Timing moving = measure([&] {
        for (std::size_t move = 0; move < moves; ++move) {
          hull.erase(static_cast<Index>(random() % count));
          const Point2 place = places.at(next++);
          points[hull.insert(place)] = place;
        }
      });
      require_agreement(hull.vertices() == convex_hull(points).vertices, "the dynamic hull");
      const double update = moving.seconds / (2 * moves);
      const double afresh = measure([&] { convex_hull(points); }).seconds;
      print_row({shape.name, std::to_string(count), duration_text(update),
                 duration_text(measure([&] { hull.vertices(); }).seconds), duration_text(afresh),
                 ratio_text(afresh / update)});
    }
  }
}

}  // namespace

void run_benchmarks() {
  if (section("peers", "2D: a million points, beside CGAL and Qhull")) compare_with_peers();
  if (section("awkward", "2D: a million awkward points")) compare_on_awkward_input();
  if (section("scaling", "2D: time per point")) time_by_size();
  if (section("threads", "2D: ten million points, in wall time")) time_on_threads();
  if (section("textbook", "2D: the textbook algorithms on a million points")) time_textbook();
  if (section("dynamic", "2D: updates against recomputing")) time_updates();
}

}  // namespace hullscope::bench
