#pragma once

#include <vector>

#include "hullscope/kernel/plane.hpp"
#include "lessons/algorithm.hpp"

namespace hullscope {

/// Gives `find_vertices` the task's points as a Plane, and completes what it returns to a result.
template <class FindVertices>
Result run_planar(const Task& task, FindVertices find_vertices) {
  const std::vector<Point2> points = task.input.points2();
  Plane plane(points, task.counter);
  return measured_hull(points, find_vertices(plane));
}

/// `Algorithm::solve` and `Algorithm::teach` for a function of a Plane and an observer.
template <class Observer, std::vector<Index> (*algorithm)(Plane&, Observer&)>
struct PlanarRun {
  static Result solve(const Task& task) {
    return run_planar(task, [](Plane& plane) {
      Observer silent;
      return algorithm(plane, silent);
    });
  }
  template <class PlanarLesson>
  static Result teach(const Task& task, Story& story) {
    return run_planar(task, [&](Plane& plane) {
      PlanarLesson lesson(plane, story);
      return algorithm(plane, lesson);
    });
  }
};

Algorithm triples_entry();
Algorithm pairs_entry();
Algorithm monotone_entry();
Algorithm graham_entry();
Algorithm jarvis_entry();
Algorithm planar_quickhull_entry();
Algorithm divide_sorted_entry();
Algorithm divide_unsorted_entry();
Algorithm kirkpatrick_seidel_entry();
Algorithm planar_chan_entry();
Algorithm dynamic_entry();

}  // namespace hullscope
