#include "lessons/objects/figure.hpp"

#include <algorithm>
#include <cmath>

#include "scene/camera.hpp"

namespace hullscope::objects {
namespace {

constexpr std::size_t most_functions = 200;
// The plot's share of the inset's height; the labels of the axis go under it.
constexpr double plot_bottom = 0.1;
constexpr double plot_top = 0.96;

double plot_x(double sweep) { return sweep / (2 * half_sweep); }

Drawing plot_rule(double sweep, Style style) {
  return draw::segment({plot_x(sweep), plot_bottom}, {plot_x(sweep), plot_top}, style).in(Pane::inset);
}

}  // namespace

std::vector<Spot> bounding_spots(std::span<const Outline> outlines) {
  std::vector<Spot> spots;
  for (const Outline& outline : outlines) {
    spots.emplace_back(outline.contact(0).x, outline.contact(half_sweep / 2).y);
    spots.emplace_back(outline.contact(half_sweep).x, outline.contact(1.5 * half_sweep).y);
  }
  return spots;
}

Figure::Figure(std::span<const ConvexObject> objects, Story& story)
    : story_(story),
      outlines_(objects.begin(), objects.end()),
      detail_(curve_detail(objects.size())),
      has_tag_(objects.size(), true),
      next_tag_(size()) {
  const View view = fitted_view(bounding_spots(outlines_), Projection::flat);
  origin_ = {view.centre.x, view.centre.y};
  reach_ = std::max(view.reach_x, view.reach_y);
  highest_ = std::hypot(view.reach_x / reach_, view.reach_y / reach_);
  if (size() <= most_functions) {
    highest_ = 1e-3;
    for (Index object = 0; object < size(); ++object) {
      for (int i = 0; i < 48; ++i) {
        const double value = support(object, i * half_sweep / 24);
        lowest_ = std::min(lowest_, value);
        highest_ = std::max(highest_, value);
      }
    }
    for (Index object = 0; object < size(); ++object) {
      functions_.push_back(
          story.add(plotted_path(object, 0, 2 * half_sweep, story.style(object)).tagged(object)));
    }
  }
  story.use_inset("Support: how far each object reaches");
  axis_.push_back(story.add(draw::segment({0, plot_bottom}, {1, plot_bottom}, Role::guide).in(Pane::inset)));
  axis_.push_back(story.add(plot_rule(half_sweep, Role::guide)));
  double x = 0;
  for (const char* arrow : {"←", "↑", "→", "↓", "←"}) {
    axis_.push_back(story.add(draw::caption({x, 0.065}, arrow, Role::guide).in(Pane::inset)));
    x += 0.25;
  }
  axis_.push_back(story.add(draw::caption({0.25, 0}, "upper hull", Role::guide).in(Pane::inset)));
  axis_.push_back(story.add(draw::caption({0.75, 0}, "lower hull", Role::guide).in(Pane::inset)));
}

double Figure::support(Index object, double sweep) const {
  const Point2 at = outlines_[object].contact(sweep);
  const Point2 way = swept_direction(sweep);
  return (at.x - origin_.x) / reach_ * way.x + (at.y - origin_.y) / reach_ * way.y;
}

Spot Figure::plotted(Index object, double sweep) const {
  const double height = (support(object, sweep) - lowest_) / (highest_ - lowest_);
  return {plot_x(sweep), plot_bottom + 0.02 + height * (plot_top - plot_bottom - 0.03)};
}

Drawing Figure::plotted_path(Index object, double from, double to, Style style) const {
  const int steps = 1 + static_cast<int>((to - from) * 20);
  std::vector<Spot> spots;
  for (int i = 0; i <= steps; ++i) spots.push_back(plotted(object, from + (to - from) * i / steps));
  return draw::path(std::move(spots), style).in(Pane::inset);
}

Drawing Figure::plotted_dot(Index object, double sweep, Style style) const {
  return draw::dot(plotted(object, sweep), style).in(Pane::inset);
}

void Figure::restyle(Index object, Style style) {
  story_.restyle(object, style);
  if (!functions_.empty()) story_.restyle(functions_[object], style);
}

void Figure::restyle_all(Style style) {
  for (Index object = 0; object < size(); ++object) restyle(object, style);
}

void Figure::highlight(Index object, Style style) {
  story_.highlight(object, style);
  if (!functions_.empty()) story_.highlight(functions_[object], style);
}

// An arc lies on its object, so the pointer could not tell their tags apart.
void Figure::release_tag(Index object) {
  if (!has_tag_[object]) return;
  has_tag_[object] = false;
  const Style style = story_.style(object);
  MarkId item = object;
  story_.put(item, outlines_[object].whole(detail_, style));
  if (!functions_.empty()) story_.put(functions_[object], plotted_path(object, 0, 2 * half_sweep, style));
}

void Figure::add_arc(Index object, double from, double to, Style style, Marks& marks) {
  const Index tag = next_tag_++;
  if (style == Role::confirmed) release_tag(object);
  std::vector<Spot> spots = outlines_[object].boundary(from, to, 96);
  Drawing arc = spots.size() == 1 ? draw::dot(spots[0], style) : draw::path(std::move(spots), style);
  marks.push_back(story_.add(std::move(arc).tagged(tag)));
  if (from < 0) {
    marks.push_back(
        story_.add(plotted_path(object, from + 2 * half_sweep, 2 * half_sweep, style).tagged(tag)));
  }
  if (to > 0) marks.push_back(story_.add(plotted_path(object, std::max(from, 0.0), to, style).tagged(tag)));
}

Drawing Figure::bitangent(Index first, Index last, double sweep, Style style) const {
  return draw::segment(outlines_[first].contact(sweep, Lean::before), outlines_[last].contact(sweep), style);
}

void Figure::add_segment(Index first, Index last, double sweep, Style style, Marks& marks) {
  const Index tag = next_tag_++;
  marks.push_back(story_.add(bitangent(first, last, sweep, style).tagged(tag)));
  if (style == Role::confirmed) marks.push_back(story_.add(plotted_dot(first, sweep, style).tagged(tag)));
}

void Figure::flash_support(Index object, double sweep, Style style) {
  if (!story_.recording()) return;
  const Point2 at = outlines_[object].contact(sweep);
  const Point2 way = swept_direction(sweep);
  story_.flash(draw::line(at, {at.x + reach_ * way.y, at.y - reach_ * way.x}, style));
  story_.flash(plot_rule(sweep, style));
}

void Figure::flash_range(double from, double to) {
  story_.flash(draw::slab(plot_x(from), plot_x(to), Role::guide).in(Pane::inset));
}

Drawing Figure::tiny_object(Index object, double left, double right, double outward, Style style) const {
  const Outline& outline = outlines_[object];
  if (left > right) std::swap(left, right);
  std::vector<Spot> spots = outline.between(left, right, detail_);
  if (spots.empty()) spots = {outline.contact(left < outline.contact(outward).x ? 0 : half_sweep)};
  if (left < right && spots.size() > 1) return draw::polygon(std::move(spots), style);
  const double up = swept_direction(outward).y;
  const auto is_lower = [&](Spot a, Spot b) { return up * a.y < up * b.y; };
  return draw::dot(*std::max_element(spots.begin(), spots.end(), is_lower), style);
}

void Figure::clear_inset() {
  story_.remove(functions_);
  story_.remove(axis_);
}

}  // namespace hullscope::objects
