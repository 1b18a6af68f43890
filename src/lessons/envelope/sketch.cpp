#include "lessons/envelope/sketch.hpp"

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <utility>

#include "io/problems/envelope_items.hpp"
#include "scene/camera.hpp"

namespace hullscope::envelopes {
namespace {

// In half widths of the input.
constexpr double drawn_reach = 200;

double kept_finite(double value) { return std::clamp(value, -DBL_MAX, DBL_MAX); }

Spot spot_on_chord(Point2 a, Point2 b, double x) {
  if (x == a.x) return a;
  if (x == b.x) return b;
  const bool overflows = std::isinf(b.x - a.x) || std::isinf(x - a.x);
  const double t = overflows ? (x / 2 - a.x / 2) / (b.x / 2 - a.x / 2) : (x - a.x) / (b.x - a.x);
  return {x, kept_finite(std::isinf(b.y - a.y) ? a.y * (1 - t) + b.y * t : a.y + (b.y - a.y) * t)};
}

double vertex_x(const Parabola& parabola) {
  return parabola.a == 0 ? 0 : kept_finite(-parabola.b / parabola.a / 2);
}

}  // namespace

Spot spot_on(const Graph& graph, double x) {
  if (const auto* segment = std::get_if<Segment>(&graph)) return spot_on_chord(segment->a, segment->b, x);
  if (const auto* line = std::get_if<WholeLine>(&graph)) return spot_on_chord(line->a, line->b, x);
  const auto& parabola = std::get<Parabola>(graph);
  return {x, kept_finite((parabola.a * x + parabola.b) * x + parabola.c)};
}

std::vector<Spot> graph_handles(Item item) {
  const std::span<const double> v = item.values;
  if (item.shape != parabola_shape) return {{v[0], v[1]}, {v[2], v[3]}};
  const Graph graph = graph_of(item);
  if (v.size() == 5) return {spot_on(graph, v[3]), spot_on(graph, v[3] / 2 + v[4] / 2), spot_on(graph, v[4])};
  const double vertex = vertex_x(std::get<Parabola>(graph));
  return {spot_on(graph, vertex), spot_on(graph, v[0] == 0 ? 1 : kept_finite(vertex + 0.5 / std::abs(v[0])))};
}

std::vector<Spot> graph_extent(const Input& input) {
  std::vector<Spot> spots;
  for (Index item = 0; item < input.size(); ++item) {
    const std::vector<Spot> handles = graph_handles(input[item]);
    spots.insert(spots.end(), handles.begin(), handles.end());
    if (input[item].shape != parabola_shape) continue;
    const Graph graph = graph_of(input[item]);
    const auto& parabola = std::get<Parabola>(graph);
    if (std::isfinite(parabola.from)) {
      spots.push_back(spot_on(graph, std::clamp(vertex_x(parabola), parabola.from, parabola.to)));
      continue;
    }
    // Enough of both arms to show which way it opens.
    const double arm = 2 * (handles[1].x - handles[0].x);
    for (const double x : {handles[0].x - arm, handles[0].x + arm}) spots.push_back(spot_on(graph, x));
  }
  return spots;
}

Sketch::Sketch(const Input& input) : input_(input) {
  const View view = fitted_view(graph_extent(input), Projection::stretched);
  centre_ = view.centre.x;
  half_width_ = view.reach_x;
}

double Sketch::within_reach(double x) const {
  if (std::isfinite(x)) return x;
  return kept_finite(centre_ + std::copysign(drawn_reach, x) * half_width_);
}

// They depend on the item alone, so that its pieces lie exactly on its own drawing.
std::vector<double> Sketch::sample_places(const Parabola& parabola) const {
  std::vector<double> places;
  if (std::isfinite(parabola.from)) {
    for (int i = 1; i < 32; ++i) places.push_back(parabola.from * (1 - i / 32.0) + parabola.to * (i / 32.0));
    return places;
  }
  // Steps grow away from the vertex, as the curve straightens.
  const double vertex = vertex_x(parabola);
  const double reach = drawn_reach * half_width_;
  for (double offset = 0; offset < reach && places.size() < 200;) {
    places.insert(places.end(), {kept_finite(vertex - offset), kept_finite(vertex + offset)});
    offset = 1.1 * offset + half_width_ / 150;
  }
  std::sort(places.begin(), places.end());
  return places;
}

Spot Sketch::spot(Index index, double x) const { return spot_on(graph_of(input_[index]), within_reach(x)); }

Drawing Sketch::item(Index index) const {
  const Item row = input_[index];
  if (row.shape == parabola_shape) {
    const auto parabola = std::get<Parabola>(graph_of(row));
    return piece({index, parabola.from, parabola.to}, Role::input);
  }
  std::vector<Spot> ends = graph_handles(row);
  if (ends[0] == ends[1]) return draw::dot(ends[0], Role::input).tagged(index);
  return Drawing{row.shape == line_shape ? Form::line : Form::path, std::move(ends)}.tagged(index);
}

Drawing Sketch::piece(const Piece& piece, Style style) const {
  const Graph graph = graph_of(input_[piece.index]);
  const double from = std::min(within_reach(piece.from), within_reach(piece.to));
  const double to = std::max(within_reach(piece.from), within_reach(piece.to));
  std::vector<Spot> spots{spot_on(graph, from)};
  if (const auto* parabola = std::get_if<Parabola>(&graph)) {
    for (const double x : sample_places(*parabola)) {
      if (from < x && x < to) spots.push_back(spot_on(graph, x));
    }
  }
  spots.push_back(spot_on(graph, to));
  return draw::path(std::move(spots), style).tagged(piece.index);
}

std::array<MarkId, 2> Sketch::list_owner(const Piece& piece, Story& story) const {
  const double from = within_reach(piece.from);
  const double to = within_reach(piece.to);
  Drawing cell = draw::polygon({{from, 0.3}, {to, 0.3}, {to, 0.7}, {from, 0.7}}, Role::input);
  // The name goes in the part of the cell that the fitted view shows.
  const auto in_view = [&](double x) { return std::clamp(x, centre_ - half_width_, centre_ + half_width_); };
  const bool seen = in_view(from) < in_view(to);
  const double middle = seen ? in_view(from) / 2 + in_view(to) / 2 : from / 2 + to / 2;
  const bool narrow = to / 2 - from / 2 < 0.04 * half_width_;
  Drawing name = draw::caption({middle, narrow ? 0.14 : 0.5}, story.name(piece.index), Role::confirmed);
  return {story.add(std::move(cell).in(Pane::strip).tagged(piece.index)),
          story.add(std::move(name).in(Pane::strip))};
}

void use_owner_strip(Story& story) { story.use_strip("Owners of the pieces: a Davenport–Schinzel sequence"); }

}  // namespace hullscope::envelopes
