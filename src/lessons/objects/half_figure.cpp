#include "lessons/objects/half_figure.hpp"

#include <cmath>

#include "hullscope/objects/halves.hpp"
#include "io/problems/objects.hpp"

namespace hullscope::objects {
namespace {

// Loose enough that drawing seldom needs exact arithmetic.
constexpr double drawing_tolerance = 0x1p-32;

}  // namespace

double HalfFigure::sweep(const Normal& normal) const {
  const Point2 way = half_.ovals().rounded(normal, drawing_tolerance);
  return std::atan2(std::abs(way.y), -way.x) + (is_upper() ? 0 : half_sweep);
}

double HalfFigure::x(const Abscissa& abscissa) const {
  return (is_upper() ? 1 : -1) * half_.ovals().rounded(abscissa);
}

std::string HalfFigure::slope(const Normal& normal) const {
  const Point2 way = half_.ovals().rounded(normal, drawing_tolerance);
  return text("{}{:.3g}", way.x > 0 ? "−" : "", std::abs(way.x / way.y));
}

void HalfFigure::add_chain(std::span<const Piece> chain, const Normal& to, Style style, Marks& marks) const {
  for (std::size_t piece = 0; piece < chain.size(); ++piece) {
    const double from = sweep(chain[piece].from);
    if (piece > 0) figure.add_segment(chain[piece - 1].object, chain[piece].object, from, style, marks);
    figure.add_arc(chain[piece].object, from, sweep(piece + 1 < chain.size() ? chain[piece + 1].from : to),
                   style, marks);
  }
}

void HalfFigure::add_facet(const Facet& facet, Style style, Marks& marks) const {
  if (facet.is_segment) return figure.add_segment(facet.first, facet.last, sweep(facet.from), style, marks);
  figure.add_arc(facet.first, sweep(facet.from), sweep(facet.to), style, marks);
}

Drawing HalfFigure::tiny_object(Index object, const Abscissa& left, const Abscissa& right,
                                Style style) const {
  return figure.tiny_object(object, x(left), x(right), sweep(west) + half_sweep / 2, style);
}

Drawing HalfFigure::tiny_object(Index object, const Normal& from, const Normal& to, Style style) const {
  const Outline& outline = figure[object];
  return figure.tiny_object(object, outline.contact(sweep(from)).x,
                            outline.contact(sweep(to), Lean::before).x, sweep(west) + half_sweep / 2, style);
}

Result solve_by_halves(const Task& task, const std::function<Chain(Half&)>& find_chain) {
  return hull_by_halves(objects_of(task.input), task.counter, find_chain);
}

Result teach_by_halves(const Task& task, Story& story, Line line,
                       const std::function<Chain(Half&, HalfFigure&)>& teach_half) {
  const std::vector<ConvexObject> all = objects_of(task.input);
  Figure figure(all, story);
  Marks finished;
  Result result = hull_by_halves(all, task.counter, [&](Half& half) {
    Marks found;
    HalfFigure view(half, figure, found);
    figure.restyle_all(Role::input);
    story.watch("half", std::string(view.side()));
    figure.flash_range(view.sweep(west), view.sweep(east));
    if (half.which() == Half::upper) {
      story.step(
          line,
          "Each curve shows how far one object reaches as a direction turns. The hull follows whichever "
          "reaches farthest, so it is the curves' upper envelope. Begin with the upward directions.");
    } else {
      story.step(line,
                 "The lower hull is the upper hull of the picture turned upside down, so the same steps find "
                 "it, from right to left.");
    }
    story.begin_phase("{} hull", half.which() == Half::upper ? "Upper" : "Lower");
    Chain chain = teach_half(half, view);
    story.end_phase();

    story.remove(found);
    figure.restyle_all(Role::discarded);
    for (const Piece& piece : chain) figure.restyle(piece.object, Role::input);
    view.add_chain(chain, east, Role::confirmed, finished);
    story.step(line,
               "The {} hull has {}. Each is a piece of the envelope, and each bitangent is a vertex of it.",
               view.side(), counted(chain.size(), "arc"));
    return chain;
  });
  story.remove(finished);
  figure.clear_inset();
  return result;
}

}  // namespace hullscope::objects
