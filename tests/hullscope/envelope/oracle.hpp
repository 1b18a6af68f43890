#pragma once

#include <optional>

#include "hullscope/envelope/envelope.hpp"
#include "io/input.hpp"
#include "support/rational.hpp"

namespace hullscope::testing {

/// From the definition: lists every end and every meeting of two items, and evaluates all items in rational
/// arithmetic between each of those and the next.
Envelope envelope_by_definition(const Input& input, Side side);

/// The farthest height at x of any item.
std::optional<Rational> farthest_height(const Input& input, Side side, double x);

}  // namespace hullscope::testing
