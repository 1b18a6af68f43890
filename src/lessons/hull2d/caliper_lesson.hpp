#pragma once

#include <span>

#include "hullscope/hull2d/calipers.hpp"
#include "scene/story.hpp"

namespace hullscope {

/// Shows one merge of two overlapping hulls, as a part of another lesson.
class CaliperLesson : public CaliperObserver {
 public:
  CaliperLesson(const Plane& plane, Story& story) : plane_(plane), story_(story) {}

  /// Call it before each merge.
  void restart() { corners_before_ = 1; }
  void stopped(const CaliperStop& stop, std::span<const Index> corners) override;

 private:
  const Plane& plane_;
  Story& story_;
  std::size_t corners_before_ = 1;
};

}  // namespace hullscope
