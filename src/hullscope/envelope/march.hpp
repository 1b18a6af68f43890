#pragma once

#include "hullscope/envelope/facet.hpp"

namespace hullscope::envelopes {

struct MarchObserver : virtual FacetObserver {
  virtual void facet_started(const Abscissa& /*x*/) {}
  virtual void facet_found(const Fragment& /*facet*/) {}
};

/// Jarvis's march for envelopes (Nielsen and Yvinec, section 5): one facet at a time from the left. O(nh).
Profile march(Curves& curves, MarchObserver& observer);

}  // namespace hullscope::envelopes
