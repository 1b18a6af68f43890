#pragma once

#include <vector>

#include "lessons/subject.hpp"

namespace hullscope::objects {

std::vector<Tool> object_tools();

/// A disk has its centre and a point of its rim. An ellipse has its centre, the end of its first semi-axis,
/// which also turns it, and the end of its second. A polygon has its vertices, and then a handle beyond the
/// first that turns and scales it about their mean.
std::vector<Spot> object_handles(Item item);
std::vector<double> drag_object_handle(Item item, std::size_t handle, Spot to);
std::vector<double> translate_object(Item item, Spot by);

}  // namespace hullscope::objects
