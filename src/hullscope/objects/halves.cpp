#include "hullscope/objects/halves.hpp"

#include <algorithm>
#include <numbers>

#include "hullscope/objects/measure.hpp"

namespace hullscope::objects {
namespace {

// Where three objects share a tangent, algorithms name its normal by different pairs. Naming it by the two
// ovals that it joins makes the rounded angle the same for all.
Point2 joining_normal(Ovals& ovals, Index left, Index right, const Normal& normal) {
  if (normal.name.from == left && normal.name.to == right) return ovals.rounded(normal);
  const Duel duel = ovals.duel(left, right);
  for (int i = 0; i < duel.count; ++i) {
    if (ovals.compare(duel.bitangents[i], normal) == 0) return ovals.rounded(duel.bitangents[i]);
  }
  return ovals.rounded(normal);
}

// Appends the half's ovals in clockwise order, turned back to the input's frame.
void append_stretches(Half& half, const Chain& chain, std::vector<Stretch>& stretches) {
  const double turn = half.which() == Half::upper ? 1 : -1;
  Ovals& ovals = half.ovals();
  Index previous = no_index;
  for (std::size_t piece = 0; piece < chain.size(); ++piece) {
    const Index object = chain[piece].object;
    const Index first = half.oval_at(object, chain[piece].from, Lean::after);
    const Index last = half.oval_at(object, piece_end(chain, piece), Lean::before);
    for (Index oval = first; oval <= last; previous = oval++) {
      Point2 normal{-1, 0};
      if (previous != no_index) {
        normal = oval == first ? joining_normal(ovals, previous, oval, chain[piece].from)
                               : ovals.rounded(ovals.edge(previous, oval));
      }
      normal = {turn * normal.x, turn * std::abs(normal.y)};
      if (previous != no_index) stretches.back().from = normal;
      Oval shape = ovals[oval];
      shape.centre = {turn * shape.centre.x, turn * shape.centre.y};
      stretches.push_back({object, shape, {turn, turn * 0.0}, normal});
    }
  }
}

std::vector<Arc> maximal_arcs(std::span<const Stretch> stretches) {
  constexpr double pi = std::numbers::pi;
  std::vector<Arc> arcs;
  // An arc too narrow for its ends to differ as doubles is widened by an ulp.
  for (const Stretch& stretch : stretches) {
    const double from = std::atan2(stretch.from.y, stretch.from.x);
    if (arcs.empty()) {
      arcs.push_back({stretch.object, -pi, pi});
    } else if (arcs.back().index != stretch.object) {
      arcs.push_back({stretch.object, std::max(from, std::nextafter(arcs.back().from, 2 * pi)), pi});
    }
  }
  for (std::size_t i = arcs.size() - 1; i > 0; --i) {
    arcs[i - 1].to = arcs[i].from = std::min(arcs[i].from, std::nextafter(arcs[i].to, -pi));
  }
  if (arcs.size() > 1 && arcs.front().index == arcs.back().index) {
    arcs.front() = {arcs.front().index, arcs.back().from, arcs.front().to + 2 * pi};
    arcs.pop_back();
  }
  return arcs;
}

}  // namespace

ObjectHull hull_by_halves(std::span<const ConvexObject> objects, TestCounter& counter,
                          const std::function<Chain(Half&)>& find_chain) {
  if (objects.empty()) return {};
  std::vector<Stretch> stretches;
  for (const Half::Which which : {Half::upper, Half::lower}) {
    Half half(objects, which, counter);
    append_stretches(half, find_chain(half), stretches);
  }
  std::reverse(stretches.begin(), stretches.end());
  const Measures measures = measure(stretches);
  return {maximal_arcs(stretches), measures.area, measures.perimeter};
}

}  // namespace hullscope::objects
