#include "lessons/hull2d/bridge_lesson.hpp"

#include "lessons/hull2d/strokes.hpp"

namespace hullscope {
namespace {

enum BridgeWalkLine { bridge_walk_start, bridge_walk_left = 2, bridge_walk_right };
constexpr Listing bridge_walk_listing{"Bridge(L, R), by walking",
                                      "a ← the last vertex of L, b ← the first of R\n"
                                      "repeat until neither moves\n"
                                      "  if the vertex before a is on or beyond ab, move a there\n"
                                      "  else if the one after b is, move b there\n"
                                      "return ab"};

enum BridgeSearchLine { bridge_up_to_a = 2, bridge_from_d, bridge_from_b, bridge_up_to_c };
constexpr Listing bridge_search_listing{"Bridge(L, R), by halving",
                                        "while L or R has an edge left\n"
                                        "  ab ← a middle edge of L, cd ← one of R\n"
                                        "  if c is on or beyond the line ab, keep L up to a\n"
                                        "  else if b is on or beyond cd, keep R from d\n"
                                        "  else if R is all within the line ab, keep L from b\n"
                                        "  else L is all within cd: keep R up to c\n"
                                        "return the two vertices that remain"};

// Only for drawing, so rounding does no harm.
Spot drawn_crossing(Point2 a, Point2 b, Point2 c, Point2 d) {
  const double along =
      area_determinant<double>(a, c, d) / ((b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x));
  return {a.x + along * (b.x - a.x), a.y + along * (b.y - a.y)};
}

}  // namespace

void ChainBridgeLesson::show_point(Index point, Role role) {
  // An input item's own mark brings its name.
  if (name_(point) == story_.name(point)) return story_.highlight(point, role);
  story_.flash(draw::dot(plane_[point], role));
}

void ChainBridgeLesson::show_edge(ChainEdge edge, bool extended) {
  show_point(edge.left, Role::current);
  if (edge.left == edge.right) return;
  show_point(edge.right, Role::current);
  story_.flash(edge_segment(plane_, edge, Role::current));
  if (extended) story_.flash(draw::line(plane_[edge.left], plane_[edge.right], Role::guide));
}

void ChainBridgeLesson::walk_started(Chain chain, ChainEdge segment) {
  if (!story_.recording()) return;
  show_edge(segment, true);
  story_.step(bridge_walk_listing[bridge_walk_start],
              "{} and {} face each other across the gap. Move each end outwards for as long as its neighbour "
              "is on or {} the line.",
              name_(segment.left), name_(segment.right), beyond_word(chain));
}

void ChainBridgeLesson::walked(Chain chain, ChainEdge before, ChainEdge after) {
  if (!story_.recording()) return;
  const bool left = before.left != after.left;
  const Index passed = left ? before.left : before.right;
  show_edge(after, true);
  story_.flash(edge_segment(plane_, before, Role::rejected));
  show_point(passed, Role::rejected);
  story_.step(bridge_walk_listing[left ? bridge_walk_left : bridge_walk_right],
              "{} is on or {} the line {} {}, so {} cannot be on the {} chain. The {} end moves on, and "
              "never returns.",
              name_(left ? after.left : after.right), beyond_word(chain), name_(before.left),
              name_(before.right), name_(passed), chain_word(chain), left ? "left" : "right");
}

void ChainBridgeLesson::probed(const BridgeProbe& probe, std::span<const Index> left,
                               std::span<const Index> right) {
  using Verdict = BridgeProbe::Verdict;
  if (!story_.recording()) return;
  for (const auto side : {left, right}) {
    story_.flash(draw::path(spots_of(plane_, side), Role::working));
    for (const Index point : side) show_point(point, Role::working);
  }
  const bool cuts_left = probe.verdict == Verdict::up_to_a || probe.verdict == Verdict::from_b;
  const bool by_turn = probe.verdict == Verdict::up_to_a || probe.verdict == Verdict::from_d;
  const bool by_crossing = !by_turn && probe.ab.left != probe.ab.right && probe.cd.left != probe.cd.right;
  show_edge(probe.ab, cuts_left || by_crossing);
  show_edge(probe.cd, !cuts_left || by_crossing);

  const std::string a = name_(probe.ab.left), b = name_(probe.ab.right), c = name_(probe.cd.left),
                    d = name_(probe.cd.right);
  const std::string line = cuts_left ? a + " " + b : c + " " + d;
  const std::string& witness = cuts_left ? c : b;
  if (by_turn) {
    show_point(cuts_left ? probe.ab.right : probe.cd.left, Role::rejected);
    story_.step(bridge_search_listing[cuts_left ? bridge_up_to_a : bridge_from_d],
                "{} is on or {} the line {}, so the bridge will hide that edge. It {}.", witness,
                beyond_word(probe.chain), line,
                cuts_left ? text("starts at {} or before", a) : text("ends at {} or after", d));
    return;
  }
  std::string reason =
      text("{} is the only choice on the {}, and it is", witness, cuts_left ? "right" : "left");
  if (by_crossing) {
    story_.flash(draw::wall(plane_[probe.separator].x, Role::guide));
    story_.flash(draw::dot(drawn_crossing(plane_[probe.ab.left], plane_[probe.ab.right],
                                          plane_[probe.cd.left], plane_[probe.cd.right]),
                           Role::candidate));
    reason = text(
        "Neither edge hides the other, but their lines cross {} of the wall between the sides. So all that "
        "remains on the {} is",
        cuts_left ? "left" : "right", cuts_left ? "right" : "left");
  }
  story_.step(bridge_search_listing[cuts_left ? bridge_from_b : bridge_up_to_c],
              "{} {} the line {}. It cannot hide that edge, so the bridge {}.", reason,
              within_word(probe.chain), line,
              cuts_left ? text("starts at {} or after", b) : text("ends at {} or before", c));
}

}  // namespace hullscope
