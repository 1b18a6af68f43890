#pragma once

#include <map>
#include <utility>
#include <vector>

#include "hullscope/hull3d/hierarchy.hpp"
#include "lessons/hull3d/shell.hpp"

namespace hullscope {

/// One query's way out through the nested levels of a hierarchy.
class DescentLesson {
 public:
  DescentLesson(const Space& space, Shell& shell, Story& story)
      : uncounted_(space.points(), own_counter_), shell_(shell), story_(story) {}

  /// The hierarchy must last until `forget_hierarchies`.
  void start(const Hierarchy& hierarchy, Hinge hinge, Style style);
  void level_searched(int level, std::span<const Index> tried, Index best);
  /// Removes the levels that it drew.
  void finish();
  void forget_hierarchies() { hulls_.clear(); }

 private:
  const Hull3& hull_of_level(int level);

  // A hierarchy keeps no facets, so the lesson finds each level's for itself.
  TestCounter own_counter_;
  Space uncounted_;
  std::map<std::pair<const Hierarchy*, int>, Hull3> hulls_;

  Shell& shell_;
  Story& story_;
  const Hierarchy* hierarchy_ = nullptr;
  Hinge hinge_{};
  Style style_;
  Index best_ = no_index;
  std::vector<MarkId> inner_, outer_;
};

}  // namespace hullscope
