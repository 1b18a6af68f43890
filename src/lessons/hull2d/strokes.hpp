#pragma once

#include <array>
#include <span>
#include <string>
#include <string_view>

#include "hullscope/hull2d/chains.hpp"
#include "scene/story.hpp"

// Small marks and words that several planar lessons use.

namespace hullscope {

inline void restyle_each(Story& story, std::span<const Index> points, Style style) {
  for (const Index point : points) story.restyle(point, style);
}

inline void highlight_each(Story& story, std::span<const Index> points, Style style) {
  for (const Index point : points) story.highlight(point, style);
}

/// Shows that points are ruled out in the next step, and leaves them discarded.
inline void reject_each(Story& story, std::span<const Index> points) {
  restyle_each(story, points, Role::discarded);
  highlight_each(story, points, Role::rejected);
}

/// Discards every point but those kept.
inline void keep_only(Story& story, const Plane& plane, std::span<const Index> kept) {
  for (Index point = 0; point < plane.size(); ++point) story.restyle(point, Role::discarded);
  restyle_each(story, kept, Role::input);
}

/// The line through a point that is parallel to ab.
inline Drawing parallel_line(Point2 through, Point2 a, Point2 b, Style style) {
  return draw::line(through, {through.x + (b.x - a.x), through.y + (b.y - a.y)}, style);
}

inline Drawing edge_segment(const Plane& plane, ChainEdge edge, Style style) {
  return draw::segment(plane[edge.left], plane[edge.right], style);
}

inline std::string_view chain_word(Chain chain) { return chain == Chain::upper ? "upper" : "lower"; }
inline std::string_view chain_title(Chain chain) { return chain == Chain::upper ? "Upper" : "Lower"; }
inline std::string_view beyond_word(Chain chain) { return chain == Chain::upper ? "above" : "below"; }
inline std::string_view within_word(Chain chain) { return chain == Chain::upper ? "below" : "above"; }

/// "1 point is", "2 points are".
inline std::string points_are(std::size_t count) { return counted(count, "point is", "points are"); }

}  // namespace hullscope
