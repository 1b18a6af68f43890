#include "app/player.hpp"

#include <algorithm>
#include <utility>
#include <vector>

namespace hullscope {
namespace {

constexpr double seconds_per_step = 1.1;
constexpr double transition_seconds = 0.45;
constexpr std::size_t comfortable_steps = 150;

// The greatest depth at which the whole run plays in a few minutes.
int comfortable_depth(const Timeline& timeline, std::size_t first) {
  std::vector<std::size_t> at_depth(timeline.deepest() + 1);
  for (std::size_t step = first; step < timeline.size(); ++step) ++at_depth[timeline[step].depth];
  int depth = 0;
  for (std::size_t total = at_depth[0]; depth < timeline.deepest(); ++depth) {
    if ((total += at_depth[depth + 1]) > comfortable_steps) break;
  }
  return depth;
}

}  // namespace

void Player::load(const Timeline& timeline, std::size_t step) {
  timeline_ = &timeline;
  fit_depth_from(0);
  playing_ = false;
  jump(step);
}

void Player::fit_depth_from(std::size_t first) { natural_depth_ = comfortable_depth(*timeline_, first); }

void Player::jump(std::size_t step) {
  step_ = std::min(step, last());
  still_ = still_at(*timeline_, step_);
  before_ = {};
  progress_ = 1;
  waited_ = 0;
}

void Player::ease_to(std::size_t step) {
  if (std::min(step, last()) == step_) return;
  Still shown = std::move(still_);
  jump(step);
  if (reduced_motion || !shown.backdrops.empty() || !still_.backdrops.empty()) return;
  before_ = std::move(shown.frame);
  progress_ = 0;
}

void Player::play() {
  playing_ = last() > 0;
  if (loop && (step_ < loop->first || step_ >= std::min(loop->last, last()))) return jump(loop->first);
  if (step_ == last()) return jump(0);
  // The step on show has been read already.
  waited_ = 0.8 * step_seconds();
}

std::size_t Player::after_phase() const {
  if (step_ == last()) return step_;
  const int here = (*timeline_)[step_].depth;
  const int wanted = (*timeline_)[step_ + 1].depth > here ? here : std::max(here - 1, 0);
  std::size_t step = step_ + 1;
  while (step < last() && (*timeline_)[step].depth > wanted) ++step;
  return step;
}

std::size_t Player::before_phase() const {
  if (step_ == 0) return 0;
  const int here = (*timeline_)[step_].depth;
  const int wanted = (*timeline_)[step_ - 1].depth > here ? here : std::max(here - 1, 0);
  std::size_t step = step_ - 1;
  while (step > 0 && (*timeline_)[step].depth > wanted) --step;
  return step;
}

std::size_t Player::stopping_short(std::size_t target) const {
  const auto stop = std::upper_bound(stops.begin(), stops.end(), step_);
  return stop != stops.end() ? std::min(*stop, target) : target;
}

double Player::step_seconds() const { return seconds_per_step / speed; }

std::size_t Player::next_played(std::size_t step) const {
  const std::size_t end = loop ? std::min(loop->last, last()) : last();
  if (step >= end) return loop ? std::min(loop->first, end) : end;
  // A looped range inside a phase would otherwise be skipped whole.
  const int deepest =
      loop && !detail && loop->last - loop->first <= comfortable_steps ? timeline_->deepest() : depth();
  for (++step; step < end && (*timeline_)[step].depth > deepest;) ++step;
  return step;
}

std::vector<std::size_t> Player::played_steps() const {
  std::vector<std::size_t> steps{loop ? std::min(loop->first, last()) : 0};
  while (next_played(steps.back()) > steps.back()) steps.push_back(next_played(steps.back()));
  return steps;
}

bool Player::tick(double seconds) {
  const bool easing = progress_ < 1;
  const double duration = playing_ ? std::min(transition_seconds, 0.8 * step_seconds()) : transition_seconds;
  progress_ = std::min(1.0, progress_ + seconds / duration);
  if (!playing_) return easing;

  double waited = waited_ + seconds;
  std::size_t step = step_;
  for (; waited >= step_seconds(); waited -= step_seconds()) step = next_played(step);
  const bool moved = step != step_;
  if (step > step_) step = stopping_short(step);
  if (moved && std::binary_search(stops.begin(), stops.end(), step)) playing_ = false;
  ease_to(step);
  if (duration < 2 * seconds) progress_ = 1;
  waited_ = waited;
  if (step_ == last() && !loop) playing_ = false;
  return easing || moved || !playing_;
}

}  // namespace hullscope
