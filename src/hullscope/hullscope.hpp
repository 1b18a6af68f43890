#pragma once

// The library's front door: coordinates in, indices out. Named algorithms have headers of their own.
#include "hullscope/envelope/envelope.hpp"
#include "hullscope/hull2d/dynamic_hull.hpp"
#include "hullscope/hull2d/hull2.hpp"
#include "hullscope/hull3d/hull3.hpp"
#include "hullscope/kernel/errors.hpp"
#include "hullscope/objects/object_hull.hpp"
