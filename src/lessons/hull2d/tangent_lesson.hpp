#pragma once

#include <span>

#include "hullscope/hull2d/tangent.hpp"
#include "scene/story.hpp"

namespace hullscope {

/// Shows the binary search or the walk to a tangent, as a part of another lesson.
class TangentLesson : public TangentObserver {
 public:
  TangentLesson(const Plane& plane, Story& story) : plane_(plane), story_(story) {}

  void search_started(Index corner, std::span<const Index> polygon, bool improving) override;
  void probed(const TangentProbe& probe) override;
  void walked(Index corner, std::span<const Index> polygon, std::size_t position, bool improving) override;

 private:
  Index vertex(std::size_t position) const { return polygon_[position % polygon_.size()]; }
  void show_probe(std::size_t position, std::size_t low, std::size_t high);

  const Plane& plane_;
  Story& story_;
  Index corner_ = no_index;
  std::span<const Index> polygon_;
  bool first_improving_ = false;
};

}  // namespace hullscope
