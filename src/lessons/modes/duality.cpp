// Duality: the point (a, b) is the line y = ax − b, and a hull is an envelope.
#include <algorithm>
#include <cmath>

#include "lessons/modes/topic.hpp"

namespace hullscope {
namespace {

enum DualityLine { duality_map, duality_vertex, duality_lower, duality_planes, duality_upper };
constexpr Listing duality_listing{"Duality",
                                  "the point (a, b) ↔ the line y = ax − b\n"
                                  "an edge's line ↔ two lines' crossing\n"
                                  "the lower hull ↔ the upper envelope\n"
                                  "which bounds the half-planes above all\n"
                                  "the upper hull ↔ the lower envelope"};

/// The dual plane in the inset. Its x is the slope of a line in the stage.
class DualPlane {
 public:
  explicit DualPlane(const Plane& plane) : plane_(plane) {
    double reach = 0;
    for (const Point2 p : plane.points())
      reach = std::max(reach, 0.9 * std::abs(p.x) * steepest + std::abs(p.y));
    // It grows in jumps, so that the picture holds still while a point is dragged.
    height_ = reach > 0 ? std::exp2(std::ceil(2 * std::log2(reach)) / 2) : 1;
  }

  static constexpr double steepest = 3;

  Spot on_line(Index point, double x) const {
    return {0.5 + x / steepest / 2, 0.5 + (plane_[point].x * x - plane_[point].y) / height_ / 2};
  }
  double slope(Index a, Index b) const { return (plane_[b].y - plane_[a].y) / (plane_[b].x - plane_[a].x); }
  Drawing line(Index point, Style style) const {
    return draw::line(on_line(point, -steepest), on_line(point, steepest), style)
        .in(Pane::inset)
        .tagged(point);
  }

  /// The piece of each vertex of a chain, from the slope of the edge before it to that of the edge after.
  /// `first_slope` is that of the vertical before the chain.
  std::vector<Drawing> pieces(const std::vector<Index>& chain, double first_slope, Role role) const {
    const auto seen = [](double x) { return std::clamp(x, -2 * steepest, 2 * steepest); };
    std::vector<Drawing> drawn;
    for (std::size_t i = 0; i < chain.size(); ++i) {
      const double from = i > 0 ? slope(chain[i - 1], chain[i]) : first_slope;
      const double to = i + 1 < chain.size() ? slope(chain[i], chain[i + 1]) : -first_slope;
      drawn.push_back(draw::segment(on_line(chain[i], seen(from)), on_line(chain[i], seen(to)), role)
                          .in(Pane::inset)
                          .tagged(chain[i]));
    }
    return drawn;
  }

 private:
  const Plane& plane_;
  double height_;
};

// Left to right, without vertical edges, whose duals are at infinity.
std::vector<Index> dual_chain(const Plane& plane, const std::vector<Index>& hull, bool lower) {
  std::vector<Index> chain;
  for (std::size_t i = 0; i < hull.size(); ++i) {
    const Index from = hull[i], to = hull[(i + 1) % hull.size()];
    if (compare(plane[to].x, plane[from].x) != (lower ? 1 : -1)) continue;
    if (chain.empty()) chain.push_back(from);
    chain.push_back(to);
  }
  if (chain.empty()) chain.push_back(lower ? hull.front() : hull.back());
  if (!lower) std::reverse(chain.begin(), chain.end());
  return chain;
}

void trace_dual_chain(const Plane& plane, const DualPlane& dual, const std::vector<Index>& chain,
                      Story& story) {
  const std::vector<Drawing> pieces = dual.pieces(chain, -HUGE_VAL, Role::confirmed);
  story.add(pieces[0]);
  story.restyle(chain[0], Role::confirmed);
  for (std::size_t i = 1; i < chain.size(); ++i) {
    const Index a = chain[i - 1], b = chain[i];
    const Drawing crossing = draw::dot(dual.on_line(a, dual.slope(a, b)), Role::confirmed)
                                 .in(Pane::inset)
                                 .tagged(plane.size() + i);
    story.restyle(b, Role::confirmed);
    story.add(draw::segment(plane[a], plane[b], Role::confirmed).tagged(plane.size() + i));
    story.add(pieces[i]);
    story.highlight(story.add(crossing), Role::current);
    story.flash(draw::line(plane[a], plane[b], Role::current));
    story.step(duality_listing[duality_vertex],
               "The line through {} and {} has slope {:.3g}, so their duals cross at that x{}. No point is "
               "below the line, so no dual is above the crossing.",
               story.name(a), story.name(b), dual.slope(a, b),
               std::abs(dual.slope(a, b)) > DualPlane::steepest ? ", out of sight" : "");
  }
}

std::string tell_duality(Plane& plane, Story& story) {
  const DualPlane dual(plane);
  story.use_inset("The dual plane");
  for (Index point = 0; point < plane.size(); ++point) {
    MarkId mark = point;
    story.put(mark, draw::dot(plane[point], Role::input).tagged(point));
    const MarkId line = story.add(dual.line(point, Role::discarded));
    if (point >= 3) continue;
    story.highlight(point, Role::current);
    story.highlight(line, Role::current);
    story.step(duality_listing[duality_map],
               "{} = ({:.4g}, {:.4g}) becomes the line of slope {:.4g} that meets x = 0 at {:.4g}. Raising a "
               "point lowers its line, so above and below swap.",
               story.name(point), plane[point].x, plane[point].y, plane[point].x, 0 - plane[point].y);
  }
  story.step(duality_listing[duality_map], "So n points are n lines. Point at one to light the other.");

  const std::vector<Index> hull = convex_hull(plane.points()).vertices;
  const std::vector<Index> lower = dual_chain(plane, hull, true);
  trace_dual_chain(plane, dual, lower, story);
  story.watch("lower hull", story.names(lower));
  story.step(duality_listing[duality_lower],
             "The corners of the lower hull are the lines of the upper envelope, in the same order. A point "
             "inside the hull is a line that never comes out on top.");

  std::vector<Spot> region;
  for (const Drawing& piece : dual.pieces(lower, -HUGE_VAL, Role::confirmed))
    region.insert(region.end(), piece.spots.begin(), piece.spots.end());
  const double top = std::max({region.front().y, region.back().y, 1.0}) + 1;
  region.insert(region.end(), {{region.back().x, top}, {region.front().x, top}});
  story.add(draw::polygon(std::move(region), Role::confirmed).in(Pane::inset));
  story.step(duality_listing[duality_planes],
             "Above the envelope is the intersection of the half-planes above all the lines. So any hull "
             "algorithm also intersects half-planes, at the same cost.");

  const std::vector<Index> upper = dual_chain(plane, hull, false);
  for (const Drawing& piece : dual.pieces(upper, HUGE_VAL, Role::working)) story.add(piece);
  story.add(draw::path(spots_of(plane, upper), Role::working));
  for (const Index corner : upper) {
    if (story.style(corner) == Role::input) story.restyle(corner, Role::working);
  }
  story.watch("upper hull", story.names(upper));
  return "Likewise the upper hull is the lower envelope, in reverse order. Drag a point: as it joins the "
         "hull, its line joins an envelope. Slopes past 3 are out of sight.";
}

}  // namespace

Mode duality_topic() {
  return planar_topic<tell_duality, 1>(
      "duality",
      {.title = "Duality",
       .bound = "(a, b) ↔ y = ax − b",
       .summary = "A point and a line are each two numbers. Swapping them keeps incidence and order, so a "
                  "convex hull becomes an envelope of lines.",
       .listing = &duality_listing,
       .legend = {{Role::input, "point"},
                  {Role::discarded, "its dual line"},
                  {Role::current, "a dual pair"},
                  {Role::confirmed, "lower hull, upper envelope"},
                  {Role::working, "upper hull, lower envelope"}},
       .examples = {
           {"Eight points", {}, "-1 -1.6\n1.6 -0.6\n0.2 0.2\n-2 0\n0.4 -1.9\n2 0.4\n0.8 1.8\n-1.2 1.4"}}});
}

}  // namespace hullscope
