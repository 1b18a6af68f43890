#include "lessons/hull2d/tangent_lesson.hpp"

namespace hullscope {
namespace {

enum TangentLine { tangent_first, tangent_after = 3, tangent_before };
constexpr Listing tangent_listing{"Tangent(p, polygon)",
                                  "note which way the first edge turns the ray from p\n"
                                  "while more than one vertex remains\n"
                                  "  v ← the middle one\n"
                                  "  if the tangent is after v, keep those after v\n"
                                  "  otherwise keep v and those before it\n"
                                  "return the vertex that remains"};

enum TangentWalkLine { tangent_walk_on = 2, tangent_walk_stop };
constexpr Listing tangent_walk_listing{"Tangent(p, polygon), by walking",
                                       "q ← the last tangent, or the leftmost vertex\n"
                                       "while the vertex after q is right of p → q, or on it and farther\n"
                                       "  q ← that vertex\n"
                                       "return q"};

}  // namespace

void TangentLesson::show_probe(std::size_t position, std::size_t low, std::size_t high) {
  std::vector<Spot> remaining;
  for (std::size_t i = low; i <= high; ++i) {
    remaining.emplace_back(plane_[vertex(i)]);
    story_.highlight(vertex(i), Role::working);
  }
  story_.flash(draw::path(std::move(remaining), Role::working));
  story_.flash(draw::ray(plane_[corner_], plane_[vertex(position)], Role::current));
  story_.flash(draw::arrow(plane_[vertex(position)], plane_[vertex(position + 1)], Role::current));
  story_.highlight(vertex(position), Role::current);
}

void TangentLesson::search_started(Index corner, std::span<const Index> polygon, bool improving) {
  corner_ = corner;
  polygon_ = polygon;
  first_improving_ = improving;
  if (!story_.recording()) return;
  show_probe(0, 1, polygon.size());
  story_.step(tangent_listing[tangent_first],
              "Around the polygon, the ray from {} swings right as far as the tangent, then left, then right "
              "again. The first edge, from {}, swings it {}.",
              story_.name(corner), story_.name(polygon[0]), improving ? "right" : "left");
}

void TangentLesson::probed(const TangentProbe& probe) {
  if (!story_.recording()) return;
  const std::size_t low = probe.beyond ? probe.middle + 1 : probe.low;
  const std::size_t high = probe.beyond ? probe.high : probe.middle;
  show_probe(probe.middle, low, high);
  const std::string middle = story_.name(vertex(probe.middle));
  const bool right_of_first = probe.beyond == probe.improving;
  const std::string height = probe.improving != first_improving_
                                 ? ", unlike the first edge"
                                 : text(" like the first edge, and {} is {} of the ray to {}", middle,
                                        right_of_first ? "right" : "left", story_.name(vertex(0)));
  story_.step(tangent_listing[probe.beyond ? tangent_after : tangent_before],
              "The edge from {0} swings the ray {1}{2}. So the tangent is {3} {0}, which leaves {4}.", middle,
              probe.improving ? "right" : "left", height, probe.beyond ? "after" : "at or before",
              counted(high - low + 1, "vertex", "vertices"));
}

void TangentLesson::walked(Index corner, std::span<const Index> polygon, std::size_t position,
                           bool improving) {
  if (!story_.recording()) return;
  corner_ = corner;
  polygon_ = polygon;
  show_probe(position, position, position);
  story_.highlight(vertex(position + 1), Role::working);
  const std::string here = story_.name(vertex(position));
  const std::string next = story_.name(vertex(position + 1));
  if (improving) {
    story_.step(tangent_walk_listing[tangent_walk_on],
                "The turning line meets {} before {}, so the pointer moves on. It never moves back, so all "
                "its walks together are linear.",
                next, here);
  } else {
    story_.step(tangent_walk_listing[tangent_walk_stop],
                "The turning line meets {0} before the next vertex, {1}. The polygon is convex, so {0} is "
                "the tangent.",
                here, next);
  }
}

}  // namespace hullscope
