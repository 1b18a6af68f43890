#include "lessons/hull2d/caliper_lesson.hpp"

#include "lessons/hull2d/strokes.hpp"

namespace hullscope {
namespace {

enum CaliperLine { caliper_outer = 3, caliper_bridge };
constexpr Listing caliper_listing{"Merge(A, B)",
                                  "stand a vertical line against the left of each hull\n"
                                  "until the lines have turned once around\n"
                                  "  turn both until one lies along an edge\n"
                                  "  keep what the outer line touches\n"
                                  "  where the lines change places, that adds a bridge\n"
                                  "return the corners kept"};

}  // namespace

void CaliperLesson::stopped(const CaliperStop& stop, std::span<const Index> corners) {
  if (!story_.recording()) return;
  const Index last_before = corners[edges_.size()];
  for (std::size_t i = edges_.size(); i + 1 < corners.size(); ++i) {
    edges_.push_back(story_.add(draw::segment(plane_[corners[i]], plane_[corners[i + 1]], Role::working)));
  }
  const Contact outer = stop.contacts[stop.lead >= 0 ? 0 : 1];
  const Contact inner = stop.contacts[stop.lead >= 0 ? 1 : 0];
  const Contact edge = outer.is_edge() ? outer : inner;
  const bool hidden = stop.lead != 0 && !outer.is_edge();
  story_.flash(parallel_line(plane_[outer.from], plane_[edge.from], plane_[edge.to], Role::candidate));
  story_.flash(parallel_line(plane_[inner.from], plane_[edge.from], plane_[edge.to], Role::guide));
  story_.flash(draw::arrow(plane_[edge.from], plane_[edge.to], hidden ? Role::rejected : Role::current));
  highlight_each(story_, std::array{inner.from, inner.to}, Role::current);
  highlight_each(story_, std::array{outer.from, outer.to}, Role::candidate);

  const std::string verdict =
      stop.lead == 0 ? "Both lines coincide there, so only the two outermost points on them are corners."
      : hidden       ? text("The other hull's line, through {}, is farther out, so that edge is hidden.",
                            story_.name(outer.from))
                     : text("The other hull's line, through {}, is farther in, so that edge stays.",
                            story_.name(inner.from));
  const bool bridged = stop.lead != 0 && last_before != outer.from;
  const std::string passage =
      bridged ? text("The lines change places across {} → {}, so that is a bridge. They turn on",
                     story_.name(last_before), story_.name(outer.from))
              : "The lines turn";
  story_.step(caliper_listing[bridged ? caliper_bridge : caliper_outer],
              "{} until one lies along {} → {}. {}", passage, story_.name(edge.from), story_.name(edge.to),
              verdict);
}

}  // namespace hullscope
