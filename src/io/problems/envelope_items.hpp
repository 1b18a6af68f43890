#pragma once

#include <vector>

#include "hullscope/envelope/envelope.hpp"
#include "io/input.hpp"

namespace hullscope {

/// The envelope problem's shapes after the plain one, which is the segment.
inline constexpr ShapeId line_shape = 1;
inline constexpr ShapeId parabola_shape = 2;

Graph graph_of(Item item);
std::vector<Graph> graphs_of(const Input& input);

}  // namespace hullscope
