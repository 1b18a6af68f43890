#pragma once

#include <functional>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "hullscope/kernel/counter.hpp"
#include "io/text.hpp"
#include "scene/allowance.hpp"
#include "scene/timeline.hpp"

namespace hullscope {

/// An input as drawn: one drawing for each item or, if there are too many, a crowd with a member for each.
struct Cast {
  Index size = 0;
  std::string_view letter;
  Projection projection = Projection::flat;
  View extent;
  std::vector<Drawing> drawings;
  std::shared_ptr<Crowd> crowd;
};

/// What a lesson writes to. Change the marks first, then call `step`, which records them with a sentence.
/// A lesson must not run counted tests, and should do O(1) work for each event of the algorithm
/// unless `recording()`, so that a long run costs little more than it does unobserved.
class Story {
 public:
  /// Input item i gets the mark i and a name such as p₃.
  Story(const Listing& main, const Cast& cast, const TestCounter& counter, StoryLimits limits = {});

  /// Gives the items other names, by index. One with an empty label, or with none, keeps its own.
  void label_items(std::vector<std::string> labels) { timeline_.item_labels_ = std::move(labels); }

  // Marks that stay until they are removed.
  MarkId add(Drawing drawing);
  /// Adds the mark if `id` is no_mark, and otherwise redraws it, which the viewer sees as a move.
  void put(MarkId& id, Drawing drawing);
  void restyle(MarkId id, Style style);
  Style style(MarkId id) const { return id < crowd_.size() ? crowd_[id] : frame_[id - crowd_.size()].style; }
  /// Sets `id` to no_mark, and does nothing if it is that already.
  void remove(MarkId& id);
  /// Empties the list.
  void remove(std::vector<MarkId>& ids);
  /// Removes everything on the stage but the input items.
  void clear_stage() { clear(Pane::stage); }
  void clear(Pane pane);

  // Marks for the next step alone. A flash moves from the previous step's of the same form and role:
  // a segment or ray sweeps about a fixed first point, and a polygon folds about its first edge.
  void flash(Drawing drawing);
  void highlight(MarkId id, Style style);
  /// In space: from this step on, the action is best seen from this direction.
  void best_seen_from(Spot direction) { best_seen_from_ = direction; }

  /// Shows a value in the live state from now on. `value` is called at each recorded step.
  void watch(std::string_view name, std::function<std::string()> value);
  void watch(std::string_view name, std::string value);
  void unwatch(std::string_view name);
  void unwatch_all() { watches_.clear(); }

  /// Records a step. The sentence says why, in at most about 200 characters.
  template <class... Arguments>
  void step(Line line, fmt::format_string<Arguments...> sentence, Arguments&&... arguments) {
    calling_from(line);
    if (recording()) record(line, format_text(sentence, fmt::make_format_args(arguments...)));
  }

  /// A sub-procedure's steps follow, called from a line that has had no step of its own.
  void calling_from(Line line) {
    if (line.listing == main_) caller_ = line;
  }

  /// Steps until the matching `end_phase` are one level deeper. Record the step that announces it first.
  template <class... Arguments>
  void begin_phase(fmt::format_string<Arguments...> title, Arguments&&... arguments) {
    allowance_.enter_phase();
    if (allowance_.within_depth()) open_phase(format_text(title, fmt::make_format_args(arguments...)));
  }
  void end_phase();

  /// False while steps are being left out. Flashes, highlights and steps are then ignored.
  bool recording() const { return allowance_.within_depth() && !allowance_.full(); }

  /// Gives the pane room, and a heading, for the whole run.
  void use_strip(std::string title) { timeline_.strip_title_ = std::move(title); }
  void use_inset(std::string title) { timeline_.inset_title_ = std::move(title); }
  /// For a run that shows more than its input.
  void set_extent(const View& extent) { timeline_.extent_ = extent; }
  /// The part that shows the user's latest edit begins with the next step.
  void edit_begins() { timeline_.edit_step_ = timeline_.size(); }

  /// Whether to pose questions here. A question is put once its answer is known, at the earlier step
  /// where the run is to pause: keep `last_step()` from there.
  bool asking() const {
    return allowance_.limits().questions && recording() && timeline_.item_count_ <= most_items_asked;
  }
  std::size_t last_step() const { return timeline_.size() - 1; }
  void ask(Question question);
  /// Asks for the item `right` to be clicked. `why` explains any item, that one too.
  void ask_item(std::size_t step, std::string prompt, Index right,
                const std::function<std::string(Index)>& why);

  /// Adds a run to a race. Only its stage is shown.
  void add_lane(std::string title, Timeline lane);
  void set_table(std::string csv) { timeline_.table_ = std::move(csv); }
  /// Ends the phases and watches of a lesson that was stopped half-way.
  void unwind();

  std::uint64_t tests() const { return counter_.tests(); }
  std::string name(Index item) const { return timeline_.item_name(item); }
  /// "p₃ p₁ p₄", with the middle of a long list left out.
  std::string names(std::span<const Index> items) const;

  /// Records the last step, whatever the limits, and gives up the timeline.
  Timeline finish(Line line, std::string sentence);

 private:
  struct Watch {
    std::string name;
    std::function<std::string()> value;
  };

  void record(Line line, std::string sentence);
  void append_step(Line line, std::string sentence);
  void open_phase(std::string title);
  Mark& mark(MarkId id) { return frame_[id - crowd_.size()]; }
  Style& style_at(MarkId id) { return id < crowd_.size() ? crowd_[id] : mark(id).style; }
  void redraw(MarkId id, Drawing drawing);
  void touch(MarkId id);
  void place_flashes();
  void save_changes();
  std::uint32_t save_readings();

  const Listing* main_;
  const TestCounter& counter_;
  Allowance allowance_;
  Timeline timeline_;

  /// The members of a crowd take the first ids, and have no marks.
  std::vector<Style> crowd_;
  /// As the marks stand now, and as the last step recorded them.
  Frame frame_, saved_;
  std::vector<MarkId> free_ids_, touched_, touched_in_crowd_;
  std::vector<bool> is_touched_;
  /// Drawings that no step has shown yet. Those that are replaced before one does cost no memory.
  std::unordered_map<MarkId, Drawing> unsaved_;
  std::vector<Drawing> flashes_;
  std::vector<MarkId> shown_flashes_;
  std::vector<std::pair<MarkId, Style>> highlights_;
  std::vector<Watch> watches_;
  std::optional<Spot> best_seen_from_;

  Line caller_;
  std::uint32_t phase_ = no_phase;
  std::uint32_t serial_ = 0;
  std::size_t work_since_keyframe_ = 0;
  /// What the step being recorded takes.
  std::size_t bytes_ = 0;
};

}  // namespace hullscope
