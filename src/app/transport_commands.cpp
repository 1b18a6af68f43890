// The commands that move through the run.
#include <algorithm>
#include <array>

#include "app/commands.hpp"

namespace hullscope {
namespace {

constexpr std::array speeds{0.25, 0.5, 1.0, 2.0, 4.0, 8.0, 32.0, 128.0};

ControlState after_start(const App& app) { return {.enabled = app.session.player.step() > 0}; }
ControlState before_end(const App& app) {
  return {.enabled = app.session.player.step() < app.session.player.last()};
}

int speed_index(const App& app) {
  return static_cast<int>(std::lower_bound(speeds.begin(), speeds.end() - 1, app.session.player.speed) -
                          speeds.begin());
}

template <int direction>
void change_speed(App& app, int /*value*/) {
  app.session.player.speed = speeds[std::clamp<int>(speed_index(app) + direction, 0, speeds.size() - 1)];
  app.announcement = text("Speed {}×", app.session.player.speed);
}

ControlState speed_state(const App& app) {
  ControlState state{.value = speed_index(app)};
  for (const double speed : speeds) state.choices.push_back(text("{}×", speed));
  state.choices[state.value] = text("{}×", app.session.player.speed);
  return state;
}

ControlState detail_state(const App& app) {
  const int deepest = app.session.timeline().deepest();
  ControlState state{.enabled = deepest > 0, .value = app.session.player.depth()};
  for (int depth = 0; depth <= deepest; ++depth) {
    state.choices.push_back(depth == deepest ? "Every step"
                            : depth == 0     ? "Outline"
                                             : text("Detail {} of {}", depth + 1, deepest + 1));
  }
  return state;
}

ControlState play_state(const App& app) {
  const Player& player = app.session.player;
  return {
      .enabled = player.last() > 0, .label = player.playing() ? "Pause" : "Play", .value = player.playing()};
}

ControlState timeline_state(const App& app) {
  const Player& player = app.session.player;
  return {.value = static_cast<int>(player.step()), .most = static_cast<int>(player.last())};
}

void toggle_play(App& app, int /*value*/) {
  Player& player = app.session.player;
  if (player.playing()) return player.pause();
  app.session.selected = no_index;
  player.play();
}

}  // namespace

std::vector<Command> transport_commands() {
  using Kind = ControlKind;
  return {
      {"timeline", Kind::slider, "Step", "", [](App& app, int step) { app.session.seek(step, false); },
       timeline_state},
      {"first", Kind::button, "First step", "Home", [](App& app, int) { app.session.seek(0, true); },
       after_start},
      {"phase-back", Kind::button, "Back over a phase", "Shift+ArrowLeft PageUp",
       [](App& app, int) { app.session.seek(app.session.player.before_phase(), true); }, after_start},
      {"back", Kind::button, "Step back", "ArrowLeft",
       [](App& app, int) { app.session.seek(app.session.player.step() - 1, true); }, after_start},
      {"play", Kind::button, "Play", "Space k", toggle_play, play_state},
      {"forward", Kind::button, "Step forward", "ArrowRight",
       [](App& app, int) { app.session.seek(app.session.player.step() + 1, true); }, before_end},
      {"phase-forward", Kind::button, "Step over a phase", "Shift+ArrowRight PageDown",
       [](App& app, int) {
         app.session.seek(app.session.player.stopping_short(app.session.player.after_phase()), true);
       },
       before_end},
      {"last", Kind::button, "Last step", "End", [](App& app, int) { app.session.seek(SIZE_MAX, true); },
       before_end},
      {"unfold", Kind::button, "Unfold the steps left out here", "u",
       [](App& app, int) { app.session.unfold(); },
       [](const App& app) {
         return ControlState{.offered = app.session.timeline().abridged(),
                             .enabled = app.session.can_unfold()};
       }},
      {"speed", Kind::choice, "Speed", "",
       [](App& app, int index) { app.session.player.speed = speeds[index]; }, speed_state},
      {"detail", Kind::choice, "Steps that Play shows", "",
       [](App& app, int depth) { app.session.player.detail = depth; }, detail_state},
      {"code", Kind::toggle, "Pseudocode", "c",
       [](App& app, int) { app.session.presentation.code = !app.shows_code(); },
       [](const App& app) { return ControlState{.value = app.shows_code()}; }},
      {"slower", Kind::shortcut, "Slower", "[", change_speed<-1>},
      {"faster", Kind::shortcut, "Faster", "]", change_speed<1>},
  };
}

}  // namespace hullscope
