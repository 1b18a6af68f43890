#pragma once

#include <cstddef>
#include <span>

#include "hullscope/envelope/curves.hpp"

namespace hullscope::envelopes {

/// Divide and conquer on the items in order of their left ends, merging only where two envelopes overlap.
/// If any m items turn out to have over `pieces_per_item` · m pieces, it runs `hershberger` instead. So it
/// has that algorithm's bound: O(n log n) for segments.
Profile fastest(Curves& curves, std::size_t pieces_per_item = 4);

/// The tuned path: rule out the segments that are under a Floor, and run `fastest` on what is left.
/// Throws InvalidItem for the first item that Graphs refuses.
Envelope sifted_envelope(std::span<const Segment> segments, Side side, TestCounter& counter);
Envelope sifted_envelope(std::span<const Graph> graphs, Side side, TestCounter& counter);

}  // namespace hullscope::envelopes
