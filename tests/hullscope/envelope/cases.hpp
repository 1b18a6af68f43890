#pragma once

#include <vector>

#include "support/suite.hpp"

namespace hullscope::testing {

/// Segments, whole lines and parabolas with small whole coefficients, so that they touch, coincide and cross
/// at the same irrational x. Some are scaled to the ends of the range.
std::vector<Case> mixed_curve_cases(int count, Index most_items);

/// Segments on a handful of lines, so that most of them overlap others.
std::vector<Case> overlap_cases(int count, Index most_items);

}  // namespace hullscope::testing
