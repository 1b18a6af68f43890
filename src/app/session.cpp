#include "app/session.hpp"

#include <algorithm>
#include <utility>

namespace hullscope {
namespace {

// Past these, a drag shows the result alone and the lesson is recorded when it ends.
constexpr std::uint64_t most_live_tests = 5000;
constexpr std::size_t most_live_steps = 2000;

Scene featured_scene(Problem problem) {
  const Algorithm& algorithm = algorithm_named(problem, subject_of(problem).featured);
  return example_scene(algorithm, algorithm.examples.front());
}

}  // namespace

Session::Session() { show(featured_scene(Problem::hull2d)); }

Scene Session::snapshot() const {
  Scene scene = scene_;
  scene.step = player.step();
  const View& view = viewpoint.destination();
  scene.view = view == fitted_ ? std::vector<double>() : view_numbers(view, subject().projection);
  scene.presentation = presentation;
  scene.presentation.speed = player.speed;
  scene.presentation.detail = player.detail;
  return scene;
}

void Session::install(Outcome outcome, std::size_t step) {
  outcome_ = std::move(outcome);
  notice = {outcome_.error, !outcome_.error.empty()};
  player.load(outcome_.timeline, step);
  pointed = {};
  example_ = nullptr;
  ++revision_;
  if (selected >= input().size()) selected = no_index;
}

void Session::show(Scene scene) {
  Outcome outcome = run_scene(scene);
  algorithm_ = &algorithm_of(scene);
  scene_ = std::move(scene);
  scene_.algorithm = algorithm_->name;
  before_edit_.reset();
  chart_ = Chart(input());
  fitted_ = fitted_view(input());
  viewpoint.set(scene_.view.empty() ? fitted_ : view_from_numbers(scene_.view));
  slow_to_teach_ =
      !outcome.result || outcome.tests > most_live_tests || outcome.timeline.size() > most_live_steps;
  install(std::move(outcome), scene_.step);
  ++edition_;
}

void Session::change(Scene scene) {
  Scene previous = before_edit_ ? *before_edit_ : snapshot();
  const bool same_algorithm = scene.algorithm == scene_.algorithm;
  show(std::move(scene));
  history_.remember(std::move(previous));
  // Step numbers mean nothing in another run.
  player.loop = presentation.loop = std::nullopt;
  if (!same_algorithm) player.detail.reset();
}

void Session::open(Scene scene, bool undoable) {
  const Presentation shown = scene.presentation;
  if (undoable) {
    change(std::move(scene));
  } else {
    show(std::move(scene));
  }
  selected = no_index;
  presentation = shown;
  player.speed = shown.speed;
  player.detail = shown.detail;
  player.loop = shown.loop;
  if (shown.loop && player.step() == 0) player.jump(shown.loop->first);
  if (scene_.view.empty()) follow(true);
  if (shown.autoplay && !player.reduced_motion) player.play();
}

void Session::choose_problem(Problem problem) {
  change(featured_scene(problem));
  selected = no_index;
}

void Session::choose_algorithm(std::string_view name) {
  Scene scene = snapshot();
  scene.algorithm = name;
  scene.options = options_for(algorithm_named(input().problem(), name), scene.options);
  scene.step = 0;
  change(std::move(scene));
}

void Session::choose_example(const Example& example) {
  change(example_scene(*algorithm_, example));
  example_ = &example;
  selected = no_index;
}

void Session::set_option(const std::string& key, const std::string& value) {
  Scene scene = snapshot();
  scene.options[key] = value;
  for (const Option& option : algorithm_->options) {
    if (option.key == key && option.fallback == value) scene.options.erase(key);
  }
  scene.step = player.step() > 0 && player.step() == player.last() ? SIZE_MAX : 0;
  change(std::move(scene));
}

void Session::replace_input(Input input, std::optional<Recipe> recipe) {
  Scene scene{std::move(input), std::move(recipe)};
  const Subject& subject = subject_of(scene.input.problem());
  const auto suits = [&](const Algorithm& algorithm) { return accepts(algorithm, scene.input); };
  const Algorithm* algorithm = algorithm_;
  if (algorithm->problem != subject.problem || !suits(*algorithm))
    algorithm = &algorithm_named(subject.problem, subject.featured);
  if (!suits(*algorithm))
    algorithm = &*std::find_if(subject.algorithms.begin(), subject.algorithms.end(), suits);
  scene.algorithm = algorithm->name;
  if (algorithm->problem == algorithm_->problem) scene.options = options_for(*algorithm, scene_.options);
  for (const Option& option : algorithm->options) {
    if (option.bound_to_input) scene.options.erase(std::string(option.key));
  }
  change(std::move(scene));
  selected = no_index;
}

void Session::undo() {
  if (before_edit_) return cancel_edit();
  if (history_.can_undo()) show(history_.undo(snapshot()));
}

void Session::redo() {
  if (!before_edit_ && history_.can_redo()) show(history_.redo(snapshot()));
}

void Session::preview_edit(Input edited) {
  if (!before_edit_) before_edit_ = snapshot();
  scene_.input = std::move(edited);
  scene_.recipe.reset();
  const Chart chart(input());
  viewpoint.set(carried_view(viewpoint.view(), chart_, chart));
  chart_ = chart;
  // The view stays put during an edit, so from here on a link must hold it.
  fitted_.reach_x = 0;
  const bool live = !slow_to_teach_ && algorithm_->note_edit == nullptr;
  install(live ? run_scene(scene_) : preview_scene(scene_), SIZE_MAX);
}

void Session::commit_edit(const Edit& edit) {
  if (!before_edit_) return;
  Scene scene = snapshot();
  if (algorithm_->note_edit != nullptr) algorithm_->note_edit(before_edit_->input, edit, scene.options);
  scene.step = SIZE_MAX;
  change(std::move(scene));
  if (const auto first = timeline().edit_step()) {
    player.jump(*first);
    player.detail = player.detail.value_or(timeline().deepest());
    player.play();
  }
}

void Session::cancel_edit() {
  if (before_edit_) show(*std::exchange(before_edit_, std::nullopt));
}

void Session::follow(bool at_once) {
  if (follow_action && step().best_seen_from)
    viewpoint.face(*step().best_seen_from, at_once || player.reduced_motion);
}

void Session::seek(std::size_t step, bool eased) {
  player.pause();
  if (eased) {
    player.ease_to(step);
  } else {
    player.jump(step);
  }
  follow(!eased);
}

void Session::fit_view() {
  View view = fitted_ = fitted_view(input());
  view.yaw = viewpoint.view().yaw;
  view.pitch = viewpoint.view().pitch;
  viewpoint.set(view);
}

bool Session::tick(double seconds) {
  const std::size_t before = player.step();
  const bool played = player.tick(seconds);
  if (player.step() != before) follow(false);
  return viewpoint.tick(seconds) || played;
}

Shot Session::shot() const {
  return {.timeline = timeline(),
          .frame = player.frame(),
          .theme = theme(),
          .view = viewpoint.view(),
          .projection = subject().projection,
          .box = box,
          .before = &player.frame_before(),
          .progress = player.progress(),
          .lit_tag = pointed.tag,
          .lit_item = pointed.item != no_index ? pointed.item : selected};
}

Camera Session::camera() const {
  return {viewpoint.view(), subject().projection, Panes(timeline(), box).stage};
}

}  // namespace hullscope
