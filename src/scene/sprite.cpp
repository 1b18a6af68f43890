#include "scene/sprite.hpp"

#include <algorithm>

namespace hullscope {
namespace {

Seen mix(Seen a, Seen b, double t) { return a + (b - a) * t; }

// Turns at an even rate. Opposite or empty vectors have no plane to turn in, and slide.
Seen swing(Seen from, Seen to, double t) {
  const double a = from.length();
  const double b = to.length();
  if (a == 0 || b == 0) return mix(from, to, t);
  const double angle = std::acos(std::clamp(from.dot(to) / (a * b), -1.0, 1.0));
  if (std::sin(angle) < 1e-3) return mix(from, to, t);
  const Seen direction = from * (std::sin((1 - t) * angle) / a) + to * (std::sin(t * angle) / b);
  return direction * ((a + (b - a) * t) / std::sin(angle));
}

void move_points(const std::vector<Seen>& before, std::vector<Seen>& points, Form form, double t) {
  const bool open = form == Form::path || form == Form::arrow || form == Form::ray || form == Form::line;
  const bool sweeps = open && points.size() == 2 && before[0] == points[0];
  const bool folds = !open && points.size() > 2 && before[0] == points[0] && before[1] == points[1];
  const Seen pivot = points[0];
  Seen axis = folds ? points[1] - pivot : Seen{};
  if (axis.length() > 0) axis = axis * (1 / axis.length());
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (before[i] == points[i]) continue;
    if (!sweeps && !folds) {
      points[i] = mix(before[i], points[i], t);
      continue;
    }
    const Seen from = before[i] - pivot;
    const Seen to = points[i] - pivot;
    const Seen from_along = axis * from.dot(axis);
    const Seen to_along = axis * to.dot(axis);
    points[i] = pivot + mix(from_along, to_along, t) + swing(from - from_along, to - to_along, t);
  }
}

Look blend(const Look& before, Look look, float t) {
  look.colour = before.colour.towards(look.colour, t);
  look.radius = before.radius + (look.radius - before.radius) * t;
  look.width = before.width + (look.width - before.width) * t;
  look.tint = before.tint + (look.tint - before.tint) * t;
  return look;
}

class SpriteMaker {
 public:
  SpriteMaker(const Shot& shot, const Panes& panes)
      : shot_(shot), panes_(panes), camera_(shot.view, shot.projection, panes.stage) {}

  Sprite still(MarkId id, const Mark& mark) const {
    Sprite sprite{id,        mark.form,
                  mark.pane, mark.style.role,
                  mark.tag,  shot_.theme.look(mark.style),
                  {},        &shot_.timeline.label(mark)};
    sprite.points.reserve(mark.spot_count);
    for (const Spot& spot : shot_.timeline.spots(mark)) sprite.points.push_back(place(spot, mark.pane));
    return sprite;
  }

 private:
  Seen place(Spot spot, Pane pane) const {
    if (pane == Pane::stage) return camera_.project(spot);
    const Box plot = panes_.plot(pane);
    const double x =
        pane == Pane::strip ? camera_.project({spot.x, shot_.view.centre.y}).x : plot.x + spot.x * plot.width;
    return {x, plot.bottom() - spot.y * plot.height, 0};
  }

  const Shot& shot_;
  const Panes& panes_;
  Camera camera_;
};

// A lesson's arithmetic on huge coordinates can overflow; such a mark has no place to be drawn.
bool has_place(const Sprite& sprite) {
  const auto lost = [](Seen p) { return std::isnan(p.x + p.y + p.depth); };
  return !sprite.points.empty() && std::none_of(sprite.points.begin(), sprite.points.end(), lost);
}

}  // namespace

std::vector<Sprite> sprites_of(const Shot& shot, const Panes& panes) {
  const SpriteMaker maker(shot, panes);
  const Frame& before = shot.before != nullptr && shot.progress < 1 ? *shot.before : shot.frame;
  const float t = shot.progress * shot.progress * (3 - 2 * shot.progress);
  std::vector<Sprite> sprites;
  const auto keep = [&](Sprite sprite, float opacity) {
    sprite.look.colour.alpha *= opacity;
    if (has_place(sprite)) sprites.push_back(std::move(sprite));
  };
  for (MarkId id = 0; id < std::max(before.size(), shot.frame.size()); ++id) {
    const Mark old = id < before.size() ? before[id] : Mark{};
    const Mark now = id < shot.frame.size() ? shot.frame[id] : Mark{};
    if (old == now) {
      if (now.form != Form::none) keep(maker.still(id, now), 1);
    } else if (old.serial == now.serial && old.form == now.form && old.spot_count == now.spot_count) {
      const Sprite from = maker.still(id, old);
      Sprite sprite = maker.still(id, now);
      if (!sprite.points.empty()) move_points(from.points, sprite.points, now.form, t);
      sprite.look = blend(from.look, sprite.look, t);
      keep(std::move(sprite), 1);
    } else {
      if (old.form != Form::none) keep(maker.still(id, old), 1 - t);
      if (now.form != Form::none) keep(maker.still(id, now), t);
    }
  }
  return sprites;
}

}  // namespace hullscope
