#pragma once

#include <string_view>
#include <vector>

#include "io/link.hpp"
#include "lessons/run.hpp"

namespace hullscope {

/// A scene on its way to being shown in a mode. The mode's options are complete.
struct Showing {
  const Scene& scene;
  const Algorithm& algorithm;
  const Options& options;
  const TestCounter::Pulse& pulse;

  const std::string& option(std::string_view key) const { return options.find(key)->second; }
};

/// Something to do with a scene: watch its algorithm, race it, measure it, or learn a topic on its points.
/// Each gives a timeline, so the transport, links, figures and the text companion serve all alike.
struct Mode {
  /// As links give it.
  std::string_view name;
  std::string_view title;
  Lesson (*teach)(const Showing& showing);
  /// Its own title, summary, listing, legend and examples. With no listing, the algorithm's serve.
  Algorithm face;
  std::vector<Option> (*options)(Problem problem) = nullptr;
  /// Makes a scene fit the mode, when the user chooses it or changes algorithm in it.
  void (*adapt)(Scene& scene) = nullptr;
  /// A topic is for planar points, and has no use for the algorithm.
  bool is_topic = false;
  Index most_items = no_index;
};

/// The first is plain watching, and its name is "".
const std::vector<Mode>& modes();

/// Throws UsageError, listing the names, if there is no such mode.
const Mode& mode_named(std::string_view name);

/// The mode's options with all defaults filled in. Throws UsageError for an unknown key or a bad value.
Options complete_mode_options(const Scene& scene);

/// What describes the scene: its mode's face, or else the algorithm.
const Algorithm& face_of(const Scene& scene, const Algorithm& algorithm);

/// The scene's lesson, in its mode. Throws as `teach` does, and InputError for an input that the mode cannot
/// take.
Lesson teach_scene(const Scene& scene, const Algorithm& algorithm, const TestCounter::Pulse& pulse = {});

/// Throws InputError unless the input is at least so many plain planar points.
void require_planar(const Scene& scene, Index fewest);

Mode predict_mode();
Mode race_mode();
Mode chart_mode();
Mode rounding_mode();
Mode convexity_topic();
Mode orientation_topic();
Mode tangent_topic();
Mode bridge_topic();
Mode sorting_topic();
Mode duality_topic();

}  // namespace hullscope
