#include "scene/story.hpp"

#include <algorithm>

#include "scene/still.hpp"

namespace hullscope {

namespace {

// Sizes differ between platforms, and where a story is abridged must not, so these are fixed estimates.
constexpr std::size_t bytes_per_text = 32, bytes_per_change = 60, bytes_per_step = 128;
// Each step of a crowd is a whole picture to upload, and nobody steps through a million points.
constexpr std::size_t most_crowd_steps = 20'000;

StoryLimits limits_for(const Cast& cast, StoryLimits limits) {
  if (cast.crowd) limits.steps = std::min(limits.steps, most_crowd_steps);
  return limits;
}

}  // namespace

Story::Story(const Listing& main, const Cast& cast, const TestCounter& counter, StoryLimits limits)
    : main_(&main), counter_(counter), allowance_(limits_for(cast, std::move(limits))), caller_(main[0]) {
  timeline_.unfolded_ = allowance_.limits().unfolded;
  timeline_.depth_limit_ = allowance_.limits().depth;
  timeline_.item_count_ = static_cast<Index>(cast.drawings.size());
  timeline_.item_letter_ = cast.letter;
  timeline_.extent_ = cast.extent;
  timeline_.projection_ = cast.projection;
  timeline_.crowd_ = cast.crowd;
  timeline_.item_crowd_ = crowd_for_items(cast.drawings, cast.extent);
  if (cast.crowd) {
    crowd_.resize(cast.size);
    is_touched_.resize(cast.size);
  }
  for (const Drawing& item : cast.drawings) add(item);
}

MarkId Story::add(Drawing drawing) {
  if (free_ids_.empty()) {
    free_ids_.push_back(static_cast<MarkId>(crowd_.size() + frame_.size()));
    frame_.emplace_back();
    is_touched_.push_back(false);
  }
  const MarkId id = free_ids_.back();
  free_ids_.pop_back();
  mark(id).serial = ++serial_;
  redraw(id, std::move(drawing));
  return id;
}

void Story::put(MarkId& id, Drawing drawing) {
  if (id == no_mark) {
    id = add(std::move(drawing));
  } else {
    redraw(id, std::move(drawing));
  }
}

void Story::redraw(MarkId id, Drawing drawing) {
  if (id < crowd_.size()) return restyle(id, drawing.style);
  Mark& mark = this->mark(id);
  mark.form = drawing.form;
  mark.pane = drawing.pane;
  mark.style = drawing.style;
  mark.tag = drawing.tag;
  unsaved_[id] = std::move(drawing);
  touch(id);
}

void Story::touch(MarkId id) {
  if (is_touched_[id]) return;
  is_touched_[id] = true;
  (id < crowd_.size() ? touched_in_crowd_ : touched_).push_back(id);
}

void Story::restyle(MarkId id, Style style) {
  if (style_at(id) == style) return;
  style_at(id) = style;
  touch(id);
}

void Story::remove(MarkId& id) {
  if (id == no_mark) return;
  mark(id) = {};
  unsaved_.erase(id);
  touch(id);
  free_ids_.push_back(std::exchange(id, no_mark));
}

void Story::remove(std::vector<MarkId>& ids) {
  for (MarkId& id : ids) remove(id);
  ids.clear();
}

void Story::clear(Pane pane) {
  remove(shown_flashes_);
  for (MarkId slot = timeline_.item_count_; slot < frame_.size(); ++slot) {
    auto id = static_cast<MarkId>(crowd_.size() + slot);
    if (mark(id).form != Form::none && mark(id).pane == pane) remove(id);
  }
}

void Story::flash(Drawing drawing) {
  if (recording()) flashes_.push_back(std::move(drawing));
}

void Story::highlight(MarkId id, Style style) {
  if (recording()) highlights_.emplace_back(id, style);
}

void Story::watch(std::string_view name, std::function<std::string()> value) {
  const auto known = std::find_if(watches_.begin(), watches_.end(), [&](auto& w) { return w.name == name; });
  if (known != watches_.end()) {
    known->value = std::move(value);
  } else {
    watches_.push_back({std::string(name), std::move(value)});
  }
}

void Story::watch(std::string_view name, std::string value) {
  watch(name, [value = std::move(value)] { return value; });
}

void Story::unwatch(std::string_view name) {
  std::erase_if(watches_, [&](const Watch& watch) { return watch.name == name; });
}

void Story::open_phase(std::string title) {
  const std::size_t next = timeline_.size();
  timeline_.phases_.push_back({std::move(title), phase_, next > 0 ? next - 1 : 0, next});
  phase_ = static_cast<std::uint32_t>(timeline_.phases_.size() - 1);
}

void Story::end_phase() {
  const bool left_out = !allowance_.within_depth();
  if (left_out && !allowance_.full() && timeline_.size() > 0) {
    Step& before = timeline_.steps_.back();
    before.folded = before.level == allowance_.level();
  }
  allowance_.leave_phase();
  if (left_out) {
    timeline_.abridged_ = true;
    return;
  }
  Phase& phase = timeline_.phases_[phase_];
  const bool empty = phase.end == timeline_.size();
  phase.end = timeline_.size();
  phase_ = phase.parent;
  if (empty) timeline_.phases_.pop_back();
}

void Story::unwind() {
  while (allowance_.depth() > 0) end_phase();
  unwatch_all();
}

void Story::ask(Question question) {
  std::vector<Question>& all = timeline_.questions_;
  const auto later =
      std::partition_point(all.begin(), all.end(), [&](const Question& q) { return q.step < question.step; });
  all.insert(later, std::move(question));
}

void Story::ask_item(std::size_t step, std::string prompt, Index right,
                     const std::function<std::string(Index)>& why) {
  Question question{step, std::move(prompt)};
  for (Index item = 0; item < timeline_.item_count_; ++item)
    question.answers.push_back({name(item), item, item == right, why(item)});
  ask(std::move(question));
}

void Story::add_lane(std::string title, Timeline lane) {
  lane.lane_title_ = std::move(title);
  lane.strip_title_ = lane.inset_title_ = "";
  timeline_.lanes_.push_back(std::move(lane));
}

std::string Story::names(std::span<const Index> items) const {
  // Labels may hold blanks.
  const std::string_view separator = timeline_.item_labels_.empty() ? " " : ", ";
  const auto all = [&](auto part) {
    return joined(
        part, [&](Index item) { return name(item); }, separator);
  };
  if (items.empty()) return "empty";
  return items.size() <= 10 ? all(items) : all(items.first(2)) + " … " + all(items.last(6));
}

void Story::place_flashes() {
  std::vector<MarkId> previous = std::exchange(shown_flashes_, {});
  auto unmatched = previous.begin();
  for (Drawing& drawing : flashes_) {
    const auto twin = std::find_if(unmatched, previous.end(), [&](MarkId id) {
      const Mark& mark = this->mark(id);
      return mark.form == drawing.form && mark.style.role == drawing.style.role && mark.pane == drawing.pane;
    });
    MarkId id = no_mark;
    // Crowds of flashes fade instead of flying about.
    if (twin != previous.end() && flashes_.size() <= 12) {
      std::rotate(unmatched, twin, twin + 1);
      id = std::exchange(*unmatched++, no_mark);
    } else if (flashes_.size() > 12) {
      unmatched = previous.end();
    }
    put(id, std::move(drawing));
    shown_flashes_.push_back(id);
  }
  flashes_.clear();
  remove(previous);
}

void Story::save_changes() {
  if (!crowd_.empty()) bytes_ += timeline_.crowd_looks_.record(crowd_, touched_in_crowd_);
  for (const MarkId id : std::exchange(touched_in_crowd_, {})) is_touched_[id] = false;
  const std::size_t earlier = timeline_.changes_.size();
  for (const MarkId id : touched_) {
    Mark& mark = this->mark(id);
    if (auto node = unsaved_.extract(id)) {
      Drawing& drawing = node.mapped();
      mark.first_spot = static_cast<std::uint32_t>(timeline_.spots_.size());
      mark.spot_count = static_cast<std::uint32_t>(drawing.spots.size());
      timeline_.spots_.insert(timeline_.spots_.end(), drawing.spots.begin(), drawing.spots.end());
      mark.label = drawing.label.empty() ? 0 : static_cast<std::uint32_t>(timeline_.labels_.size());
      bytes_ += drawing.spots.size() * sizeof(Spot) + (mark.label != 0 ? bytes_per_text : 0);
      if (mark.label != 0) timeline_.labels_.push_back(std::move(drawing.label));
    }
    is_touched_[id] = false;
    // A highlight that is repeated step after step changes nothing.
    const auto slot = static_cast<MarkId>(id - crowd_.size());
    if (slot < saved_.size() && saved_[slot] == mark) continue;
    if (slot >= saved_.size()) saved_.resize(slot + 1);
    timeline_.changes_.push_back({slot, saved_[slot] = mark});
  }
  // Keyframes take no more than the changes between them do.
  const std::size_t changed = timeline_.changes_.size() - earlier;
  bytes_ += changed * bytes_per_change;
  work_since_keyframe_ += changed + 1;
  touched_.clear();
  if (timeline_.keyframes_.empty() || work_since_keyframe_ > std::max<std::size_t>(frame_.size(), 256)) {
    timeline_.keyframes_.push_back({timeline_.size(), frame_});
    work_since_keyframe_ = 0;
  }
}

std::uint32_t Story::save_readings() {
  std::vector<Reading> readings;
  readings.reserve(watches_.size());
  for (const Watch& watch : watches_) readings.push_back({watch.name, watch.value()});
  if (readings != timeline_.readings_.back()) {
    for (const Reading& reading : readings) bytes_ += 2 * bytes_per_text + reading.value.size();
    timeline_.readings_.push_back(std::move(readings));
  }
  return static_cast<std::uint32_t>(timeline_.readings_.size() - 1);
}

void Story::append_step(Line line, std::string sentence) {
  place_flashes();
  const auto swap_style = [&](std::pair<MarkId, Style>& highlight) {
    std::swap(style_at(highlight.first), highlight.second);
    touch(highlight.first);
  };
  std::for_each(highlights_.begin(), highlights_.end(), swap_style);
  save_changes();
  std::for_each(highlights_.rbegin(), highlights_.rend(), swap_style);
  highlights_.clear();

  bytes_ += bytes_per_step + sentence.size();
  timeline_.steps_.push_back({line, caller_, std::move(sentence), counter_.tests(), allowance_.depth(),
                              allowance_.level(), false, phase_, best_seen_from_, save_readings(),
                              timeline_.changes_.size()});
  timeline_.deepest_ = std::max(timeline_.deepest_, allowance_.depth());
}

void Story::record(Line line, std::string sentence) {
  append_step(line, std::move(sentence));
  allowance_.spend(last_step(), std::exchange(bytes_, 0));
  if (allowance_.full()) timeline_.abridged_ = true;
}

Timeline Story::finish(Line line, std::string sentence) {
  caller_ = line;
  best_seen_from_.reset();
  append_step(line, std::move(sentence));
  return std::move(timeline_);
}

}  // namespace hullscope
