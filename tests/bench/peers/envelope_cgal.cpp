#include <CGAL/Arr_curve_data_traits_2.h>
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Envelope_diagram_1.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/envelope_2.h>

#include <memory>

#include "envelope_peers.hpp"

namespace hullscope::bench {
namespace {

using PlainTraits = CGAL::Arr_segment_traits_2<CGAL::Epeck>;
using Traits = CGAL::Arr_curve_data_traits_2<PlainTraits, Index>;
using Diagram = CGAL::Envelope_diagram_1<Traits>;

std::vector<Piece> pieces_of(const Diagram& diagram) {
  const auto x_of = [](auto vertex) { return CGAL::to_double(CGAL::exact(vertex->point().x())); };
  std::vector<Piece> pieces;
  for (auto edge = diagram.leftmost(); edge != diagram.rightmost(); edge = edge->right()->right()) {
    if (!edge->is_empty()) pieces.push_back({edge->curve().data(), x_of(edge->left()), x_of(edge->right())});
  }
  return pieces;
}

}  // namespace

EnvelopePeer cgal_envelope_peer(std::span<const Segment> segments) {
  struct State {
    std::vector<Traits::X_monotone_curve_2> curves;
    std::unique_ptr<Diagram> diagram;
  };
  const auto state = std::make_shared<State>();
  for (const auto& [a, b] : segments) {
    const PlainTraits::X_monotone_curve_2 curve(Traits::Point_2(a.x, a.y), Traits::Point_2(b.x, b.y));
    state->curves.emplace_back(curve, static_cast<Index>(state->curves.size()));
  }
  return {[=] {
            state->diagram = std::make_unique<Diagram>();
            CGAL::upper_envelope_x_monotone_2(state->curves.begin(), state->curves.end(), *state->diagram);
          },
          [=] { return pieces_of(*state->diagram); }};
}

}  // namespace hullscope::bench
