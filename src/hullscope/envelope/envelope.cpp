#include "hullscope/envelope/envelope.hpp"

#include "hullscope/envelope/auto.hpp"

namespace hullscope {
namespace {

template <class Item>
Envelope envelope_on(Side side, std::span<const Item> items) {
  TestCounter counter;
  return envelopes::sifted_envelope(items, side, counter);
}

}  // namespace

Envelope upper_envelope(std::span<const Segment> segments) { return envelope_on(Side::upper, segments); }
Envelope lower_envelope(std::span<const Segment> segments) { return envelope_on(Side::lower, segments); }
Envelope upper_envelope(std::span<const Graph> graphs) { return envelope_on(Side::upper, graphs); }
Envelope lower_envelope(std::span<const Graph> graphs) { return envelope_on(Side::lower, graphs); }

}  // namespace hullscope
