#pragma once

#include <span>
#include <vector>

#include "lessons/objects/outline.hpp"
#include "scene/story.hpp"

namespace hullscope::objects {

using Marks = std::vector<MarkId>;

/// The two linked views: the objects on the stage, and their support functions in the inset. An object
/// shares a tag with its function, and an arc with its piece of the envelope.
class Figure {
 public:
  Figure(std::span<const ConvexObject> objects, Story& story);

  Story& story() const { return story_; }
  Index size() const { return static_cast<Index>(outlines_.size()); }
  const Outline& operator[](Index object) const { return outlines_[object]; }

  // These change an object and its function alike.
  void restyle(Index object, Style style);
  void restyle_all(Style style);
  void highlight(Index object, Style style);

  /// Draws an arc and its piece of the envelope. A piece of more than the inset's range wraps around.
  void add_arc(Index object, double from, double to, Style style, Marks& marks);
  /// Draws a bitangent and its vertex of the envelope.
  void add_segment(Index first, Index last, double sweep, Style style, Marks& marks);
  Drawing bitangent(Index first, Index last, double sweep, Style style) const;
  /// The point of an object's function in a direction.
  Drawing plotted_dot(Index object, double sweep, Style style) const;
  /// Shows an object's supporting line, and that direction in the inset, for one step.
  void flash_support(Index object, double sweep, Style style);
  /// Shows a range of directions in the inset for one step.
  void flash_range(double from, double to);
  /// The part of an object between two walls; with no width, its contact in the direction `outward`.
  Drawing tiny_object(Index object, double left, double right, double outward, Style style) const;

  /// Removes the functions and the axis.
  void clear_inset();

 private:
  double support(Index object, double sweep) const;
  Spot plotted(Index object, double sweep) const;
  Drawing plotted_path(Index object, double from, double to, Style style) const;
  void release_tag(Index object);

  Story& story_;
  std::vector<Outline> outlines_;
  int detail_;
  /// Supports are measured from `origin_`, in units of `reach_`, and plotted from `lowest_` to `highest_`.
  Point2 origin_{};
  double reach_ = 1, lowest_ = 0, highest_ = 1;
  /// A crowd of objects has no functions drawn.
  Marks functions_, axis_;
  std::vector<bool> has_tag_;
  Index next_tag_;
};

/// The corners of a box around each object.
std::vector<Spot> bounding_spots(std::span<const Outline> outlines);

}  // namespace hullscope::objects
