#include "lessons/envelope/editing.hpp"

#include <algorithm>
#include <cmath>

#include "io/problems/envelope_items.hpp"
#include "lessons/envelope/sketch.hpp"

namespace hullscope::envelopes {
namespace {

std::vector<double> two_points(Spot from, Spot to) { return {from.x, from.y, to.x, to.y}; }

std::vector<double> parabola_about(Spot vertex, Spot through) {
  const double run = through.x - vertex.x;
  const double bend = (through.y - vertex.y) / run / run;
  return {bend, -2 * bend * vertex.x, vertex.y + bend * vertex.x * vertex.x};
}

std::vector<double> arc_about(Spot vertex, Spot end) {
  std::vector<double> values = parabola_about(vertex, end);
  const double reach = std::abs(end.x - vertex.x);
  values.insert(values.end(), {vertex.x - reach, vertex.x + reach});
  return values;
}

// Newton's divided differences.
std::vector<double> arc_through(Spot end, Spot middle, Spot other_end) {
  const double slope = (other_end.y - end.y) / (other_end.x - end.x);
  const double bend = ((middle.y - end.y) / (middle.x - end.x) - slope) / (middle.x - other_end.x);
  return {bend, slope - bend * (end.x + other_end.x), end.y - (slope - bend * other_end.x) * end.x,
          std::min(end.x, other_end.x), std::max(end.x, other_end.x)};
}

}  // namespace

std::vector<Tool> graph_tools() {
  return {{"Segment", plain_shape, two_points, true},
          {"Line", line_shape, two_points, true},
          {"Parabola", parabola_shape, parabola_about, true},
          {"Arc", parabola_shape, arc_about, true}};
}

std::vector<double> drag_graph_handle(Item item, std::size_t handle, Spot to) {
  if (item.shape != parabola_shape) return PointList<2>::drag_handle(item, handle, to);
  std::vector<Spot> spots = graph_handles(item);
  if (spots.size() == 2) {
    return handle == 0 ? translate_graph(item, {to.x - spots[0].x, to.y - spots[0].y})
                       : parabola_about(spots[0], to);
  }
  // The middle keeps its height above the chord when an end moves, and its place between the ends always.
  const auto chord_middle = [&] {
    return Spot{spots[0].x / 2 + spots[2].x / 2, spots[0].y / 2 + spots[2].y / 2};
  };
  const double sag = (handle == 1 ? to.y : spots[1].y) - chord_middle().y;
  spots[handle] = to;
  return arc_through(spots[0], {chord_middle().x, chord_middle().y + sag}, spots[2]);
}

std::vector<double> translate_graph(Item item, Spot by) {
  if (item.shape != parabola_shape) return PointList<2>::translate(item, by);
  const std::span<const double> v = item.values;
  std::vector<double> moved{v[0], v[1] - 2 * v[0] * by.x, v[2] + by.y + (v[0] * by.x - v[1]) * by.x};
  for (const double end : v.subspan(3)) moved.push_back(end + by.x);
  return moved;
}

}  // namespace hullscope::envelopes
