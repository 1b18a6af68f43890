// An edit on the stage: previewed as it goes, then committed or taken back.
#include <utility>

#include "app/session.hpp"
#include "lessons/run.hpp"

namespace hullscope {
namespace {

// Past this, a drag shows the result alone, and the lesson is recorded when it ends.
constexpr double seconds_in_a_drag = 0.015;

}  // namespace

void Session::preview_edit(const Input& edited) {
  if (!before_edit_) before_edit_ = BeforeEdit{snapshot(), std::move(outcome_)};
  scene_.input = edited;
  scene_.recipe.reset();
  scene_.unfolded.clear();
  // Drawing a shape that the algorithm does not take chooses one that does.
  if (!accepts(*algorithm_, edited)) {
    scene_ = scene_for(edited, scene_);
    scene_.presentation = presentation;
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
  if (algorithm_->note_edit != nullptr)
    algorithm_->note_edit(chart_.staged(before_edit_->scene.input), edit, scene.options);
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

}  // namespace hullscope
