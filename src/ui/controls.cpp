// Buttons, menus and the timeline. Each has a transparent HTML twin over it, which takes the click or the
// key.
#include "app/commands.hpp"
#include "ui/icons.hpp"
#include "ui/panels.hpp"

namespace hullscope {
namespace {

constexpr float control_rounding = 7;

void draw_timeline(Painter& painter, const Session& session, const Box& box, bool hovered) {
  const Theme& theme = painter.theme;
  const Timeline& timeline = session.timeline();
  const Box track{box.x + 3, std::round(box.centre().y - 9), box.width - 6, 18};
  const auto x_of = [&](std::size_t step) {
    return track.x + track.width * static_cast<float>(step) /
                         static_cast<float>(std::max<std::size_t>(timeline.size() - 1, 1));
  };
  const float now = x_of(session.player.step());
  painter.fill(track, theme.rule.faded(hovered ? 0.9F : 0.65F), 4);
  painter.fill({track.x, track.y, now - track.x, track.height}, theme.accent.faded(0.24F), 4);
  for (const Phase& phase : timeline.phases()) {
    const bool outermost = phase.parent == no_phase;
    if (!outermost && timeline.phases()[phase.parent].parent != no_phase) continue;
    const float from = std::round(x_of(phase.opening));
    const float width = x_of(phase.end) - from;
    if (width < 5) continue;
    if (!outermost) {
      painter.fill({from, track.bottom() - 3, 1, 3}, theme.muted.faded(0.7F));
      continue;
    }
    painter.fill({from - 1, track.y, 2, track.height}, theme.panel);
    // Where "Round 2" does not fit, "2" may.
    std::string_view title = phase.title;
    const auto fits = [&] { return Painter::width_of(painter.fonts.small, title) + 12 < width; };
    if (!fits() && title.find_last_of("0123456789") + 1 == title.size())
      title.remove_prefix(title.rfind(' ') + 1);
    if (fits())
      painter.line(painter.fonts.small, {from + 7, track.y - 1, width, track.height}, title,
                   theme.ink.faded(0.8F));
  }
  painter.fill({now - 3, track.y - 3, 6, track.height + 6}, theme.accent, 3);
}

}  // namespace

void draw_control(Painter& painter, const App& app, const Placement& place) {
  const Command& command = command_named(place.id);
  const ControlState state = command.state_in(app);
  const Theme& theme = painter.theme;
  const Box& box = place.box;
  ImGui::SetCursorScreenPos({box.x, box.y});
  ImGui::InvisibleButton(std::string(place.id).c_str(), {std::max(box.width, 1.0F), box.height});
  const bool hovered = state.enabled && ImGui::IsItemHovered();
  if (command.kind == ControlKind::slider) return draw_timeline(painter, app.session, box, hovered);

  const bool primary = place.id == "play" || place.id.starts_with("answer");
  const bool menu = command.kind == ControlKind::choice && place.worded;
  const bool lit = command.kind != ControlKind::choice && state.value == 1 && place.id != "theme";
  Colour ink = primary ? theme.on_accent : lit ? theme.accent : theme.ink;
  if (!state.enabled && !primary) ink = ink.faded(0.32F);
  if (primary) {
    painter.fill(box, theme.accent.towards(theme.ink, hovered ? 0.2F : 0).faded(state.enabled ? 1 : 0.4F),
                 control_rounding);
  } else {
    if (menu || app.session.presentation.embed)
      painter.fill(box, menu ? theme.paper : theme.panel.faded(0.85F), control_rounding);
    if (lit) painter.fill(box, theme.accent.faded(0.12F), control_rounding);
    if (hovered) painter.fill(box, theme.ink.faded(0.07F), control_rounding);
    if (menu) painter.outline(box, theme.muted.faded(state.enabled ? 0.55F : 0.25F), control_rounding);
  }

  const std::string_view icon = primary && state.value == 1 ? "pause" : place.id;
  if (!place.worded) return draw_icon(painter, icon, box.centre(), ink);
  std::string_view words = state.label.empty() ? command.label : state.label;
  if (menu) {
    if (place.id != "example" && state.value >= 0) words = state.choices[state.value];
    const Box room{box.x + 10, box.y, box.width - 32, box.height};
    // An algorithm's bound gives way to its name.
    if (Painter::width_of(painter.fonts.body, words) > room.width) words = words.substr(0, words.find(" · "));
    // So does the "Add: " of a tool or the "Topic: " of a mode.
    if (Painter::width_of(painter.fonts.body, words) > room.width &&
        words.find(": ") != std::string_view::npos)
      words.remove_prefix(words.find(": ") + 2);
    painter.line(painter.fonts.body, room, words, ink);
    draw_icon(painter, "menu", {box.right() - 14, box.centre().y}, ink);
  } else if (place.id == "play") {
    draw_icon(painter, icon, {box.x + 20, box.centre().y}, ink);
    painter.line(painter.fonts.strong, {box.x + 36, box.y, box.width - 36, box.height}, words, ink);
  } else {
    painter.line(painter.fonts.body, box, words, ink, 0.5F);
  }
}

}  // namespace hullscope
