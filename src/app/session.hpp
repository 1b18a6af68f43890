#pragma once

#include <optional>
#include <string>

#include "app/history.hpp"
#include "app/outcome.hpp"
#include "app/player.hpp"
#include "app/viewpoint.hpp"
#include "io/globe.hpp"
#include "lessons/catalogue.hpp"
#include "scene/picture.hpp"

namespace hullscope {

struct Notice {
  std::string message;
  bool is_error = false;
};

/// The page's state: a scene, its run, the place in that run, and the view. It needs no display.
/// Whatever throws here leaves the state as it was.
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
  /// Takes everything from the scene, its presentation too.
  void open(Scene scene, bool undoable = true);

  // Each of these can be undone.
  void choose_problem(Problem problem);
  void choose_algorithm(std::string_view name);
  void choose_example(const Example& example);
  void set_option(const std::string& key, const std::string& value);
  /// Keeps the algorithm if the new input suits it.
  void replace_input(Input input, std::optional<Recipe> recipe = {});
  void undo();
  void redo();

  /// Shows the result for an edited input. The first call begins an edit, and `commit_edit` or
  /// `cancel_edit` ends it.
  void preview_edit(Input edited);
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
  /// Where the picture is drawn.
  Box box{0, 0, 900, 600};
  bool system_dark = false;
  bool follow_action = true;
  Index selected = no_index;
  Pick pointed;

 private:
  void show(Scene scene);
  void change(Scene scene);
  void install(Outcome outcome, std::size_t step);
  void follow(bool at_once);

  Scene scene_;
  const Algorithm* algorithm_ = nullptr;
  Outcome outcome_;
  Chart chart_{Input()};
  View fitted_;
  History history_;
  std::optional<Scene> before_edit_;
  bool slow_to_teach_ = false;
  const Example* example_ = nullptr;
  std::uint32_t edition_ = 0, revision_ = 0;
};

}  // namespace hullscope
