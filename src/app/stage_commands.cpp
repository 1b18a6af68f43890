// The commands that edit items and change the view. With them, all that a pointer does has a key.
#include "app/commands.hpp"

namespace hullscope {
namespace {

constexpr double zoom_step = 1.3;

bool in_space(const App& app) { return app.session.timeline().projection() == Projection::solid; }
bool has_selection(const App& app) { return app.session.selected != no_index && app.session.editable(); }
Pixel stage_centre(const App& app) { return Panes(app.session.timeline(), app.session.box).stage.centre(); }

ControlState unless_locked(const App& app, bool enabled) {
  return {.offered = !app.session.presentation.locked, .enabled = enabled};
}
ControlState with_selection(const App& app) { return unless_locked(app, has_selection(app)); }
ControlState for_depth(const App& app) { return {.offered = in_space(app) && has_selection(app)}; }

ControlState tool_state(const App& app) {
  ControlState state = unless_locked(app, app.session.editable());
  for (const Tool& tool : app.session.subject().tools) state.choices.push_back(text("Add: {}", tool.label));
  state.choices.emplace_back(in_space(app) ? "Orbit only" : "Pan only");
  state.choices.emplace_back("Erase");
  state.value = static_cast<int>(app.gestures.tool());
  return state;
}

void announce_selection(App& app) {
  if (app.session.selected == no_index) return;
  app.announcement = describe_item(app.session, app.session.selected);
  if (app.handle) app.announcement += text(", handle {}", *app.handle + 1);
}

template <int direction>
void select_neighbour(App& app, int /*value*/) {
  const Index count = std::min(app.session.timeline().item_count(), app.session.input().size());
  Index& selected = app.session.selected;
  if (count == 0) return;
  selected = selected == no_index ? (direction > 0 ? 0 : count - 1) : (selected + count + direction) % count;
  app.handle.reset();
  announce_selection(app);
}

void select_handle(App& app, int /*value*/) {
  const std::size_t count = handles_on_screen(app.session, app.session.selected).size();
  app.handle = app.handle ? *app.handle + 1 : 0;
  if (*app.handle >= count || count == 1) app.handle.reset();
  announce_selection(app);
}

void add_in_middle(App& app, int /*value*/) {
  const std::vector<Tool>& tools = app.session.subject().tools;
  Editor(app.session)
      .add(tools[app.gestures.tool() < tools.size() ? app.gestures.tool() : 0], stage_centre(app));
  app.handle.reset();
  announce_selection(app);
}

void remove_selected(App& app, int /*value*/) {
  app.announcement = text("Deleted {}", app.session.timeline().item_name(app.session.selected));
  Editor(app.session).remove(app.session.selected);
}

// Moves the selection or, with none, the view.
template <int right, int down, int out, int pixels>
void push(App& app, int /*value*/) {
  Session& session = app.session;
  if (has_selection(app)) {
    Editor editor(session);
    if (app.handle >= handles_on_screen(session, session.selected).size()) app.handle.reset();
    editor.nudge({session.selected, app.handle}, Seen{right, down, out} * pixels);
    announce_selection(app);
  } else if (in_space(app) && pixels < 40) {
    session.viewpoint.orbit(-right * pixels, down * pixels);
  } else {
    session.viewpoint.set(session.camera().panned(Pixel{right, down} * (-3 * pixels)));
  }
}

const Question* open_question(const App& app) {
  return app.session.quiz().open_at(app.session.player.step());
}

template <int choice>
Command answer_command(std::string_view id, std::string_view key) {
  return {id,
          ControlKind::button,
          choice == 0 ? "The first answer" : "The second answer",
          key,
          [](App& app, int) { app.session.answer(choice); },
          [](const App& app) {
            const Question* question = open_question(app);
            if (question == nullptr || question->wants_item()) return ControlState{.offered = false};
            return ControlState{.label = question->answers[choice].label};
          }};
}

ControlState mode_state(const App& app) {
  ControlState state{.offered = !app.session.presentation.embed, .enabled = !app.session.presentation.locked};
  for (const Mode& mode : modes())
    state.choices.push_back(mode.is_topic ? text("Topic: {}", mode.title) : std::string(mode.title));
  state.value = static_cast<int>(&app.session.mode() - modes().data());
  return state;
}

}  // namespace

std::vector<Command> stage_commands() {
  using Kind = ControlKind;
  return {
      {"mode", Kind::choice, "Mode", "", [](App& app, int index) { app.session.choose_mode(modes()[index]); },
       mode_state},
      {"tool", Kind::choice, "Tool", "", [](App& app, int tool) { app.gestures.choose_tool(tool); },
       tool_state},
      {"undo", Kind::button, "Undo", "Mod+z", [](App& app, int) { app.session.undo(); },
       [](const App& app) { return unless_locked(app, app.session.history().can_undo()); }},
      {"redo", Kind::button, "Redo", "Mod+Shift+z Mod+y", [](App& app, int) { app.session.redo(); },
       [](const App& app) { return unless_locked(app, app.session.history().can_redo()); }},
      {"delete", Kind::button, "Delete the selected item", "Delete Backspace", remove_selected,
       with_selection},
      {"follow", Kind::toggle, "Follow the action", "",
       [](App& app, int) { app.session.follow_action = !app.session.follow_action; },
       [](const App& app) {
         return ControlState{.offered = in_space(app), .value = app.session.follow_action};
       }},
      {"zoom-out", Kind::button, "Zoom out", "-",
       [](App& app, int) { app.gestures.zoom(stage_centre(app), 1 / zoom_step); }},
      {"zoom-in", Kind::button, "Zoom in",
       "+ =", [](App& app, int) { app.gestures.zoom(stage_centre(app), zoom_step); }},
      {"fit", Kind::button, "Fit the input", "f 0", [](App& app, int) { app.session.fit_view(); }},
      {"full-page", Kind::button, "Open full page", "", nullptr,
       [](const App& app) { return ControlState{.offered = app.session.presentation.embed}; }},

      answer_command<0>("answer-1", "1"),
      answer_command<1>("answer-2", "2"),

      {"answer", Kind::shortcut, "Answer with the selected item", "Enter",
       [](App& app, int) { app.session.answer(app.session.selected); },
       [](const App& app) {
         return ControlState{.offered = open_question(app) != nullptr && open_question(app)->wants_item()};
       }},
      {"add", Kind::shortcut, "Add an item in the middle", "i Insert", add_in_middle,
       [](const App& app) { return unless_locked(app, app.session.editable()); }},
      {"next-item", Kind::shortcut, "Select the next item", "n", select_neighbour<1>},
      {"previous-item", Kind::shortcut, "Select the previous item", "p", select_neighbour<-1>},
      {"next-handle", Kind::shortcut, "Select the item's next handle", "h", select_handle, with_selection},
      {"deselect", Kind::shortcut, "Select nothing", "Escape",
       [](App& app, int) { app.session.selected = no_index; }},
      {"left", Kind::shortcut, "Move the selection or the view left", "a", push<-1, 0, 0, 8>},
      {"right", Kind::shortcut, "Move it right", "d", push<1, 0, 0, 8>},
      {"up", Kind::shortcut, "Move it up", "w", push<0, -1, 0, 8>},
      {"down", Kind::shortcut, "Move it down", "s", push<0, 1, 0, 8>},
      {"far-left", Kind::shortcut, "Move it far left", "Shift+a", push<-1, 0, 0, 40>},
      {"far-right", Kind::shortcut, "Move it far right", "Shift+d", push<1, 0, 0, 40>},
      {"far-up", Kind::shortcut, "Move it far up", "Shift+w", push<0, -1, 0, 40>},
      {"far-down", Kind::shortcut, "Move it far down", "Shift+s", push<0, 1, 0, 40>},
      {"nearer", Kind::shortcut, "In space, move the selection nearer", "e", push<0, 0, 1, 16>, for_depth},
      {"farther", Kind::shortcut, "In space, move the selection away", "q", push<0, 0, -1, 16>, for_depth},
  };
}

}  // namespace hullscope
