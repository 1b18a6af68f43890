#pragma once

#include <vector>

#include "hullscope/kernel/space.hpp"
#include "lessons/algorithm.hpp"

namespace hullscope {

/// Gives `find_hull` the task's points as a Space, and measures what it returns.
template <class FindHull>
Result run_spatial(const Task& task, FindHull find_hull) {
  const std::vector<Point3> points = task.input.points3();
  Space space(points, task.counter);
  return measured_hull(points, find_hull(space));
}

/// `Algorithm::solve` and `Algorithm::teach` for a function of a task, a Space and an observer.
template <class Observer, Hull3 (*algorithm)(const Task&, Space&, Observer&)>
struct SpatialRun {
  static Result solve(const Task& task) {
    Observer silent;
    return run_spatial(task, [&](Space& space) { return algorithm(task, space, silent); });
  }
  template <class SpatialLesson>
  static Result teach(const Task& task, Story& story) {
    return run_spatial(task, [&](Space& space) {
      SpatialLesson lesson(space, story);
      return algorithm(task, space, lesson);
    });
  }
};

Algorithm gift_wrap_entry();
Algorithm incremental_entry();
Algorithm spatial_quickhull_entry();
Algorithm preparata_hong_entry();
Algorithm spatial_chan_entry();

}  // namespace hullscope
