#pragma once

#include "hullscope/kernel/plane.hpp"
#include "scene/story.hpp"

namespace hullscope {

/// Records a step that shows the top two points of a scan's stack and the next one, and asks there what
/// becomes of the top.
inline void ask_pop_or_keep(Story& story, const Plane& plane, Line line, Index a, Index b, Index c,
                            Turn turn) {
  if (!story.asking()) return;
  story.highlight(c, Role::current);
  story.flash(draw::arrow(plane[b], plane[c], Role::current));
  story.step(line,
             "{} is next. The turn that it makes with the top two of the stack decides whether {} stays.",
             story.name(c), story.name(b));
  const std::string why =
      text("{} → {} → {} {}.", story.name(a), story.name(b), story.name(c),
           turn == Turn::left    ? "turns left, so the chain stays convex and nothing is popped"
           : turn == Turn::right ? "turns right, which would dent the chain, so the middle point is popped"
                                 : "runs straight, so the middle point is no corner and is popped");
  story.ask({story.last_step(),
             text("{} is next, and {} is on top of the stack, over {}. Pop {}, or keep it?", story.name(c),
                  story.name(b), story.name(a), story.name(b)),
             {{"Pop", no_index, turn != Turn::left, why}, {"Keep", no_index, turn == Turn::left, why}}});
}

}  // namespace hullscope
