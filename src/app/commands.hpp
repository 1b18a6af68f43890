#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "app/app.hpp"

namespace hullscope {

enum class ControlKind { button, toggle, choice, slider, shortcut };

/// A command as it stands now.
struct ControlState {
  /// False where the command does not apply at all.
  bool offered = true;
  bool enabled = true;
  /// Overrides the command's label.
  std::string label;
  /// A toggle's 0 or 1, a slider's position, or the index of a choice, with −1 for none.
  int value = 0;
  int most = 0;
  std::vector<std::string> choices;
};

/// One row of the table that drives the drawn controls, their HTML twins, the shortcuts and the help.
struct Command {
  std::string_view id;
  ControlKind kind;
  std::string_view label;
  /// Blank-separated, as in "Shift+ArrowRight PageDown". Mod is Ctrl or ⌘.
  std::string_view keys;
  /// Null for what only the browser can do: it opens a dialog or a window.
  void (*run)(App& app, int value);
  /// Null for a command that is always there.
  ControlState (*state)(const App& app) = nullptr;

  ControlState state_in(const App& app) const { return state != nullptr ? state(app) : ControlState{}; }
};

/// In the order of focus.
const std::vector<Command>& commands();
const Command& command_named(std::string_view id);

/// Does nothing if the command is not offered or enabled.
void run_command(App& app, const Command& command, int value = 0);

/// The command that a key runs, or null.
const Command* command_for_key(const App& app, std::string_view key);

// The parts of the table.
std::vector<Command> scene_commands();
std::vector<Command> stage_commands();
std::vector<Command> transport_commands();

}  // namespace hullscope
