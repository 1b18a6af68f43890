#include "lessons/hull3d/descent_lesson.hpp"

#include "hullscope/hull3d/preparata_hong.hpp"

namespace hullscope {
namespace {

enum DescentLine { descent_core, descent_try = 2, descent_replace };
constexpr Listing descent_listing{"Support(hierarchy, ab)",
                                  "q ← the best vertex of the innermost level\n"
                                  "for each level, outwards\n"
                                  "  try the new vertices over q's two outline edges\n"
                                  "  if one is outside the plane abq, it becomes q\n"
                                  "return q"};

}  // namespace

void DescentLesson::start(const Hierarchy& hierarchy, Hinge hinge, Style style) {
  style_ = style;
  hierarchy_ = &hierarchy;
  hinge_ = hinge;
  best_ = no_index;
}

const Hull3& DescentLesson::hull_of_level(int level) {
  Hull3& hull = hulls_[{hierarchy_, level}];
  BandObserver silent;
  if (hull.vertices.empty()) hull = preparata_hong(uncounted_, hierarchy_->vertices(level), silent);
  return hull;
}

void DescentLesson::level_searched(int level, std::span<const Index> tried, Index best) {
  const Hull3& hull = hull_of_level(level);
  story_.remove(inner_);
  inner_ = std::exchange(outer_, {});
  for (const MarkId mark : inner_) story_.restyle(mark, Role::working);
  // Drawing a large level anew for every query would take more memory than all the rest of the lesson.
  if (hull.vertices.size() <= 64 && uncounted_.size() <= 2000) {
    for (Drawing& part : draw_hull(uncounted_.points(), hull, style_))
      outer_.push_back(story_.add(std::move(part)));
  }
  story_.watch("level", text("{}, with {}", level, counted(hull.vertices.size(), "vertex", "vertices")));
  if (!outer_.empty()) {
    for (const Index vertex : hull.vertices) story_.highlight(vertex, story_.style(vertex));
  }
  for (const Index vertex : tried) story_.highlight(vertex, Role::current);
  shell_.show_folded(hinge_, best);

  const Index before = std::exchange(best_, best);
  const std::string size = grouped(hull.vertices.size());
  if (before == no_index) {
    story_.step(
        descent_listing[descent_core],
        "The innermost of {} nested hulls has only {} vertices, so try them all. The plane meets {} first.",
        hierarchy_->levels(), size, story_.name(best));
  } else if (tried.empty()) {
    story_.step(
        descent_listing[descent_try],
        "Level {} has {} vertices, but no new one stands over an outline edge at {}, so none can reach the "
        "plane. It costs no test.",
        level, size, story_.name(best));
  } else {
    story_.step(
        descent_listing[best == before ? descent_try : descent_replace],
        "Level {} has {} vertices, but a better one must stand over an outline edge of the best. That "
        "leaves {} to try. {}",
        level, size, story_.names(tried),
        best == before ? text("{} stays the best.", story_.name(best))
                       : text("{} beats {}.", story_.name(best), story_.name(before)));
  }
}

void DescentLesson::finish() {
  story_.remove(inner_);
  story_.remove(outer_);
  story_.unwatch("level");
}

}  // namespace hullscope
