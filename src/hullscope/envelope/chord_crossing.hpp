#pragma once

#include <optional>

#include "hullscope/kernel/shapes.hpp"

// Where the lines through two segments cross, in doubles with proven errors. Exact arithmetic is needed only
// where these give no answer.
namespace hullscope::envelopes {

/// A number strictly within `error` of `x`, or equal to it. An infinite or NaN error says nothing.
struct NearX {
  double x, error;
};

NearX near_crossing(const Segment& f, const Segment& g);

/// The double nearest to the crossing's x, unless that is too close to call.
std::optional<double> nearest_crossing(const Segment& f, const Segment& g);

}  // namespace hullscope::envelopes
