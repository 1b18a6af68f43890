#pragma once

#include <functional>
#include <span>
#include <string>

#include "hullscope/hull2d/bridge.hpp"
#include "scene/story.hpp"

namespace hullscope {

/// Shows the walk or the logarithmic search for a bridge, as a part of another lesson.
class ChainBridgeLesson {
 public:
  /// `name` also names the plane's points that are not input items.
  ChainBridgeLesson(const Plane& plane, Story& story, std::function<std::string(Index)> name)
      : plane_(plane), story_(story), name_(std::move(name)) {}

  void walk_started(Chain chain, ChainEdge segment);
  void walked(Chain chain, ChainEdge before, ChainEdge after);
  /// `left` and `right` are the vertices that remain after the probe.
  void probed(const BridgeProbe& probe, std::span<const Index> left, std::span<const Index> right);

 private:
  void show_edge(ChainEdge edge, bool extended);
  void show_point(Index point, Role role);

  const Plane& plane_;
  Story& story_;
  std::function<std::string(Index)> name_;
};

}  // namespace hullscope
