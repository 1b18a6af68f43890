#include "app/session.hpp"

#include <utility>

#include "lessons/run.hpp"

namespace hullscope {
namespace {

constexpr double seconds_on_the_spot = 0.04;
// Past this, a drag shows the result alone, and the lesson is recorded when it ends.
constexpr double seconds_in_a_drag = 0.015;

/// Ends a run that has outlasted its time on the spot. Nothing between here and there catches it.
struct Postponed {};

Scene featured_scene(Problem problem) {
  const Algorithm& algorithm = algorithm_named(problem, subject_of(problem).featured);
  return example_scene(algorithm, algorithm.examples.front());
}

}  // namespace

Session::Session() {
  const Job job{.scene = featured_scene(Problem::hull2d)};
  accept(job, perform(job), {});
}

Scene Session::snapshot() const {
  Scene scene = scene_;
  scene.step = player.step();
  const View& view = viewpoint.destination();
  // A chart has axes of its own, and its view is not kept.
  scene.view = view == fitted_ || !timeline().table().empty() ? std::vector<double>()
                                                              : view_numbers(view, timeline().projection());
  scene.presentation = presentation;
  scene.presentation.speed = player.speed;
  scene.presentation.detail = player.detail;
  return scene;
}

void Session::install(Outcome outcome, std::size_t step) {
  outcome_ = std::move(outcome);
  notice = {outcome_.error, !outcome_.error.empty()};
  player.load(outcome_.timeline, step);
  quiz_.load(outcome_.timeline);
  player.stops = quiz_.open_steps();
  pointed = {};
  example_ = nullptr;
  ++revision_;
  if (selected >= input().size()) selected = no_index;
}

std::optional<Reply> Session::try_now(const Job& job, double seconds) const {
  if (clock == nullptr) return perform(job);
  if (job.is_large()) return std::nullopt;
  const double deadline = clock() + seconds;
  try {
    return perform(job, [&](std::uint64_t /*tests*/) {
      if (clock() > deadline) throw Postponed();
    });
  } catch (const Postponed&) {
    return std::nullopt;
  }
}

void Session::submit(Job job, Then then, bool waits) {
  pending_.reset();
  refusal = {};
  if (auto reply = waits ? std::nullopt : try_now(job, seconds_on_the_spot))
    return accept(job, std::move(*reply), then);
  player.pause();
  pending_ = Pending{std::move(job), std::move(then)};
  ++jobs_;
}

void Session::finish_pending(Reply reply) {
  if (const auto done = std::exchange(pending_, std::nullopt))
    accept(done->job, std::move(reply), done->then);
}

void Session::cancel_pending() {
  pending_.reset();
  cancel_edit();
}

void Session::accept(const Job& job, Reply reply, const Then& then) {
  if (!reply.failure.empty()) {
    refusal = {std::move(reply.failure), std::move(reply.answers)};
    return cancel_edit();
  }
  Scene left = before_edit_ ? before_edit_->scene : then ? snapshot() : Scene();
  before_edit_.reset();
  scene_ = job.source == Job::Source::scene ? job.scene : reply.scene;
  algorithm_ = &algorithm_of(scene_);
  scene_.algorithm = algorithm_->name;
  slow_to_teach_ = false;
  install(std::move(reply.outcome), scene_.step);
  if (!notice.is_error) notice.message = std::move(reply.notes);
  chart_ = Chart(timeline().crowd() ? Input() : input());
  fitted_ = timeline().extent();
  viewpoint.set(scene_.view.empty() || !timeline().table().empty() ? fitted_
                                                                   : view_from_numbers(scene_.view));
  if (job.source != Job::Source::scene) selected = no_index;
  // Step numbers mean nothing in another run.
  player.loop = presentation.loop = std::nullopt;
  if (left.algorithm != scene_.algorithm) player.detail.reset();
  if (!reply.is_whole) presentation.tour = 0;
  if (reply.is_whole) present(scene_.presentation);
  ++edition_;
  if (then) then(std::move(left));
}

void Session::present(const Presentation& shown) {
  presentation = shown;
  player.speed = shown.speed;
  player.detail = shown.detail;
  player.loop = shown.loop;
  if (shown.loop && player.step() == 0) player.jump(shown.loop->first);
  if (scene_.view.empty()) follow(true);
  if (shown.autoplay && !player.reduced_motion) player.play();
}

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

void Session::undo() {
  if (pending_ || before_edit_) return cancel_pending();
  if (history_.can_undo())
    submit({.scene = history_.last()}, [this](Scene left) { history_.undo(std::move(left)); });
}

void Session::redo() {
  if (pending_ || before_edit_ || !history_.can_redo()) return;
  submit({.scene = history_.next()}, [this](Scene left) { history_.redo(std::move(left)); });
}

void Session::preview_edit(const Input& edited) {
  if (!before_edit_) before_edit_ = BeforeEdit{snapshot(), std::move(outcome_)};
  scene_.input = edited;
  scene_.recipe.reset();
  // Drawing a shape that the algorithm does not take chooses one that does.
  if (!accepts(*algorithm_, edited)) {
    scene_ = scene_for(edited, scene_);
    algorithm_ = &algorithm_of(scene_);
  }
  const Chart chart(input());
  viewpoint.set(carried_view(viewpoint.view(), chart_, chart));
  chart_ = chart;

  std::optional<Reply> reply;
  if (!slow_to_teach_ && algorithm_->note_edit == nullptr)
    reply = try_now({.scene = scene_}, seconds_in_a_drag);
  slow_to_teach_ = !reply;
  if (!reply)
    reply = try_now({.scene = with_algorithm({.input = input(), .options = scene_.options}, "auto")},
                    seconds_on_the_spot);
  Outcome outcome = reply && reply->failure.empty()
                        ? std::move(reply->outcome)
                        : Outcome{bare_input(input(), "The result follows when the edit ends.")};
  // The stage must not move under the pointer.
  outcome.timeline.keep_panes_of(before_edit_->outcome.timeline);
  install(std::move(outcome), SIZE_MAX);
}

void Session::commit_edit(const Edit& edit) {
  if (!before_edit_) return;
  Scene scene = scene_;
  if (algorithm_->note_edit != nullptr) algorithm_->note_edit(before_edit_->scene.input, edit, scene.options);
  scene.step = SIZE_MAX;
  scene.view = view_numbers(viewpoint.view(), timeline().projection());
  change({.scene = std::move(scene)}, [this] {
    explain_side_effects(history_.last(), false);
    if (!timeline().edit_step()) return;
    player.jump(*timeline().edit_step());
    player.fit_depth_from(*timeline().edit_step());
    if (!player.reduced_motion) player.play();
  });
}

void Session::cancel_edit() {
  if (!before_edit_ || pending_) return;
  BeforeEdit before = *std::exchange(before_edit_, std::nullopt);
  scene_ = std::move(before.scene);
  algorithm_ = &algorithm_of(scene_);
  chart_ = Chart(input());
  viewpoint.set(scene_.view.empty() ? fitted_ : view_from_numbers(scene_.view));
  install(std::move(before.outcome), scene_.step);
}

bool Session::editable() const {
  return !presentation.locked && !pending_ && player.still().backdrops.empty() && quiz_.total() == 0 &&
         timeline().item_count() == input().size() && timeline().table().empty() &&
         timeline().lanes().empty();
}

std::string Session::narration() const {
  if (const Answer* given = quiz_.given_at(player.step()))
    return text("{} {}", given->right ? "✓ Right." : "✗ Not so.", given->why);
  const Question* question = quiz_.at(player.step());
  return question != nullptr ? question->prompt : step().sentence;
}

void Session::answer(std::size_t choice) {
  quiz_.answer(player.step(), choice);
  player.stops = quiz_.open_steps();
  selected = no_index;
  follow(false);
}

void Session::follow(bool at_once) {
  if (const Answer* given = quiz_.given_at(player.step()); given != nullptr && given->item != no_index) {
    for (const Answer& answer : quiz_.at(player.step())->answers) {
      if (answer.right) player.highlight(answer.item, Role::candidate);
    }
    player.highlight(given->item, given->right ? Role::confirmed : Role::rejected);
  }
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
  View view = fitted_;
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
          .frame = player.still().frame,
          .theme = theme(),
          .view = viewpoint.view(),
          .projection = timeline().projection(),
          .box = box,
          .before = &player.frame_before(),
          .progress = player.progress(),
          .lit_tag = pointed.tag,
          .lit_item = pointed.item != no_index ? pointed.item : selected,
          .backdrops = player.still().backdrops,
          .lanes = player.still().lanes};
}

Camera Session::camera() const {
  return {viewpoint.view(), timeline().projection(), Panes(timeline(), box).stage};
}

}  // namespace hullscope
