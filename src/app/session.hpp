#pragma once

#include <functional>
#include <optional>
#include <string>

#include "app/history.hpp"
#include "app/job.hpp"
#include "app/player.hpp"
#include "app/quiz.hpp"
#include "app/viewpoint.hpp"
#include "io/globe.hpp"
#include "lessons/catalogue.hpp"
#include "scene/picture.hpp"

namespace hullscope {

struct Notice {
  std::string message;
  bool is_error = false;
};

struct Refusal {
  std::string message;
  std::vector<std::string> answers;
};

/// The page's state: a scene, its run, the place in that run, and the view. It needs no display.
/// Whatever would take long becomes `pending` work, and the state stays as it is until its reply comes.
class Session {
 public:
  /// Opens on the first example of Chan's algorithm.
  Session();
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;

  /// The input, algorithm and options. Its step and view are stale; `snapshot` has the present ones.
  const Scene& scene() const { return scene_; }
  const Input& input() const { return scene_.input; }
  const Algorithm& algorithm() const { return *algorithm_; }
  const Subject& subject() const { return subject_of(input().problem()); }
  const Mode& mode() const { return mode_named(scene_.mode); }
  /// The title, listing, legend and examples on show: the mode's own, or the algorithm's.
  const Algorithm& face() const { return face_of(scene_, *algorithm_); }
  const Quiz& quiz() const { return quiz_; }
  /// The step's sentence or, at a question, its prompt or the verdict on its answer.
  std::string narration() const;
  void answer(std::size_t choice);
  const Outcome& outcome() const { return outcome_; }
  const Timeline& timeline() const { return outcome_.timeline; }
  const Step& step() const { return timeline()[player.step()]; }
  const Chart& chart() const { return chart_; }
  const History& history() const { return history_; }
  /// Grows whenever the input, the algorithm or an option changes.
  std::uint32_t edition() const { return edition_; }
  /// Grows with the edition, and during a drag too.
  std::uint32_t revision() const { return revision_; }
  /// The example that is on show unchanged, or null.
  const Example* example() const { return example_; }

  /// All that a link holds.
  Scene snapshot() const;

  // Each of these can be undone. A failure, which changes nothing, is left in `refusal`.
  void open_link(std::string link, bool undoable = true);
  /// With no bytes, the job waits for a worker that has them.
  void open_file(std::optional<std::string> bytes, std::string name, std::string settings = "");
  void generate(Recipe recipe);
  void choose_problem(Problem problem);
  void choose_algorithm(std::string_view name);
  void choose_mode(const Mode& mode);
  void choose_example(const Example& example);
  /// A key that begins with "mode." is the mode's.
  void set_option(const std::string& key, const std::string& value);
  void undo();
  void redo();

  /// Whether steps were left out after this one, and can be brought in.
  bool can_unfold() const { return step().folded && step().level < most_unfoldings && !editing(); }
  /// Runs the scene again with them, in place of those unfolded elsewhere, and moves to the first.
  void unfold();

  /// The job that was too long to do on the spot, or null. A later change replaces it.
  Job* pending() { return pending_ ? &pending_->job : nullptr; }
  /// Tells one pending job from another, and is 0 when there is none.
  std::uint32_t pending_number() const { return pending_ ? jobs_ : 0; }
  void finish_pending(Reply reply);
  void cancel_pending();

  /// Whether items can be edited on the stage: not if they are locked, a crowd, not on show, or being asked
  /// about.
  bool editable() const;
  /// Shows the result for an edited input. The first call begins an edit, and `commit_edit` or
  /// `cancel_edit` ends it.
  void preview_edit(const Input& edited);
  void commit_edit(const Edit& edit);
  void cancel_edit();
  bool editing() const { return before_edit_.has_value(); }

  void seek(std::size_t step, bool eased);
  void fit_view();
  /// Lets time pass. True if anything moved.
  bool tick(double seconds);
  bool moving() const { return player.moving() || viewpoint.gliding(); }

  const Theme& theme() const { return dark() ? dark_theme() : light_theme(); }
  bool dark() const {
    return presentation.theme == ThemeChoice::system ? system_dark : presentation.theme == ThemeChoice::dark;
  }
  Shot shot() const;
  Camera camera() const;

  Player player;
  Viewpoint viewpoint;
  Presentation presentation;
  Notice notice;
  /// The last job's failure, with the answers if it is a question. Whoever asked takes it.
  Refusal refusal;
  /// Seconds from any start. Without one, all work is done on the spot.
  double (*clock)() = nullptr;
  /// Where the picture is drawn.
  Box box{0, 0, 900, 600};
  bool system_dark = false;
  bool follow_action = true;
  Index selected = no_index;
  Pick pointed;

 private:
  static constexpr double seconds_on_the_spot = 0.04;

  /// Updates the history with the scene that was left, and whatever else follows once the new one is shown.
  using Then = std::function<void(Scene left)>;
  struct BeforeEdit {
    Scene scene;
    Outcome outcome;
  };
  struct Pending {
    Job job;
    Then then;
  };

  void submit(Job job, Then then, bool waits = false);
  /// The reply, or none if the job is too long for the spot.
  std::optional<Reply> try_now(const Job& job, double seconds) const;
  void accept(const Job& job, Reply reply, const Then& then);
  void change(Job job, std::function<void()> then = {}, bool waits = false);
  /// Says so if the last change brought another algorithm or mode with it.
  void explain_side_effects(const Scene& left, bool chose_algorithm);
  Job job_from(Job::Source source) const;
  void present(const Presentation& shown);
  void install(Outcome outcome, std::size_t step);
  /// Turns the camera to the step, and marks its answer.
  void follow(bool at_once);

  Scene scene_;
  const Algorithm* algorithm_ = nullptr;
  Outcome outcome_;
  Chart chart_{Input()};
  View fitted_;
  History history_;
  Quiz quiz_;
  std::optional<BeforeEdit> before_edit_;
  std::optional<Pending> pending_;
  std::uint32_t jobs_ = 0;
  bool slow_to_teach_ = false;
  const Example* example_ = nullptr;
  std::uint32_t edition_ = 0, revision_ = 0;
};

}  // namespace hullscope
