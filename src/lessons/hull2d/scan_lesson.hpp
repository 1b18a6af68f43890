#pragma once

#include <vector>

#include "hullscope/hull2d/monotone.hpp"
#include "scene/story.hpp"

namespace hullscope {

/// Shows the monotone scan, alone or as a part of another lesson.
class ScanLesson : public ScanObserver {
 public:
  /// Points that are popped go back to `resting`. A finished chain takes the style `finished`.
  ScanLesson(const Plane& plane, Story& story, Style resting = Role::input, Style finished = Role::confirmed)
      : plane_(plane), story_(story), resting_(resting), finished_(finished) {}

  void sorted(std::span<const Index> order, Index repeats) override;
  void chain_started(Chain chain) override;
  void tested(Index a, Index b, Index c, Turn turn) override;
  void popped(Index point) override;
  void pushed(Index point) override;
  void chain_finished(Chain chain, std::span<const Index> corners) override;

  /// Removes the finished chains.
  void clear() { story_.remove(chains_); }

 private:
  struct Entry {
    MarkId edge;
    Style style_before;
  };

  const Plane& plane_;
  Story& story_;
  Style resting_, finished_;
  Chain chain_ = Chain::lower;
  std::vector<Index> stack_;
  std::vector<Entry> entries_;
  std::vector<MarkId> chains_;
};

}  // namespace hullscope
