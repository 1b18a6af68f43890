#include "app/commands.hpp"

#include <algorithm>

#include "io/errors.hpp"

namespace hullscope {

const std::vector<Command>& commands() {
  static const std::vector<Command> table = [] {
    std::vector<Command> all;
    for (const auto& part : {scene_commands(), stage_commands(), transport_commands()}) {
      all.insert(all.end(), part.begin(), part.end());
    }
    return all;
  }();
  return table;
}

const Command& command_named(std::string_view id) {
  for (const Command& command : commands()) {
    if (command.id == id) return command;
  }
  throw UsageError(text("there is no command {}", quote(id)));
}

void run_command(App& app, const Command& command, int value) {
  const ControlState state = command.state_in(app);
  const bool in_range =
      value >= 0 && (command.kind != ControlKind::choice || value < static_cast<int>(state.choices.size()));
  if (!state.offered || !state.enabled || !in_range || command.run == nullptr) return;
  app.gestures.cancel();
  app.announcement.clear();
  command.run(app, value);
}

const Command* command_for_key(const App& app, std::string_view key) {
  for (const Command& command : commands()) {
    const std::vector<std::string_view> keys = split(command.keys, ' ');
    if (std::find(keys.begin(), keys.end(), key) != keys.end() && command.state_in(app).offered)
      return &command;
  }
  return nullptr;
}

}  // namespace hullscope
