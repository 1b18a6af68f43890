#include "app/editor.hpp"

#include <cmath>
#include <utility>

namespace hullscope {
namespace {

constexpr double km_per_degree = 111.2;

// The nearest multiple of a power of ten between half of `size` and five times it, read as a decimal.
double snapped(double value, double size) {
  const double exponent = std::ceil(std::log10(size / 2));
  const double count = std::round(value / std::pow(10, exponent));
  if (!(std::abs(count) < 1e15)) return value;
  const double decimal = parse_double(text("{:.0f}e{:.0f}", count + 0.0, exponent)).value_or(value);
  return std::isfinite(decimal) ? decimal : value;
}

// 0.1 + 0.2 becomes 0.3, where that is far below what can be seen.
double without_noise(double value, double size) {
  const double decimal = parse_double(text("{:.12g}", value)).value_or(value);
  return std::abs(decimal - value) < size / 1000 ? decimal : value;
}

}  // namespace

std::vector<Seen> handles_on_screen(const Session& session, Index item) {
  const Camera camera = session.camera();
  std::vector<Seen> seen;
  for (Spot spot : session.subject().handles(session.input()[item])) {
    if (session.input().geographic()) spot = session.chart().to_stage({spot.x, spot.y});
    seen.push_back(camera.project(spot));
  }
  return seen;
}

Editor::Grip Editor::grip_at(Pixel at, float reach) const {
  const Shot shot = session_.shot();
  if (!Panes(shot.timeline, shot.box).stage.contains(at)) return {};
  const Index touched = pick(shot, at, reach).item;
  Grip grip{touched};
  // Handles show on these items alone, and need not lie on their outlines.
  for (const Index item : {touched, session_.pointed.item, session_.selected}) {
    if (item >= session_.input().size()) continue;
    const std::vector<Seen> spots = handles_on_screen(session_, item);
    for (std::size_t handle = 0; handle < spots.size(); ++handle) {
      const float distance = (spots[handle].pixel() - at).length();
      if (distance <= reach) std::tie(grip, reach) = std::pair{Grip{item, handle}, distance};
    }
  }
  return grip;
}

Point2 Editor::resolution() const {
  const Point2 size = session_.camera().pixel_size();
  return session_.input().geographic() ? Point2{size.x / km_per_degree, size.y / km_per_degree} : size;
}

Spot Editor::place(Seen seen, bool coarse) const {
  Spot spot = session_.camera().unproject(seen);
  if (session_.input().geographic()) spot = session_.chart().to_data({spot.x, spot.y});
  const Point2 size = resolution();
  const double grain = coarse ? 25 : 0.4;
  return {snapped(spot.x, size.x * grain), snapped(spot.y, size.y * grain), snapped(spot.z, size.x * grain)};
}

bool Editor::valid(ShapeId shape, const std::vector<double>& values) const {
  return item_fault(format_of(session_.input().problem()).shapes[shape], values).empty();
}

bool Editor::preview_add(const Input& base, const Tool& tool, Pixel from, Pixel to, bool coarse) {
  std::vector<double> values = tool.make(place({from.x, from.y}, coarse), place({to.x, to.y}, coarse));
  for (double& value : values) value = without_noise(value, resolution().y);
  if (!valid(tool.shape, values)) return false;
  // `base` may be the session's own input, which the preview replaces.
  Input edited = base;
  edited.add(tool.shape, values);
  session_.preview_edit(edited);
  session_.selected = edited.size() - 1;
  return true;
}

Seen Editor::origin_of(const Grip& grip) const {
  return handles_on_screen(session_, grip.item)[grip.handle.value_or(0)];
}

bool Editor::preview_move(const Input& base, const Grip& grip, Seen origin, Seen by, bool coarse) {
  const Subject& subject = session_.subject();
  const Item item = base[grip.item];
  const Spot to = place(origin + by, coarse);
  const Spot first = subject.handles(item).front();
  std::vector<double> values =
      grip.handle ? subject.drag_handle(item, *grip.handle, to)
                  : subject.translate(item, {to.x - first.x, to.y - first.y, to.z - first.z});
  if (!valid(item.shape, values)) return false;
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (i >= item.values.size() || values[i] != item.values[i])
      values[i] = without_noise(values[i], resolution().y);
  }
  Input edited = base;
  edited.replace(grip.item, values);
  session_.preview_edit(edited);
  return true;
}

void Editor::add(const Tool& tool, Pixel at) {
  const Index item = session_.input().size();
  const Pixel reach = tool.drags ? Pixel{40, -24} : Pixel{};
  if (preview_add(session_.input(), tool, at - reach, at + reach, false))
    session_.commit_edit({Edit::Kind::add, item});
}

void Editor::nudge(const Grip& grip, Seen by) {
  if (preview_move(session_.input(), grip, origin_of(grip), by, false))
    session_.commit_edit({Edit::Kind::move, grip.item});
}

void Editor::remove(Index item) {
  Input edited = session_.input();
  edited.erase(item);
  session_.selected = no_index;
  session_.preview_edit(edited);
  session_.commit_edit({Edit::Kind::remove, item});
}

std::string describe_item(const Session& session, Index item) {
  const Item row = session.input()[item];
  return text("{}: {} {}", session.timeline().item_name(item),
              format_of(session.input().problem()).shapes[row.shape].word,
              joined(row.values, [](double value) { return text("{:.6g}", value); }));
}

}  // namespace hullscope
