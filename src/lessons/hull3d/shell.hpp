#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

#include "lessons/hull3d/scenery.hpp"

namespace hullscope {

/// Why a challenger does or does not replace the best point so far.
std::string fold_reason(const Story& story, Hinge hinge, Index best, Index challenger, Fold fold);

/// The facets that a wrap has confirmed and its queue of open edges, as gift wrapping and Chan's algorithm
/// both show them. Each method that takes a line records a step.
class Shell {
 public:
  Shell(const Scenery& scenery, Story& story) : scenery_(scenery), story_(story) {}

  void start(Hinge edge, Line line);
  /// Removes the facets, and leaves the first edge alone in the queue. The caller restyles the points.
  void restart();

  /// Flashes the hinge and the plane before it folds.
  void show_unfolded(Hinge hinge);
  /// Flashes the hinge and the plane through the best point so far, if there is one.
  void show_folded(Hinge hinge, Index best);
  /// Highlights the facets as given up, and the edges that are still open.
  void show_abandoned();
  /// Asks at that step which point the plane will meet.
  void ask_for_corner(std::size_t step, Hinge hinge, Index corner, std::span<const Point3> points);
  void look_at_start() const;
  void extend_facet(std::span<const Index> corners, Line line);
  void finish_facet(std::span<const Index> corners, Line line);

  std::size_t facet_count() const { return facets_.size(); }
  std::size_t open_count() const { return queue_.size(); }

 private:
  struct OpenEdge {
    Hinge hinge;
    Index behind;  ///< A third corner of the facet that it bounds already.
    MarkId mark;
  };

  void open(Hinge hinge, Index behind);
  std::string queue_text() const;

  const Scenery& scenery_;
  Story& story_;
  Hinge first_{};
  std::vector<MarkId> facets_;
  std::map<std::size_t, OpenEdge> queue_;
  std::map<std::uint64_t, std::size_t> places_;
  std::size_t opened_ = 0;
};

}  // namespace hullscope
