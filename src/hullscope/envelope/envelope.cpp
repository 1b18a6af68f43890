#include "hullscope/envelope/envelope.hpp"

#include <utility>

#include "hullscope/envelope/auto.hpp"
#include "hullscope/envelope/exact_envelope.hpp"
#include "hullscope/envelope/graphs.hpp"

namespace hullscope {
namespace {

template <class Item>
Envelope envelope_on(Side side, std::span<const Item> items) {
  TestCounter counter;
  envelopes::Graphs curves({items.begin(), items.end()}, side, counter);
  return envelopes::ExactEnvelope(curves, envelopes::fastest(curves)).rounded();
}

}  // namespace

Envelope upper_envelope(std::span<const Segment> segments) { return envelope_on(Side::upper, segments); }
Envelope lower_envelope(std::span<const Segment> segments) { return envelope_on(Side::lower, segments); }
Envelope upper_envelope(std::span<const Graph> graphs) { return envelope_on(Side::upper, graphs); }
Envelope lower_envelope(std::span<const Graph> graphs) { return envelope_on(Side::lower, graphs); }

}  // namespace hullscope
