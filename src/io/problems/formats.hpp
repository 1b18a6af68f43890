#pragma once

#include "io/problem.hpp"

namespace hullscope {

ProblemFormat hull2d_format();
ProblemFormat hull3d_format();
ProblemFormat envelope_format();
ProblemFormat objects_format();

}  // namespace hullscope
