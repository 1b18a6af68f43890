#include "scene/picture.hpp"

#include <algorithm>
#include <cfloat>
#include <tuple>

#include "scene/backdrops.hpp"
#include "scene/clip.hpp"
#include "scene/labels.hpp"
#include "scene/lanes.hpp"
#include "scene/sprite.hpp"
#include "scene/veil.hpp"

namespace hullscope {
namespace {

constexpr float pane_heading = 24;

/// Draws single sprites into one pane.
class Brush {
 public:
  /// `side_scale` is the size of plain markers in a pane other than the stage.
  Brush(const Shot& shot, const Box& box, float side_scale, Canvas& canvas)
      : shot_(shot), box_(box.grown(12)), canvas_(canvas), side_scale_(side_scale) {
    // Markers shrink in a crowd, down to about a pixel.
    const float room = box.width * box.height / std::max<float>(1, shot.timeline.input_size());
    crowd_scale_ = std::clamp(std::sqrt(room) / 52, 0.3F, 1.0F);
  }

  void fill(const Sprite& sprite) const {
    Colour colour = sprite.look.colour.faded(sprite.look.tint);
    // Many groups overlap, and their tints add up.
    if (sprite.role == Role::group) colour = colour.faded(crowd_scale_ * crowd_scale_);
    if (sprite.form == Form::slab) {
      const Seen a = sprite.points[0];
      const Seen b = sprite.points[1];
      const std::array corners{Seen{a.x, box_.y}, Seen{b.x, box_.y}, Seen{b.x, box_.bottom()},
                               Seen{a.x, box_.bottom()}};
      return canvas_.path(clip_polygon(corners, box_), true, {colour});
    }
    if (sprite.form == Form::facet) colour = shaded(sprite);
    if (sprite.points.size() > 2) canvas_.path(clip_polygon(sprite.points, box_), true, {colour});
  }

  // Sheets are painted under all facets. This gives back what a facet took from a sheet in front of it.
  void restore_sheet(const Sprite& sheet, const Sprite& facet) const {
    const std::vector<Seen> part = part_before(sheet.points, facet.points);
    const Colour colour = sheet.look.colour.faded(2 * sheet.look.tint * shaded(facet).alpha);
    if (part.size() > 2) canvas_.path(clip_polygon(part, box_), true, {colour});
  }

  /// `part` is a stretch of the outline, or empty for all of it.
  void stroke(const Sprite& sprite, bool hidden, const std::vector<Seen>& part) const {
    Paint paint{{}, sprite.look.colour.faded(hidden ? 0.55F : 1), sprite.look.width, sprite.look.dash};
    if (sprite.form == Form::facet) paint.width *= hidden ? 0.36F : 0.55F;
    if (sprite.form == Form::facet)
      paint.width *= std::clamp(std::sqrt(300.0F / shot_.frame.size()), 0.35F, 1.0F);
    if (sprite.form == Form::facet && hidden) paint.stroke = paint.stroke.faded(0.6F);
    if (sprite.role <= (sprite.form == Form::facet ? Role::confirmed : Role::group)) {
      paint.width *= 0.4F + 0.6F * crowd_scale_;
    }
    if (lit(sprite)) trace(sprite, part, {{}, sprite.look.colour.faded(0.25F), paint.width + 8});
    trace(sprite, part, paint);
    if (sprite.form == Form::arrow && (part.empty() || part.back() == sprite.points[1])) {
      arrow_head(sprite.points[0], sprite.points[1], paint);
    }
  }

  void marker(const Sprite& sprite, bool hidden) const {
    const Pixel at = sprite.points[0].pixel();
    if (!box_.contains(at)) return;
    float scale = sprite.role > Role::confirmed ? 1
                  : sprite.role > Role::group   ? 0.4F + 0.6F * crowd_scale_
                                                : crowd_scale_;
    if (sprite.pane != Pane::stage) scale = sprite.role <= Role::group ? side_scale_ : 1;
    if (hidden) scale *= 0.8F;
    if (lit(sprite) || sprite.role == Role::current) {
      canvas_.circle(at, sprite.look.radius * scale + 5, {sprite.look.colour.faded(0.22F)});
    }
    draw_marker(canvas_, at, sprite.look, shot_.theme.paper, scale);
  }

 private:
  bool lit(const Sprite& sprite) const {
    return sprite.id == shot_.lit_item || (sprite.tag != no_index && sprite.tag == shot_.lit_tag);
  }

  // Light comes from over the viewer's left shoulder. Back faces are a faint wash.
  Colour shaded(const Sprite& sprite) const {
    const Seen normal = unit_normal(sprite.points);
    const Colour base = sprite.look.colour;
    if (normal.depth <= 0) return base.faded(0.6F * sprite.look.tint);
    const auto light = static_cast<float>(std::max(0.0, normal.dot({-0.45, -0.6, 0.66})));
    const bool dark_paper = shot_.theme.paper.red < 0.5F;
    const float density = dark_paper ? 0.25F + 0.75F * light * light : 1 - 0.8F * light * light;
    Colour colour = shot_.theme.paper.towards(base, 0.15F + 0.75F * density);
    colour.alpha =
        base.alpha * (sprite.role == Role::confirmed ? 0.48F : std::min(0.55F, 2.6F * sprite.look.tint));
    return colour;
  }

  void trace(const Sprite& sprite, const std::vector<Seen>& part, const Paint& paint) const {
    const std::vector<Seen>& points = part.empty() ? sprite.points : part;
    if (sprite.form == Form::wall) return endless({points[0].x, 0}, {points[0].x, 1}, -INFINITY, paint);
    if (sprite.form == Form::ray) return endless(points[0], points[1], 0, paint);
    if (sprite.form == Form::line) return endless(points[0], points[1], -INFINITY, paint);
    if (part.empty() && (sprite.form == Form::polygon || sprite.form == Form::facet) && points.size() > 2) {
      return canvas_.path(clip_polygon(points, box_), true, paint);
    }
    for (const auto& run : clip_path(points, box_)) canvas_.path(run, false, paint);
  }

  void endless(Seen a, Seen b, double from, const Paint& paint) const {
    if (const auto part = clip_line(a, b, from, INFINITY, box_)) {
      canvas_.path(std::array{part->first.pixel(), part->second.pixel()}, false, paint);
    }
  }

  // The tip stops short of the marker that the arrow points at.
  void arrow_head(Seen from, Seen to, const Paint& paint) const {
    const double length = std::hypot(to.x - from.x, to.y - from.y);
    if (length < 22 || !box_.contains(to.pixel())) return;
    const Pixel along = ((to - from) * (1 / length)).pixel();
    const Pixel across{-along.y * 5, along.x * 5};
    const Pixel tip = to.pixel() - along * 5;
    canvas_.path(std::array{tip, tip - along * 13 + across, tip - along * 13 - across}, true, {paint.stroke});
  }

  const Shot& shot_;
  Box box_;
  Canvas& canvas_;
  float side_scale_, crowd_scale_;
};

// Back to front. In the plane everything is in the last three.
enum class Layer { back_fills, sheets, hidden_lines, hidden_markers, veiled_fills, fills, lines, markers };

struct Stroke {
  Layer layer;
  double order;
  const Sprite* sprite;
  std::vector<Seen> part;
};

// Past this many facets their edges are too short for a cut to show.
constexpr std::size_t most_facets_cut = 400;

Seen middle_of(const Sprite& sprite) {
  Seen sum;
  for (const Seen point : sprite.points) sum = sum + point;
  return sum * (1.0 / sprite.points.size());
}

void add_flat_strokes(const Sprite& sprite, std::vector<Stroke>& strokes) {
  const auto importance = static_cast<double>(sprite.role);
  if (sprite.form == Form::dot) return strokes.push_back({Layer::markers, importance, &sprite});
  if (sprite.form == Form::polygon || sprite.form == Form::slab)
    strokes.push_back({Layer::fills, importance, &sprite});
  if (sprite.form != Form::slab) strokes.push_back({Layer::lines, importance, &sprite});
}

void add_solid_strokes(const Sprite& sprite, const Veil& veil, std::vector<Stroke>& strokes) {
  const Seen middle = middle_of(sprite);
  const auto importance = static_cast<double>(sprite.role);
  const bool is_facet = sprite.form == Form::facet;
  const bool faces_away = is_facet && unit_normal(sprite.points).depth <= 0;
  const bool hidden = faces_away || veil.covers(middle);
  if (sprite.form == Form::dot) {
    // The points that a step is about are never dimmed.
    return strokes.push_back(
        {hidden && sprite.role <= Role::confirmed ? Layer::hidden_markers : Layer::markers, importance,
         &sprite});
  }
  if (sprite.form == Form::polygon) strokes.push_back({Layer::sheets, middle.depth, &sprite});
  if (is_facet) {
    strokes.push_back({faces_away ? Layer::back_fills
                       : hidden   ? Layer::veiled_fills
                                  : Layer::fills,
                       middle.depth, &sprite});
  }
  // A lesson's own lines lie over the edges of facets.
  const double order = importance + (is_facet ? 0 : 10);
  const bool closed = is_facet || sprite.form == Form::polygon;
  const bool cut = is_facet ? !faces_away && veil.size() <= most_facets_cut
                            : closed || sprite.form == Form::path || sprite.form == Form::arrow;
  if (!cut) return strokes.push_back({hidden ? Layer::hidden_lines : Layer::lines, order, &sprite});
  std::vector<Veil::Run> runs = veil.runs(sprite.points, closed);
  if (runs.size() == 1) runs[0].points.clear();
  for (Veil::Run& run : runs) {
    strokes.push_back(
        {run.hidden ? Layer::hidden_lines : Layer::lines, order, &sprite, std::move(run.points)});
  }
}

std::vector<Stroke> ordered_strokes(const std::vector<Sprite>& sprites, Pane pane, const Box& box,
                                    bool solid) {
  const Veil veil(sprites, box);
  std::vector<Stroke> strokes;
  for (const Sprite& sprite : sprites) {
    if (sprite.pane != pane || sprite.form == Form::caption) continue;
    if (solid) {
      add_solid_strokes(sprite, veil, strokes);
    } else {
      add_flat_strokes(sprite, strokes);
    }
  }
  std::stable_sort(strokes.begin(), strokes.end(), [](const Stroke& a, const Stroke& b) {
    return std::tie(a.layer, a.order) < std::tie(b.layer, b.order);
  });
  return strokes;
}

// Markers shrink until a square grid of all the inset's dots would fit.
float inset_marker_scale(const std::vector<Sprite>& sprites, const Box& box) {
  const auto dots = std::count_if(sprites.begin(), sprites.end(), [](const Sprite& sprite) {
    return sprite.pane == Pane::inset && sprite.form == Form::dot;
  });
  const float pitch = std::min(box.width, box.height) / std::sqrt(std::max<float>(1, dots));
  return std::clamp(pitch / 16, 0.35F, 1.0F);
}

void draw_pane(const Shot& shot, const std::vector<Sprite>& sprites, Pane pane, const Box& box,
               Canvas& canvas) {
  const Brush brush(shot, box, pane == Pane::inset ? inset_marker_scale(sprites, box) : 1, canvas);
  const bool solid = pane == Pane::stage && shot.projection == Projection::solid;
  std::vector<const Sprite*> sheets;
  for (const auto& [layer, order, sprite, part] : ordered_strokes(sprites, pane, box, solid)) {
    switch (layer) {
      case Layer::sheets: sheets.push_back(sprite); [[fallthrough]];
      case Layer::back_fills: brush.fill(*sprite); break;
      case Layer::veiled_fills:
      case Layer::fills:
        brush.fill(*sprite);
        for (const Sprite* sheet : sheets) brush.restore_sheet(*sheet, *sprite);
        break;
      case Layer::hidden_lines:
      case Layer::lines: brush.stroke(*sprite, layer == Layer::hidden_lines, part); break;
      case Layer::hidden_markers:
      case Layer::markers: brush.marker(*sprite, layer == Layer::hidden_markers); break;
    }
  }
  draw_labels(shot, sprites, pane, box, canvas);
}

void draw_side_pane(const Shot& shot, const std::vector<Sprite>& sprites, Pane pane, const Panes& panes,
                    const std::string& title, Canvas& canvas) {
  if (title.empty()) return;
  const Box& box = panes[pane];
  canvas.clip(box);
  const Pixel far_end =
      box.x > shot.box.x ? Pixel{box.x + 0.5F, box.bottom()} : Pixel{box.right(), box.y + 0.5F};
  canvas.path(std::array{Pixel{box.x + 0.5F, box.y + 0.5F}, far_end}, false, {{}, shot.theme.rule, 1});
  // What follows a colon gives way first.
  std::string heading = label_width(title) > 1.1F * box.width ? title.substr(0, title.find(": ")) : title;
  while (label_width(heading) > 1.1F * box.width && heading.find(' ') != std::string::npos)
    heading = heading.substr(0, heading.rfind(' ')) + "…";
  canvas.label({box.centre().x, box.y + pane_heading / 2 + 1}, heading, shot.theme.muted, {});
  const Box body{box.x, box.y + pane_heading, box.width, box.height - pane_heading};
  canvas.clip(body);
  if (std::none_of(sprites.begin(), sprites.end(),
                   [&](const Sprite& sprite) { return sprite.pane == pane; })) {
    canvas.label(body.centre(), "nothing yet", shot.theme.muted, {});
  }
  draw_pane(shot, sprites, pane, body, canvas);
}

void draw_axes(const Shot& shot, const Box& stage, Canvas& canvas) {
  if (stage.height < 220) return;
  const Camera camera({{}, 1, 1, shot.view.yaw, shot.view.pitch}, Projection::solid, {-38, -38, 76, 76});
  const Pixel origin{stage.x + 44, stage.bottom() - 40};
  std::vector<Pixel> letters;
  for (const auto& [name, axis] :
       {std::pair{"x", Spot{1, 0, 0}}, {"y", Spot{0, 1, 0}}, {"z", Spot{0, 0, 1}}}) {
    const Pixel way = camera.project(axis).pixel();
    canvas.path(std::array{origin, origin + way}, false, {{}, shot.theme.discarded, 1.2F});
    const Pixel outwards = way.length() > 1 ? way * (1 / way.length()) : Pixel{-0.7F, 0.7F};
    Pixel at = origin + way + outwards * 9;
    // Two axes can be seen along one line.
    while (
        std::any_of(letters.begin(), letters.end(), [&](Pixel other) { return (other - at).length() < 11; }))
      at = at + outwards * 3;
    letters.push_back(at);
    canvas.label(at, name, shot.theme.muted, {});
  }
}

double distance_to(const Sprite& sprite, Pixel at) {
  const std::vector<Seen>& points = sprite.points;
  const bool closed = sprite.form == Form::polygon || sprite.form == Form::facet;
  double nearest = DBL_MAX;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const Seen next = i + 1 < points.size() ? points[i + 1] : closed ? points[0] : points[i];
    const Seen along{next.x - points[i].x, next.y - points[i].y};
    const Seen offset{at.x - points[i].x, at.y - points[i].y};
    double t = along.dot(along) > 0 ? offset.dot(along) / along.dot(along) : 0;
    if (sprite.form != Form::line) t = std::clamp(t, 0.0, 1.0);
    nearest = std::min(nearest, (offset - along * t).length());
  }
  return nearest;
}

bool encloses(const Sprite& sprite, Pixel at) {
  if (sprite.form != Form::polygon) return false;
  bool inside = false;
  for (std::size_t i = 0; i < sprite.points.size(); ++i) {
    const Seen a = sprite.points[i], b = sprite.points[(i + 1) % sprite.points.size()];
    if ((a.y > at.y) != (b.y > at.y) && at.x < a.x + (at.y - a.y) / (b.y - a.y) * (b.x - a.x))
      inside = !inside;
  }
  return inside;
}

}  // namespace

Panes::Panes(const Timeline& timeline, const Box& whole) : stage(whole) {
  if (!timeline.inset_title().empty()) {
    if (whole.width > 1.15F * whole.height) {
      stage.width = std::round(0.6F * whole.width);
      inset = {stage.right(), whole.y, whole.width - stage.width, whole.height};
    } else {
      stage.height = std::round(0.62F * whole.height);
      inset = {whole.x, stage.bottom(), whole.width, whole.height - stage.height};
    }
  }
  if (!timeline.strip_title().empty()) {
    const float height = std::round(std::clamp(0.2F * stage.height, 64.0F, 120.0F));
    stage.height -= height;
    strip = {stage.x, stage.bottom(), stage.width, height};
  }
}

Box Panes::plot(Pane pane) const {
  const Box& box = (*this)[pane];
  const float margin = pane == Pane::inset ? 20 : 4;
  return Box{box.x, box.y + pane_heading, box.width, box.height - pane_heading}.grown(-margin);
}

void draw_picture(const Shot& shot, Canvas& canvas) {
  if (!shot.lanes.empty()) return draw_lanes(shot, canvas);
  const Panes panes(shot.timeline, shot.box);
  const std::vector<Sprite> sprites = sprites_of(shot, panes);
  canvas.clip(panes.stage);
  if (shot.projection == Projection::solid) draw_axes(shot, panes.stage, canvas);
  draw_backdrops(shot, panes.stage, canvas);
  draw_pane(shot, sprites, Pane::stage, panes.stage, canvas);
  draw_side_pane(shot, sprites, Pane::strip, panes, shot.timeline.strip_title(), canvas);
  draw_side_pane(shot, sprites, Pane::inset, panes, shot.timeline.inset_title(), canvas);
}

Pick pick(const Shot& shot, Pixel at, float reach) {
  const Panes panes(shot.timeline, shot.box);
  Pick found;
  double item_distance = reach;
  double tag_distance = reach;
  for (const Sprite& sprite : sprites_of(shot, panes)) {
    const bool is_item = sprite.id < shot.timeline.item_count();
    if ((!is_item && sprite.tag == no_index) || !panes[sprite.pane].contains(at)) continue;
    double distance = distance_to(sprite, at);
    // A shape is held by its inside too, but nearer outlines come first.
    if (is_item && encloses(sprite, at)) distance = reach * distance / (distance + reach);
    if (is_item && distance < item_distance)
      std::tie(found.item, item_distance) = std::pair{sprite.id, distance};
    if (sprite.tag != no_index && distance < tag_distance)
      std::tie(found.tag, tag_distance) = std::pair{sprite.tag, distance};
  }
  return found;
}

}  // namespace hullscope
