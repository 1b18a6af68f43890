#pragma once

#include <optional>

#include "hullscope/envelope/facet.hpp"
#include "lessons/envelope/stage.hpp"

namespace hullscope::envelopes {

/// Shows one facet being found: its owner, then its ends. It makes only flashes.
class FacetLesson : public virtual FacetObserver {
 public:
  explicit FacetLesson(Stage& stage) : stage_(stage), story_(stage.story()) {}

  void met(const Fragment& member, const Abscissa& x, bool best) override;
  void owner_found(const Fragment& facet, const Abscissa& x) override;
  void cut(const Fragment& facet, const Fragment& rival, Towards end) override;

 private:
  Stage& stage_;
  Story& story_;
  std::optional<Fragment> best_;
  double start_ = 0;
};

}  // namespace hullscope::envelopes
