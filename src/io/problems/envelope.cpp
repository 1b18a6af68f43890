#include <algorithm>
#include <cmath>

#include "io/errors.hpp"
#include "io/problems/envelope_items.hpp"
#include "io/problems/formats.hpp"
#include "io/result_json.hpp"
#include "io/text.hpp"

namespace hullscope {
namespace {

// Past this, rounding would hide some of the canopy's segments under their neighbours.
constexpr Index largest_canopy = 1'000'000;

std::string whole_line_fault(std::span<const double> values) {
  return values[0] == values[2] ? "a whole line cannot be vertical, so x1 and x2 must differ" : "";
}

std::string parabola_fault(std::span<const double> values) {
  if (values.size() == 4) return "a parabola's interval needs both ends: \"a b c from to\"";
  return values.size() == 5 && values[3] >= values[4] ? "a parabola needs from < to" : "";
}

void add_segments(const std::vector<Segment>& segments, Input& input) {
  for (const auto& [a, b] : segments) input.add({a.x, a.y, b.x, b.y});
}

// Within x = ±1, and between the heights given.
Segment short_segment(Random& random, double low, double high) {
  const Point2 centre{random.between(-0.87, 0.87), random.between(low + 0.1, high - 0.1)};
  const Point2 half{random.between(0.02, 0.12), random.between(-0.1, 0.1)};
  return {{centre.x - half.x, centre.y - half.y}, {centre.x + half.x, centre.y + half.y}};
}

// Tangents to a bowl. Each owns one piece, and together they stay above y = 0.29 from x = −1 to 1.
std::vector<Segment> canopy_of(Index count) {
  std::vector<Segment> segments;
  for (Index i = 0; i < count; ++i) {
    const double touch = (2.0 * i + 1) / count - 1;
    const double reach = 0.3 + 1.0 / count;
    const auto point = [&](double x) { return Point2{x, 0.5 + 0.8 * touch * (2 * x - touch)}; };
    segments.push_back({point(std::max(-1.0, touch - reach)), point(std::min(1.0, touch + reach))});
  }
  return segments;
}

void make_random_segments(const Recipe& recipe, Random& random, Input& input) {
  std::vector<Segment> segments;
  if (recipe.hull_size) {
    if (*recipe.hull_size < 1 || *recipe.hull_size > largest_canopy) {
      throw UsageError(text("the hull size must be from 1 to {}", grouped(largest_canopy)));
    }
    segments = canopy_of(*recipe.hull_size);
    while (segments.size() < recipe.n) segments.push_back(short_segment(random, -0.6, 0.28));
    random.shuffle(segments);
  }
  while (segments.size() < recipe.n) {
    segments.push_back(
        {{random.between(-1, 1), random.between(-1, 1)}, {random.between(-1, 1), random.between(-1, 1)}});
  }
  add_segments(segments, input);
}

void make_short_segments(const Recipe& recipe, Random& random, Input& input) {
  std::vector<Segment> segments(recipe.n);
  for (Segment& segment : segments) segment = short_segment(random, -0.5, 0.5);
  add_segments(segments, input);
}

// Long and shallow, so that a few dozen of them can be told apart.
void make_sticks(const Recipe& recipe, Random& random, Input& input) {
  for (Index i = 0; i < recipe.n; ++i) {
    const Point2 centre{random.between(-1, 1), random.between(-0.5, 0.5)};
    const Point2 half{random.between(0.15, 0.5), random.between(-0.4, 0.4)};
    input.add({centre.x - half.x, centre.y - half.y, centre.x + half.x, centre.y + half.y});
  }
}

void make_segment_grid(const Recipe& recipe, Random& random, Input& input) {
  const auto side = static_cast<Index>(std::ceil(std::sqrt(recipe.n))) + 1;
  const auto cell = [&] { return 1.0 * random.below(side); };
  for (Index i = 0; i < recipe.n; ++i) input.add({cell(), cell(), cell(), cell()});
}

void make_pencil(const Recipe& recipe, Random& random, Input& input) {
  for (Index i = 0; i < recipe.n; ++i) {
    const double slope = 1.0 * random.below(2 * recipe.n + 1) - recipe.n;
    const double from = -1.0 * random.below(9);
    const double to = 1.0 + random.below(8);
    input.add({from, slope * from, to, slope * to});
  }
}

// Tangents to y = −x². Each starts above the one before, dips under it, and outlasts it: 3n − 2 pieces.
void make_weave(const Recipe& recipe, Random& /*random*/, Input& input) {
  for (Index i = 0; i < recipe.n; ++i) {
    const double touch = i - (recipe.n - 1) / 2.0;
    const double from = touch - 0.875;
    const double to = touch + 0.875;
    input.add({from, touch * (touch - 2 * from), to, touch * (touch - 2 * to)});
  }
}

// Near tangents to a bowl, so that many of them show.
void make_whole_lines(const Recipe& recipe, Random& random, Input& input) {
  for (Index i = 0; i < recipe.n; ++i) {
    const double touch = random.between(-1, 1);
    const double y = touch * touch - random.between(0, 0.3);
    input.add(line_shape, std::vector{touch - 0.25, y - touch / 2, touch + 0.25, y + touch / 2});
  }
}

std::vector<double> parabola_row(Point2 vertex, double bend) {
  return {bend, -2 * bend * vertex.x, vertex.y + bend * vertex.x * vertex.x};
}

void make_whole_parabolas(const Recipe& recipe, Random& random, Input& input) {
  for (Index i = 0; i < recipe.n; ++i) {
    const Point2 vertex{random.between(-1, 1), random.between(0, 1)};
    input.add(parabola_shape, parabola_row(vertex, -random.between(1.5, 9)));
  }
}

void make_parabola_arcs(const Recipe& recipe, Random& random, Input& input) {
  for (Index i = 0; i < recipe.n; ++i) {
    const Point2 vertex{random.between(-1, 1), random.between(0, 1)};
    std::vector<double> row = parabola_row(vertex, random.between(-4, 2));
    row.push_back(vertex.x - random.between(0.15, 0.55));
    row.push_back(vertex.x + random.between(0.15, 0.55));
    input.add(parabola_shape, row);
  }
}

}  // namespace

Graph graph_of(Item item) {
  const std::span<const double> v = item.values;
  if (item.shape == plain_shape) return Segment{{v[0], v[1]}, {v[2], v[3]}};
  if (item.shape == line_shape) return WholeLine{{v[0], v[1]}, {v[2], v[3]}};
  return v.size() == 3 ? Parabola{v[0], v[1], v[2]} : Parabola{v[0], v[1], v[2], v[3], v[4]};
}

std::vector<Graph> graphs_of(const Input& input) {
  std::vector<Graph> graphs;
  graphs.reserve(input.size());
  for (Index item = 0; item < input.size(); ++item) graphs.push_back(graph_of(input[item]));
  return graphs;
}

ProblemFormat envelope_format() {
  return {Problem::envelope,
          "envelope",
          "Envelope",
          "segment",
          {{"segment", "x1 y1 x2 y2", 4, 4},
           {"line", "x1 y1 x2 y2", 4, 4, whole_line_fault},
           {"parabola", "a b c [from to]", 3, 5, parabola_fault}},
          {{"segments", "Random segments", make_random_segments, true},
           {"sticks", "Shallow segments", make_sticks},
           {"short-segments", "Short segments", make_short_segments},
           {"segment-grid", "On a grid, with overlaps", make_segment_grid},
           {"pencil", "Through one point", make_pencil},
           {"weave", "A weave of 3n − 2 pieces", make_weave},
           {"lines", "Whole lines", make_whole_lines},
           {"parabolas", "Whole parabolas", make_whole_parabolas},
           {"parabola-arcs", "Arcs of parabolas", make_parabola_arcs}}};
}

void add_fields(Json& object, const Envelope& envelope) {
  Json& pieces = object["pieces"] = Json::array();
  for (const Piece& piece : envelope.pieces) {
    pieces.push_back({{"index", piece.index}, {"from", piece.from}, {"to", piece.to}});
  }
  object["spikes"] = envelope.spikes;
}

}  // namespace hullscope
