// The changes of scene that a user asks for. Each becomes a job, and an entry in the history.
#include <utility>

#include "app/session.hpp"

namespace hullscope {

void Session::explain_side_effects(const Scene& left, bool chose_algorithm) {
  std::string words;
  if (!mode().is_topic && !mode_named(left.mode).is_topic && !chose_algorithm &&
      left.algorithm != scene_.algorithm) {
    words += text("{} cannot do this, so {} takes over. ", algorithm_of(left).title, algorithm_->title);
  }
  if (chose_algorithm && left.mode != scene_.mode && !mode_named(left.mode).is_topic) {
    words +=
        text("{} is not offered for this algorithm, so it is shown to watch. ", mode_named(left.mode).title);
  }
  if (!words.empty() && notice.message.empty()) notice = {words + "Undo goes back."};
}

void Session::change(Job job, std::function<void()> then, bool waits) {
  job.scene.unfolded.clear();
  const auto remember = [this, then = std::move(then)](Scene left) {
    history_.remember(std::move(left));
    if (then) then();
  };
  submit(std::move(job), remember, waits);
}

Job Session::job_from(Job::Source source) const {
  return {source,
          {.input = Input(input().problem()),
           .algorithm = scene_.algorithm,
           .options = scene_.options,
           .mode = scene_.mode,
           .mode_options = scene_.mode_options}};
}

void Session::open_link(std::string link, bool undoable) {
  Job job{.source = Job::Source::link, .text = std::move(link)};
  if (undoable) return change(std::move(job));
  submit(std::move(job), {});
}

void Session::open_file(std::optional<std::string> bytes, std::string name, std::string settings) {
  Job job = job_from(Job::Source::file);
  const bool waits = !bytes;
  job.text = std::move(bytes).value_or("");
  job.file_name = std::move(name);
  job.settings = std::move(settings);
  change(std::move(job), {}, waits);
}

void Session::generate(Recipe recipe) {
  Job job = job_from(Job::Source::recipe);
  job.scene.recipe = std::move(recipe);
  change(std::move(job));
}

void Session::choose_problem(Problem problem) {
  Scene scene = featured_scene(problem);
  if (!mode().is_topic && (mode().name != "rounding" || problem == Problem::hull2d))
    scene = with_mode(scene, mode());
  change({.scene = scene}, [this] { selected = no_index; });
}

void Session::choose_algorithm(std::string_view name) {
  Scene scene = with_algorithm(snapshot(), name);
  scene.step = 0;
  // An algorithm that the mode cannot show is watched instead.
  const Algorithm& chosen = algorithm_named(input().problem(), name);
  const bool suits = !mode().is_topic && chosen.teach != nullptr && (chosen.asks || mode().name != "predict");
  if (!suits && !scene.mode.empty()) scene = with_mode(scene, modes().front());
  if (suits && mode().adapt != nullptr) mode().adapt(scene);
  change({.scene = std::move(scene)}, [this] { explain_side_effects(history_.last(), true); });
}

void Session::choose_mode(const Mode& mode) {
  change({.scene = with_mode(snapshot(), mode)}, [this, &mode] {
    selected = no_index;
    const Scene& left = history_.last();
    if (!mode.is_topic && left.input.size() > mode.most_items) {
      notice = {text("{} takes at most {} items, so an example is shown. Undo brings your input back.",
                     mode.title, grouped(mode.most_items))};
    } else if (!mode.name.empty() && !left.recipe && !mode_named(left.mode).is_topic &&
               left.input != input()) {
      notice = {text("{} opens on an input of its own. Undo brings yours back.", mode.title)};
    }
    explain_side_effects(left, false);
  });
}

void Session::choose_example(const Example& example) {
  Scene scene = example_scene(*algorithm_, example);
  if (mode().most_items != no_index && scene.input.size() <= mode().most_items) {
    scene.mode = scene_.mode;
    scene.mode_options = scene_.mode_options;
  }
  change({.scene = scene}, [this, &example] {
    example_ = &example;
    selected = no_index;
  });
}

void Session::set_option(const std::string& key, const std::string& value) {
  Scene scene = snapshot();
  constexpr std::string_view of_mode = "mode.";
  (key.starts_with(of_mode) ? scene.mode_options[key.substr(of_mode.size())] : scene.options[key]) = value;
  if (key.starts_with(of_mode)) scene.view.clear();
  for (const Option& option : algorithm_->options) {
    if (option.key == key && option.fallback == value) scene.options.erase(key);
  }
  scene.step = player.step() > 0 && player.step() == player.last() ? SIZE_MAX : 0;
  change({.scene = std::move(scene)});
}

void Session::unfold() {
  Scene scene = snapshot();
  scene.unfolded = timeline().unfolded_at(player.step());
  scene.step = scene.unfolded.back().step + 1;
  const std::size_t level = scene.unfolded.size();
  submit({.scene = std::move(scene)}, [this, level](const Scene& /*left*/) {
    player.detail = std::max(player.depth(), step().depth);
    if (step().level < level && !notice.is_error) notice = {"That phase has no steps of its own."};
  });
}

void Session::undo() {
  if (pending_ || before_edit_) return cancel_pending();
  if (history_.can_undo())
    submit({.scene = history_.last()}, [this](Scene left) { history_.undo(std::move(left)); });
}

void Session::redo() {
  if (pending_ || before_edit_ || !history_.can_redo()) return;
  submit({.scene = history_.next()}, [this](Scene left) { history_.redo(std::move(left)); });
}

}  // namespace hullscope
