// The commands that choose what is shown.
#include "app/commands.hpp"

namespace hullscope {
namespace {

ControlState on_full_page(const App& app) { return {.offered = !app.session.presentation.embed}; }

ControlState when_input_may_change(const App& app) {
  return {.offered = !app.session.presentation.embed && !app.session.presentation.locked};
}

ControlState problem_state(const App& app) {
  ControlState state = on_full_page(app);
  state.enabled = !app.session.presentation.locked;
  for (const ProblemFormat& format : problem_formats()) state.choices.emplace_back(format.title);
  state.value = static_cast<int>(app.session.input().problem());
  return state;
}

ControlState algorithm_state(const App& app) {
  ControlState state = on_full_page(app);
  const std::vector<Algorithm>& algorithms = app.session.subject().algorithms;
  for (const Algorithm& algorithm : algorithms)
    state.choices.push_back(text("{} · {}", algorithm.title, algorithm.bound));
  state.value =
      app.session.mode().is_topic ? -1 : static_cast<int>(&app.session.algorithm() - algorithms.data());
  return state;
}

const std::vector<Example>& examples_of(const App& app) {
  return app.session.mode().is_topic ? app.session.face().examples : app.session.algorithm().examples;
}

ControlState example_state(const App& app) {
  ControlState state = when_input_may_change(app);
  for (const Example& example : examples_of(app)) state.choices.emplace_back(example.title);
  state.enabled = !state.choices.empty();
  const Example* shown = app.session.example();
  state.value = shown != nullptr ? static_cast<int>(shown - examples_of(app).data()) : -1;
  return state;
}

ControlState options_state(const App& app) {
  ControlState state = on_full_page(app);
  const Mode& mode = app.session.mode();
  state.enabled = mode.options != nullptr || (!mode.is_topic && !app.session.algorithm().options.empty());
  state.value = app.session.scene().options.empty() ? 0 : 1;
  return state;
}

}  // namespace

std::vector<Command> scene_commands() {
  return {
      {"problem", ControlKind::choice, "Problem", "",
       [](App& app, int problem) { app.session.choose_problem(static_cast<Problem>(problem)); },
       problem_state},
      {"algorithm", ControlKind::choice, "Algorithm", "",
       [](App& app, int index) {
         app.session.choose_algorithm(app.session.subject().algorithms[index].name);
       },
       algorithm_state},
      {"options", ControlKind::button, "Options", "", nullptr, options_state},
      {"gallery", ControlKind::button, "Gallery", "", nullptr, on_full_page},
      {"example", ControlKind::choice, "Examples", "",
       [](App& app, int index) { app.session.choose_example(examples_of(app)[index]); }, example_state},
      {"generate", ControlKind::button, "Generate", "", nullptr, when_input_may_change},
      {"data", ControlKind::button, "Data", "", nullptr, when_input_may_change},
      {"export", ControlKind::button, "Export", "", nullptr, on_full_page},
      {"share", ControlKind::button, "Share", "", nullptr, on_full_page},
      {"theme", ControlKind::toggle, "Dark theme", "",
       [](App& app, int) {
         app.session.presentation.theme = app.session.dark() ? ThemeChoice::light : ThemeChoice::dark;
       },
       [](const App& app) {
         return ControlState{.offered = on_full_page(app).offered, .value = app.session.dark()};
       }},
      {"help", ControlKind::button, "Help", "?", nullptr, on_full_page},
  };
}

}  // namespace hullscope
