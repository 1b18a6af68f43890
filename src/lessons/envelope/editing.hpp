#pragma once

#include <cstddef>
#include <vector>

#include "lessons/subject.hpp"

// The editing fields of the envelope's Subject.
namespace hullscope::envelopes {

std::vector<Tool> graph_tools();
std::vector<double> drag_graph_handle(Item item, std::size_t handle, Spot to);
std::vector<double> translate_graph(Item item, Spot by);

}  // namespace hullscope::envelopes
