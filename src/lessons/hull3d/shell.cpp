#include "lessons/hull3d/shell.hpp"

#include <array>

namespace hullscope {

std::string fold_reason(const Story& story, Hinge hinge, Index best, Index challenger, Fold fold) {
  const std::string r = story.name(challenger);
  if (fold == Fold::on_hinge) return text("{} is on the line of the edge, so it spans no plane with it.", r);
  if (fold == Fold::first) return text("Any point off the edge will do as a first guess. Take {}.", r);
  const std::string q = story.name(best);
  const std::string b = story.name(hinge.b);
  switch (fold) {
    case Fold::above:
      return text("{} is outside the plane through {}, so the folding plane meets it first. It replaces {}.",
                  r, q, q);
    case Fold::below:
      return text("{} is behind the plane through {}, so the folding plane meets {} first.", r, q, q);
    case Fold::wider:
      return text(
          "{} is in one plane with {}, but at a wider angle at {}, so it comes first on that facet's rim.", r,
          q, b);
    case Fold::narrower:
      return text("{} is in one plane with {}, but at a narrower angle at {}, so it is not the next corner.",
                  r, q, b);
    case Fold::farther:
      return text("{} is in line with {} and {} but farther, so {} is no corner. {} replaces it.", r, b, q, q,
                  r);
    case Fold::nearer: return text("{} is in line with {} and {} but nearer, so it is no corner.", r, b, q);
    default: return text("{} and {} are the same point, so the lower index stands for both.", q, r);
  }
}

void Shell::start(Hinge edge, Line line) {
  first_ = edge;
  if (edge.a == edge.b) return;
  restart();
  story_.watch("facets", [this] { return grouped(facets_.size()); });
  story_.watch("queue", [this] { return queue_text(); });
  story_.flash(scenery_.unfolded_sheet(edge, no_index, Role::candidate));
  story_.step(
      line,
      "{} has the least x, so it is a corner. A vertical plane that turns about it first meets {}, so "
      "{}{} is an edge of the hull.",
      story_.name(edge.a), story_.name(edge.b), story_.name(edge.a), story_.name(edge.b));
}

void Shell::restart() {
  story_.remove(facets_);
  for (auto& entry : queue_) story_.remove(entry.second.mark);
  queue_.clear();
  places_.clear();
  if (first_.a == first_.b) return;
  open(first_, no_index);
  look_at_start();
  for (const Index end : {first_.a, first_.b}) story_.restyle(end, Role::confirmed);
}

void Shell::open(Hinge hinge, Index behind) {
  places_[hinge.key()] = opened_;
  queue_[opened_++] = {hinge, behind, story_.add(scenery_.edge(hinge.a, hinge.b, Role::working))};
}

std::string Shell::queue_text() const {
  std::string words = grouped(queue_.size());
  std::size_t shown = 0;
  for (const auto& entry : queue_) {
    if (++shown > 3) return words + " …";
    const Hinge hinge = entry.second.hinge;
    words += (shown == 1 ? ": " : ", ") + story_.name(hinge.a) + story_.name(hinge.b);
  }
  return words;
}

void Shell::show_unfolded(Hinge hinge) {
  scenery_.look_at(std::array{hinge.a, hinge.b});
  story_.flash(scenery_.arrow(hinge, Role::current));
  story_.flash(scenery_.unfolded_sheet(hinge, queue_.at(places_.at(hinge.key())).behind, Role::candidate));
}

void Shell::show_folded(Hinge hinge, Index best) {
  if (best == no_index) return show_unfolded(hinge);
  story_.highlight(best, Role::candidate);
  story_.flash(scenery_.arrow(hinge, Role::current));
  story_.flash(scenery_.sheet(hinge, best, Role::candidate));
}

void Shell::ask_for_corner(std::size_t step, Hinge hinge, Index corner, std::span<const Point3> points) {
  if (!story_.asking() || corner == no_index) return;
  const std::string edge = story_.name(hinge.a) + story_.name(hinge.b), best = story_.name(corner);
  const auto why = [&](Index picked) {
    if (picked == corner) return text("Every point is on or behind the plane through {} and {}.", edge, best);
    if (picked == hinge.a || picked == hinge.b)
      return text("That is an end of the edge, and a plane needs a third point. It meets {} first.", best);
    if (orientation(points[hinge.a], points[hinge.b], points[corner], points[picked]) == 0) {
      return text(
          "{} is in the facet's plane too, but {} is the corner that follows the edge around the facet.",
          story_.name(picked), best);
    }
    return text("The plane meets {0} first. One through {1} and {2} would have {0} outside it.", best, edge,
                story_.name(picked));
  };
  story_.ask_item(step,
                  text("A plane folds over the edge {}. Click the point that it meets first, which makes the "
                       "next facet. Drag to look around.",
                       edge),
                  corner, why);
}

void Shell::show_abandoned() {
  for (const MarkId facet : facets_) story_.highlight(facet, Role::rejected);
  for (const auto& entry : queue_) story_.highlight(entry.second.mark, Role::current);
}

void Shell::look_at_start() const { scenery_.look_at(std::array{first_.a, first_.b}); }

void Shell::extend_facet(std::span<const Index> corners, Line line) {
  if (!story_.recording()) return;
  const Index last = corners[corners.size() - 2];
  story_.flash(scenery_.facet(corners, Role::candidate));
  story_.flash(scenery_.arrow({last, corners.back()}, Role::current));
  story_.highlight(corners.back(), Role::candidate);
  story_.step(
      line,
      "More points lie in this plane, so the facet is no triangle. The widest angle at {}, and then the "
      "greatest distance, gives its next corner, {}.",
      story_.name(last), story_.name(corners.back()));
}

void Shell::finish_facet(std::span<const Index> corners, Line line) {
  std::size_t joined_queue = 0;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const Hinge edge{corners[i], corners[(i + 1) % corners.size()]};
    story_.restyle(edge.a, Role::confirmed);
    const auto place = places_.extract(edge.key());
    if (place) story_.remove(queue_.extract(place.mapped()).mapped().mark);
    // The very first edge has no facet on its other side yet.
    if (place && !facets_.empty()) continue;
    open(edge.reversed(), corners[(i + 2) % corners.size()]);
    ++joined_queue;
  }
  facets_.push_back(story_.add(scenery_.facet(corners, Role::confirmed)));
  if (!story_.recording()) return;
  story_.flash(scenery_.sheet({corners[0], corners[1]}, corners[2], Role::candidate));
  story_.step(line, "No point is outside this plane, so {} is a facet. {}", story_.names(corners),
              queue_.empty()      ? "No edge is open now, so the surface is closed."
              : joined_queue == 0 ? "It fills a hole, and opens no edge."
                                  : text("The queue gains {} with no facet on the other side yet.",
                                         counted(joined_queue, "edge")));
}

}  // namespace hullscope
