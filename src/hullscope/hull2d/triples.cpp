#include "hullscope/hull2d/triples.hpp"

#include "hullscope/hull2d/wrap.hpp"
#include "hullscope/schemes/merge_sort.hpp"

namespace hullscope {
namespace {

Index middle_of_three(Plane& plane, Index a, Index b, Index c) {
  if (strictly_between(plane, a, b, c)) return b;
  return strictly_between(plane, b, a, c) ? a : c;
}

std::vector<Index> covered_points(Plane& plane, std::span<const Index> points, Index a, Index b, Index c,
                                  TriplesObserver& observer) {
  const Turn turn = plane.turn(a, b, c);
  std::vector<Index> covered;
  if (turn == Turn::straight) {
    covered.push_back(middle_of_three(plane, a, b, c));
  } else {
    const Turn outside = turn == Turn::left ? Turn::right : Turn::left;
    for (const Index point : points) {
      if (point != a && point != b && point != c && plane.turn(a, b, point) != outside &&
          plane.turn(b, c, point) != outside && plane.turn(c, a, point) != outside) {
        covered.push_back(point);
      }
    }
  }
  observer.triangle_tested({a, b, c}, turn == Turn::straight, covered);
  return covered;
}

}  // namespace

std::vector<Index> triples(Plane& plane, TriplesObserver& observer) {
  if (plane.size() == 0) return {};
  std::vector<Index> points = distinct_by_pairs(plane);
  observer.repeats_dropped(points);
  std::vector<bool> discarded(plane.size());
  for (std::size_t i = 0; i + 2 < points.size(); ++i) {
    observer.point_started(points[i]);
    for (std::size_t j = i + 1; j < points.size(); ++j) {
      for (std::size_t k = j + 1; k < points.size(); ++k) {
        for (const Index point : covered_points(plane, points, points[i], points[j], points[k], observer))
          discarded[point] = true;
      }
    }
    observer.point_finished(points[i]);
  }
  const Index start = leftmost(plane);
  std::erase_if(points, [&](Index point) { return discarded[point] || point == start; });
  merge_sort(points, [&](Index a, Index b) { return plane.turn(start, a, b) == Turn::left; });
  points.insert(points.begin(), start);
  observer.ordered(points);
  return points;
}

}  // namespace hullscope
