#include "hullscope/envelope/graphs.hpp"

#include <cmath>
#include <limits>
#include <optional>
#include <utility>

#include "hullscope/envelope/chord_crossing.hpp"
#include "hullscope/kernel/exact_sign.hpp"
#include "hullscope/kernel/predicates.hpp"

namespace hullscope::envelopes {
namespace {

/// Two points on a segment or whole line.
std::optional<Segment> chord_of(const Graph& graph) {
  if (const auto* segment = std::get_if<Segment>(&graph)) return *segment;
  if (const auto* line = std::get_if<WholeLine>(&graph)) return Segment{line->a, line->b};
  return std::nullopt;
}

double bend_of(const Graph& graph) {
  const auto* parabola = std::get_if<Parabola>(&graph);
  return parabola != nullptr ? parabola->a : 0;
}

/// y = (bend · scale · x² + slope · x + offset) / scale, with a positive scale.
template <class N>
struct Equation {
  N slope, offset, scale;
};

template <class N>
Equation<N> equation_of(const Graph& graph) {
  if (const auto* parabola = std::get_if<Parabola>(&graph)) return {N(parabola->b), N(parabola->c), N(1)};
  const auto [a, b] = *chord_of(graph);
  return {N(b.y) - N(a.y), N(a.y) * N(b.x) - N(b.y) * N(a.x), N(b.x) - N(a.x)};
}

template <class N>
N scaled_height(const Graph& graph, const Equation<N>& equation, double x) {
  return (N(bend_of(graph)) * N(x) + equation.slope) * N(x) + equation.offset;
}

/// px² + qx + r: a positive multiple of the difference of two graphs.
template <class N>
struct Quadratic {
  N p, q, r;
  N discriminant() const { return q * q - N(4) * p * r; }
};

template <class N>
Quadratic<N> quadratic_of(const Graph& first, const Graph& second) {
  const Equation<N> f = equation_of<N>(first);
  const Equation<N> g = equation_of<N>(second);
  const bool bent = bend_of(first) != bend_of(second);
  return {bent ? (N(bend_of(first)) - N(bend_of(second))) * f.scale * g.scale : N(0),
          f.slope * g.scale - g.slope * f.scale, f.offset * g.scale - g.offset * f.scale};
}

/// The sign of the first's slope less the second's, for graphs with equal bends.
int slope_order(const Graph& first, const Graph& second) {
  const std::optional<Segment> f = chord_of(first);
  const std::optional<Segment> g = chord_of(second);
  if (f && g) return cross_sign(g->a, g->b, f->a, f->b);
  return exact_sign([&]<class N>() { return quadratic_of<N>(first, second).q; });
}

/// A finite abscissa as (u + branch · √radicand) / w, with w > 0. The branch is 0 if it is rational.
class Surd {
 public:
  template <class N>
  struct Terms {
    N u, radicand, w;
  };

  Surd(const Abscissa& x, const Graphs& graphs) : given_(x.given) {
    if (x.is_given()) return;
    first_ = &graphs[x.first];
    second_ = &graphs[x.second];
    int lead = hullscope::compare(bend_of(*first_), bend_of(*second_));
    if (lead != 0) branch_ = x.crossing == 0 ? -1 : 1;
    if (lead == 0) lead = slope_order(*first_, *second_);
    if (lead < 0) std::swap(first_, second_);
  }

  int branch() const { return branch_; }

  template <class N>
  Terms<N> terms() const {
    if (first_ == nullptr) return {N(given_), N(0), N(1)};
    const Quadratic<N> f = quadratic_of<N>(*first_, *second_);
    if (branch_ == 0) return {-f.r, f.p, f.q};
    return {-f.q, f.discriminant(), f.p + f.p};
  }

 private:
  double given_;
  const Graph* first_ = nullptr;
  const Graph* second_ = nullptr;
  int branch_ = 0;
};

/// The sign of x + y from the signs of x and y, and only if those are opposite, that of x² − y².
template <class SquaresOrder>
int sign_of_sum(int x, int y, SquaresOrder squares_order) {
  return x * y < 0 ? x * squares_order() : x != 0 ? x : y;
}

// a − b has the sign of α + s√β + t√γ, where s and −t are the branches. Squaring twice leaves polynomials.
int compare_surds(const Surd& a, const Surd& b) {
  enum Polynomial { alpha_alone, first_square, rest_alone, second_square };
  const auto sign = [&](Polynomial which) {
    return exact_sign([&]<class N>() {
      const Surd::Terms<N> x = a.terms<N>();
      const Surd::Terms<N> y = b.terms<N>();
      N alpha = x.u * y.w - y.u * x.w;
      if (which == alpha_alone) return alpha;
      const N beta = x.radicand * y.w * y.w;
      if (which == first_square) return alpha * alpha - beta;
      N rest = alpha * alpha + beta - y.radicand * x.w * x.w;
      if (which == rest_alone) return rest;
      return rest * rest - N(4) * alpha * alpha * beta;
    });
  };
  const int alpha = sign(alpha_alone);
  const int head = sign_of_sum(alpha, a.branch(), [&] { return sign(first_square); });
  return sign_of_sum(head, -b.branch(), [&] {
    return sign_of_sum(sign(rest_alone), alpha * a.branch(), [&] { return sign(second_square); });
  });
}

NearX near_x(const Abscissa& x, const Graphs& graphs) {
  if (x.is_given()) return {x.given, 0};
  const std::optional<Segment> f = chord_of(graphs[x.first]);
  const std::optional<Segment> g = chord_of(graphs[x.second]);
  return f && g ? near_crossing(*f, *g) : NearX{0, HUGE_VAL};
}

void order_points(Point2& a, Point2& b) {
  if (hullscope::compare(a, b) > 0) std::swap(a, b);
}

}  // namespace

void require_valid(Index item, const Graph& graph) {
  if (const auto* parabola = std::get_if<Parabola>(&graph)) {
    require_finite(item, {parabola->a, parabola->b, parabola->c});
    if (!(parabola->from < parabola->to)) throw InvalidItem(item, "a parabola needs from < to");
    return;
  }
  const auto [a, b] = *chord_of(graph);
  require_finite(item, {a.x, a.y, b.x, b.y});
  if (std::holds_alternative<WholeLine>(graph) && a.x == b.x) {
    throw InvalidItem(item, "the two points of a whole line must differ in x");
  }
}

Graphs::Graphs(std::vector<Graph> graphs, Side side, TestCounter& counter)
    : Curves(side, counter), graphs_(std::move(graphs)) {
  constexpr double infinity = std::numeric_limits<double>::infinity();
  const Index count = checked_size(graphs_.size());
  for (Index item = 0; item < count; ++item) {
    require_valid(item, graphs_[item]);
    count_test();  // Each item's two ends are compared once.
    if (auto* segment = std::get_if<Segment>(&graphs_[item])) {
      order_points(segment->a, segment->b);
      add_item(segment->a.x, segment->b.x);
    } else if (auto* line = std::get_if<WholeLine>(&graphs_[item])) {
      order_points(line->a, line->b);
      add_item(-infinity, infinity);
    } else {
      const auto& parabola = std::get<Parabola>(graphs_[item]);
      add_item(parabola.from, parabola.to);
    }
  }
}

double Graphs::height(Index item, double x) const {
  const Graph& graph = graphs_[item];
  if (is_upright(item)) return side() == Side::upper ? chord_of(graph)->b.y : chord_of(graph)->a.y;
  const Equation<BigDyadic> equation = equation_of<BigDyadic>(graph);
  return rounded_quotient(scaled_height(graph, equation, x), equation.scale);
}

int Graphs::rise(const Segment& base, const Segment& other) {
  count_test();
  return up() * cross_sign(base.a, base.b, other.a, other.b);
}

void Graphs::require_segments() const {
  for (Index item = 0; item < size(); ++item) {
    if (!std::holds_alternative<Segment>(graphs_[item])) {
      throw InvalidItem(item, "this algorithm takes only segments");
    }
  }
}

Difference Graphs::difference(Index a, Index b) const {
  const Graph& f = graphs_[a];
  const Graph& g = graphs_[b];
  if (const int bend = hullscope::compare(bend_of(f), bend_of(g)); bend != 0) {
    const bool cross = exact_sign([&]<class N>() { return quadratic_of<N>(f, g).discriminant(); }) > 0;
    return {bend, cross ? 2 : 0};
  }
  if (const int slope = slope_order(f, g); slope != 0) return {-slope, 1};
  return {exact_sign([&]<class N>() { return quadratic_of<N>(f, g).r; }), 0};
}

int Graphs::compare_crossing(const Abscissa& a, const Abscissa& b) const {
  const NearX x = near_x(a, *this);
  const NearX y = near_x(b, *this);
  if (std::abs(x.x - y.x) > 2 * (x.error + y.error)) return hullscope::compare(x.x, y.x);
  return compare_surds(Surd(a, *this), Surd(b, *this));
}

double Graphs::rounded_crossing(const Abscissa& x) const {
  const std::optional<Segment> f = chord_of(graphs_[x.first]);
  const std::optional<Segment> g = chord_of(graphs_[x.second]);
  if (const auto nearest = f && g ? nearest_crossing(*f, *g) : std::nullopt) return *nearest;
  const Surd surd(x, *this);
  const auto [u, radicand, w] = surd.terms<BigDyadic>();
  if (surd.branch() == 0) return rounded_quotient(u, w);
  const BigDyadic branch(surd.branch());
  // The root lies between `low` and radicand / low. They meet if it is rational, and close in if it is not.
  for (int bits = 96;; bits *= 2) {
    const BigDyadic low = radicand.sqrt(bits);
    const double nearest = rounded_quotient(u + branch * low, w);
    if (nearest == rounded_quotient(u * low + branch * radicand, w * low)) return nearest;
  }
}

int Graphs::compare_height(Index item, Point2 point) const {
  if (is_upright(item)) return hullscope::compare(height(item, point.x), point.y);
  return exact_sign([&]<class N>() {
    const Equation<N> equation = equation_of<N>(graphs_[item]);
    return scaled_height(graphs_[item], equation, point.x) - N(point.y) * equation.scale;
  });
}

}  // namespace hullscope::envelopes
