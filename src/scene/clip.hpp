#pragma once

#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "scene/camera.hpp"

// Cuts geometry to the frame while it is still in doubles, so that deep zooms neither overflow floats
// nor draw millions of dashes out of sight.
namespace hullscope {

/// The part of a + t (b − a), for t in [from, to], that is inside the box. The range may be infinite.
std::optional<std::pair<Seen, Seen>> clip_line(Seen a, Seen b, double from, double to, const Box& box);

/// The part of a convex polygon that is inside the box.
std::vector<Pixel> clip_polygon(std::span<const Seen> corners, const Box& box);

/// The runs of a polyline that are inside the box.
std::vector<std::vector<Pixel>> clip_path(std::span<const Seen> points, const Box& box);

}  // namespace hullscope
