#pragma once

#include <functional>
#include <span>
#include <vector>

#include "hullscope/envelope/envelope.hpp"

namespace hullscope::bench {

/// A peer with its input already converted. `pieces` gives the last run's, with ends good to an ulp.
struct EnvelopePeer {
  std::function<void()> run;
  std::function<std::vector<Piece>()> pieces;
};

/// `upper_envelope_x_monotone_2` on segment traits, with exact predicates and exact constructions.
EnvelopePeer cgal_envelope_peer(std::span<const Segment> segments);

}  // namespace hullscope::bench
