#include "app/session.hpp"

#include <utility>

namespace hullscope {
namespace {

/// Ends a run that has outlasted its time on the spot. Nothing between here and there catches it.
struct Postponed {};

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
  scene_.unfolded = timeline().unfolded();
  if (!notice.is_error) notice.message = std::move(reply.notes);
  chart_ = Chart(timeline().crowd() ? Input() : input());
  fitted_ = timeline().extent();
  viewpoint.set(scene_.view.empty() || !timeline().table().empty() ? fitted_
                                                                   : view_from_numbers(scene_.view));
  if (job.source != Job::Source::scene) selected = no_index;
  // Step numbers mean nothing in another run.
  player.loop = presentation.loop = std::nullopt;
  if (left.algorithm != scene_.algorithm) player.detail.reset();
  presentation.tour = 0;
  // A caption tells of its scene: edits keep it, and another input comes without it.
  presentation.caption = scene_.presentation.caption;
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
