#pragma once

#include "hullscope/objects/geometry/oval.hpp"

// The exact stage for disks and points, in closed form: a bitangent of two disks needs one square root.
// Every oval that these are given, or that a Crossing names, must be a disk. Ovals states their contracts.
namespace hullscope::objects::disks {

/// The direction in which `to` overtakes `from`. There must be one.
Normal bitangent(OvalSpan ovals, Index from, Index to);

Duel duel(OvalSpan ovals, Index a, Index b);
int compare_normals(OvalSpan ovals, Crossing a, Crossing b);
int compare_supports(OvalSpan ovals, const Oval& a, const Oval& b, Crossing normal);
int compare_contacts(OvalSpan ovals, const Oval& a, Crossing at_a, const Oval& b, Crossing at_b);
Point2 rounded_normal(OvalSpan ovals, Crossing normal);

}  // namespace hullscope::objects::disks
