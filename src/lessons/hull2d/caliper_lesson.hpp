#pragma once

#include <span>
#include <vector>

#include "hullscope/hull2d/calipers.hpp"
#include "scene/story.hpp"

namespace hullscope {

/// Shows one merge of two overlapping hulls, as a part of another lesson.
class CaliperLesson : public CaliperObserver {
 public:
  CaliperLesson(const Plane& plane, Story& story) : plane_(plane), story_(story) {}

  void stopped(const CaliperStop& stop, std::span<const Index> corners) override;
  /// Removes the merged boundary. Call it after each merge.
  void clear() { story_.remove(edges_); }

 private:
  const Plane& plane_;
  Story& story_;
  /// One for each corner after the first.
  std::vector<MarkId> edges_;
};

}  // namespace hullscope
