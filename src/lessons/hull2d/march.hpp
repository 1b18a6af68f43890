#pragma once

#include <vector>

#include "hullscope/kernel/plane.hpp"
#include "scene/story.hpp"

namespace hullscope {

/// The corners and edges that a wrap has confirmed, as Jarvis's and Chan's lessons both show them.
class March {
 public:
  March(const Plane& plane, Story& story) : plane_(plane), story_(story) {}

  void start(Index corner, Line line) {
    corners_ = {corner};
    story_.restyle(corner, Role::confirmed);
    story_.watch("hull", [this] { return story_.names(corners_); });
    story_.flash(draw::wall(plane_[corner].x, Role::guide));
    story_.step(line, "No point is to the left of {}, so it is certainly a corner. The wrap starts there.",
                story_.name(corner));
  }

  /// Draws the edge to `next`, and tells whether it closes the hull.
  bool advance(Index next) {
    if (story_.asking() && next != corners_.back()) ask_for(next);
    edges_.push_back(story_.add(draw::segment(plane_[corners_.back()], plane_[next], Role::confirmed)));
    story_.restyle(next, Role::confirmed);
    if (next == corners_.front()) return true;
    corners_.push_back(next);
    return false;
  }

  /// Shows the line that is about to turn: the last edge extended, or straight down at the start.
  void flash_wrapping_line() {
    turning_step_ = story_.last_step() + 1;
    const Point2 corner = plane_[corners_.back()];
    Point2 ahead{corner.x, corner.y - std::abs(corner.y) - std::abs(plane_[0].y - corner.y) - 1};
    if (corners_.size() > 1) {
      const Point2 last = plane_[corners_[corners_.size() - 2]];
      ahead = {corner.x + (corner.x - last.x), corner.y + (corner.y - last.y)};
    }
    story_.flash(draw::ray(corner, ahead, Role::candidate));
  }

  /// Forgets all but the first corner. The caller restyles the others.
  void restart() {
    story_.remove(edges_);
    corners_.resize(1);
  }

  const std::vector<Index>& corners() const { return corners_; }

 private:
  void ask_for(Index next) {
    const Index corner = corners_.back();
    const std::string p = story_.name(corner), q = story_.name(next);
    const auto why = [&](Index picked) {
      const std::string r = story_.name(picked);
      if (picked == next) return text("No point is to the right of {} → {}.", p, q);
      if (plane_[picked] == plane_[corner])
        return text("That is where the line turns. It meets {} first.", q);
      if (plane_[picked] == plane_[next])
        return text("{} is a copy of {}, and the lower index stands for both.", r, q);
      if (orientation(plane_[corner], plane_[picked], plane_[next]) == Turn::straight)
        return text("{} is on the edge, but {} is farther along it.", r, q);
      return text("{} is to the right of {} → {}, so that edge would leave it outside the hull.", q, p, r);
    };
    story_.ask_item(turning_step_,
                    text("The line turns counter-clockwise about {}. Click the next corner.", p), next, why);
  }

  const Plane& plane_;
  Story& story_;
  std::vector<Index> corners_;
  std::vector<MarkId> edges_;
  std::size_t turning_step_ = 0;
};

}  // namespace hullscope
