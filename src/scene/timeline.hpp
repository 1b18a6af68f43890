#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "io/unfolding.hpp"
#include "scene/crowd.hpp"
#include "scene/drawing.hpp"
#include "scene/listing.hpp"
#include "scene/question.hpp"

namespace hullscope {

/// A slot in a frame. Input item i has the slot i, unless the input is a crowd.
using MarkId = std::uint32_t;
inline constexpr MarkId no_mark = UINT32_MAX;

/// A Drawing as stored: its points and label are kept once, in the timeline.
struct Mark {
  Form form = Form::none;
  Pane pane = Pane::stage;
  Style style;
  std::uint32_t first_spot = 0, spot_count = 0;
  std::uint32_t label = 0;
  Index tag = no_index;
  /// Tells the marks apart that use one slot in turn, so that only the same mark is seen to move.
  std::uint32_t serial = 0;

  friend bool operator==(const Mark&, const Mark&) = default;
};

/// Everything on show at one step, by MarkId.
using Frame = std::vector<Mark>;

/// One named value of the algorithm's live state.
struct Reading {
  std::string name, value;
  friend bool operator==(const Reading&, const Reading&) = default;
};

inline constexpr std::uint32_t no_phase = UINT32_MAX;

/// A run of steps inside one part of the algorithm: a round, a group, a search.
struct Phase {
  std::string title;
  std::uint32_t parent;
  /// The step that announces the phase, and the one after its last.
  std::size_t opening, end;
};

struct Step {
  Line line;
  /// The line of the main listing that is running, which is `line` outside sub-procedures.
  Line caller;
  std::string sentence;
  std::uint64_t tests = 0;
  /// How many phases enclose the step.
  int depth = 0;
  /// How many unfoldings enclose it.
  std::uint8_t level = 0;
  /// A phase that comes directly after it was left out, and can be unfolded.
  bool folded = false;
  std::uint32_t phase = no_phase;
  /// In space: a direction from which the action is in plain sight.
  std::optional<Spot> best_seen_from;
  std::uint32_t readings = 0;
  std::size_t changes_end = 0;
};

struct Keyframe {
  std::size_t step;
  Frame frame;
};

/// A recorded run: steps that store their changes, and keyframes spaced so that memory is linear in the
/// changes and a seek costs about as much as copying one frame. Story writes it.
class Timeline {
 public:
  std::size_t size() const { return steps_.size(); }
  const Step& operator[](std::size_t step) const { return steps_[step]; }

  /// Seeks.
  Frame frame_at(std::size_t step) const;
  /// Plays: turns the frame of `step − 1`, or an empty one for step 0, into that of `step`.
  void advance(Frame& frame, std::size_t step) const;

  std::span<const Spot> spots(const Mark& mark) const {
    return {spots_.data() + mark.first_spot, mark.spot_count};
  }
  const std::string& label(const Mark& mark) const { return labels_[mark.label]; }
  const std::vector<Reading>& readings(std::size_t step) const { return readings_[steps_[step].readings]; }
  const std::vector<Phase>& phases() const { return phases_; }
  /// The titles of the phases that the step is in or opens, outermost first: "Round 2 › Group 1".
  std::string breadcrumb(std::size_t step) const;

  /// The view that holds the whole input.
  const View& extent() const { return extent_; }
  Projection projection() const { return projection_; }
  /// The input, if it has too many items for marks. Null otherwise.
  std::shared_ptr<const Crowd> crowd() const { return crowd_; }
  /// The items, if they have marks but can be too many to draw as such. Null otherwise.
  std::shared_ptr<const Crowd> item_crowd() const { return item_crowd_; }
  std::vector<LookId> crowd_looks(std::size_t step) const { return crowd_looks_.at(step); }
  Index input_size() const {
    return crowd_ ? static_cast<Index>(crowd_looks_.keys.front().looks.size()) : item_count_;
  }

  /// How many of the first marks are input items.
  Index item_count() const { return item_count_; }
  /// The item's label, shortened, or else a name such as p₃.
  std::string item_name(Index item) const;
  /// The pane's heading, or "" if the run does not use it.
  const std::string& strip_title() const { return strip_title_; }
  const std::string& inset_title() const { return inset_title_; }

  /// Gives the same room to the side panes as another timeline does.
  void keep_panes_of(const Timeline& other) {
    strip_title_ = other.strip_title_;
    inset_title_ = other.inset_title_;
  }

  int deepest() const { return deepest_; }
  /// Whether steps were left out to keep a long run within its limits.
  bool abridged() const { return abridged_; }
  /// The unfoldings that it was recorded with.
  const std::vector<Unfolding>& unfolded() const { return unfolded_; }
  /// Those that would show what follows a folded step. The last names that step as it is numbered then.
  std::vector<Unfolding> unfolded_at(std::size_t step) const;
  /// Where the part that shows the user's latest edit begins, if the run has one.
  std::optional<std::size_t> edit_step() const { return edit_step_; }

  /// In order of step. There are none unless the story was asked for them.
  const std::vector<Question>& questions() const { return questions_; }
  /// In a race: the runs that are drawn side by side, each as far as this step's tests take it.
  const std::vector<Timeline>& lanes() const { return lanes_; }
  const std::string& lane_title() const { return lane_title_; }
  /// The figures behind a chart as CSV, or "".
  const std::string& table() const { return table_; }

 private:
  friend class Story;
  friend void transfer(class Archive& archive, Timeline& timeline);

  struct Change {
    MarkId id;
    Mark mark;
  };

  std::vector<Step> steps_;
  std::vector<Change> changes_;
  std::vector<Keyframe> keyframes_;
  std::vector<Spot> spots_;
  std::vector<std::string> labels_{""};
  std::vector<std::string> item_labels_;
  std::vector<std::vector<Reading>> readings_{{}};
  std::vector<Phase> phases_;
  Index item_count_ = 0;
  std::string item_letter_, strip_title_, inset_title_;
  int deepest_ = 0;
  bool abridged_ = false;
  std::vector<Unfolding> unfolded_;
  int depth_limit_ = 0;
  std::optional<std::size_t> edit_step_;
  View extent_;
  std::shared_ptr<Crowd> crowd_, item_crowd_;
  CrowdLooks crowd_looks_;
  Projection projection_ = Projection::flat;
  std::vector<Question> questions_;
  std::vector<Timeline> lanes_;
  std::string lane_title_, table_;
};

}  // namespace hullscope
