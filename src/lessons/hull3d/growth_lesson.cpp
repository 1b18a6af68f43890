#include "lessons/hull3d/growth_lesson.hpp"

#include <set>

namespace hullscope {
namespace {

enum GrowthLine { growth_seed, growth_file, growth_choose = 3, growth_visible, growth_cone, growth_refile };

}  // namespace

void GrowthLesson::narrate(int line, const std::string& sentence) {
  if (story_.recording()) update_panes();
  story_.step(listing_[line], "{}", sentence);
}

void GrowthLesson::found_flat(std::span<const Index> span) {
  for (const Index point : span) story_.highlight(point, Role::current);
  if (span.size() == 3) story_.flash(scenery_.sheet({span[0], span[1]}, span[2], Role::candidate));
  narrate(growth_seed,
          span.size() == 3
              ? text("Every point is in the plane of {}, so there is no tetrahedron to grow. The monotone "
                     "scan finds the hull within that plane instead.",
                     story_.names(span))
              : "All points are on one line, so there is no tetrahedron to grow. The least and the "
                "greatest are the whole hull.");
}

void GrowthLesson::draw_triangle(Index triangle, Role role) {
  marks_.resize(mesh_->slots(), no_mark);
  marks_[triangle] = story_.add(scenery_.facet(corners_of(triangle), role).tagged(triangle));
  ++triangle_count_;
  for (const Index corner : corners_of(triangle)) {
    if (degrees_[corner]++ == 0) story_.restyle(corner, Role::working);
  }
}

void GrowthLesson::seeded(const Mesh& mesh) {
  mesh_ = &mesh;
  std::set<Index> corners;
  for (Index triangle = 0; triangle < 4; ++triangle) {
    draw_triangle(triangle, Role::working);
    for (const Index corner : corners_of(triangle)) corners.insert(corner);
  }
  story_.watch("triangles", [this] { return grouped(triangle_count_); });
  narrate(growth_seed, seed_reason(story_.names(std::vector(corners.begin(), corners.end()))));
  story_.begin_phase("Filing");
  story_.begin_phase("Tests");
}

void GrowthLesson::tested(Index point, Index triangle, bool sees) {
  if (degrees_[point] > 0) return;
  if (point == apex_ && sees) story_.restyle(marks_[triangle], Role::rejected);
  if (point != apex_ && sees) file(point, triangle);
  if (!story_.recording()) return;
  story_.highlight(point, Role::current);
  if (point != apex_ || !sees) story_.highlight(marks_[triangle], Role::current);
  story_.flash(scenery_.tether(point, corners_of(triangle), Role::current));
  story_.step(listing_[point == apex_      ? growth_visible
                       : apex_ == no_index ? growth_file
                                           : growth_refile],
              "{} is {} the plane of {}, so it {} that triangle.", story_.name(point),
              sees ? "outside" : "on or behind", story_.names(corners_of(triangle)),
              sees ? "sees" : "does not see");
}

void GrowthLesson::enclosed(Index point) {
  if (degrees_[point] > 0) return;
  release(point);
  story_.restyle(point, Role::rejected);
  enclosed_.push_back(point);
}

void GrowthLesson::filed() {
  const bool first = apex_ == no_index;
  story_.end_phase();
  if (first) story_.end_phase();
  for (const Index triangle : cone_) story_.restyle(marks_[triangle], Role::working);
  narrate(
      first ? growth_file : growth_refile,
      filing_reason(first) + (enclosed_.empty() ? ""
                                                : text(" {} none, and {} inside for good.",
                                                       counted(enclosed_.size(), "point sees", "points see"),
                                                       enclosed_.size() == 1 ? "is" : "are")));
  for (const Index point : enclosed_) story_.restyle(point, Role::discarded);
  enclosed_.clear();
  if (!first) story_.end_phase();
}

void GrowthLesson::chosen(Index point, Index triangle) {
  apex_ = point;
  story_.watch("p", story_.name(point));
  story_.restyle(point, Role::current);
  scenery_.look_onto(point, corners_of(triangle));
  narrate(growth_choose, choice_reason(point, triangle));
  story_.restyle(marks_[triangle], Role::rejected);
  story_.begin_phase("Point {}", ++added_ + 4);
  story_.begin_phase("Visible triangles");
}

void GrowthLesson::horizon_found(std::span<const Index> visible, std::span<const Index> horizon) {
  story_.end_phase();
  visible_.assign(visible.begin(), visible.end());
  for (const Index triangle : visible) story_.restyle(marks_[triangle], Role::rejected);
  for (const Index edge : horizon)
    story_.flash(scenery_.edge(mesh_->tail(edge), mesh_->head(edge), Role::current));
  narrate(
      growth_visible,
      text("{} sees {}, which cannot stay on a hull that holds it. The {} edges around {} are its horizon.",
           story_.name(apex_), counted(visible.size(), "triangle"), horizon.size(),
           visible.size() == 1 ? "it" : "them"));
}

void GrowthLesson::coned(std::span<const Index> triangles) {
  cone_.assign(triangles.begin(), triangles.end());
  release(apex_);
  for (const Index triangle : triangles) draw_triangle(triangle, Role::candidate);
  std::size_t swallowed = 0;
  for (const Index triangle : visible_) {
    cover(triangle);
    story_.remove(marks_[triangle]);
    --triangle_count_;
    for (const Index corner : corners_of(triangle)) {
      if (--degrees_[corner] > 0) continue;
      story_.restyle(corner, Role::discarded);
      ++swallowed;
    }
  }
  narrate(growth_cone,
          text("Joining {} to each edge of the horizon closes the surface again, with {} new triangles.{}",
               story_.name(apex_), triangles.size(),
               swallowed == 0
                   ? ""
                   : text(" The cone swallows {}.", counted(swallowed, "old vertex", "old vertices"))));
  story_.begin_phase("Tests");
}

}  // namespace hullscope
