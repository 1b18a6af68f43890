#pragma once

#include <optional>

#include "hullscope/objects/geometry/oval.hpp"

// The last stage for any ovals. The normal (t, 1) of a bitangent is a root of a quartic in t, and is kept as
// an algebraic number. Ovals states the contracts.
namespace hullscope::objects::conics {

/// The duel in ball arithmetic, or nothing if that cannot certify it.
std::optional<Duel> filtered_duel(OvalSpan ovals, Index a, Index b);

Duel duel(OvalSpan ovals, Index a, Index b);
int compare_normals(OvalSpan ovals, Crossing a, Crossing b);
int compare_supports(OvalSpan ovals, const Oval& a, const Oval& b, Crossing normal);
int compare_contacts(OvalSpan ovals, const Oval& a, Crossing at_a, const Oval& b, Crossing at_b);
Point2 rounded_normal(OvalSpan ovals, Crossing normal);

}  // namespace hullscope::objects::conics
