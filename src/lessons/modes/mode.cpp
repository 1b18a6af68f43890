#include "lessons/modes/mode.hpp"

#include <algorithm>

#include "io/errors.hpp"
#include "lessons/catalogue.hpp"

namespace hullscope {
namespace {

Lesson teach_plainly(const Showing& showing) {
  const Input& input = showing.scene.input;
  // The fastest path is never worse than n log n, so only a lesson can run away.
  const std::uint64_t budget = showing.algorithm.teach == nullptr
                                   ? TestCounter::unlimited
                                   : std::max(lesson_budget, std::uint64_t{400} * input.size());
  return teach(showing.algorithm, input, showing.scene.options, budget, {.unfolded = showing.scene.unfolded},
               showing.pulse);
}

}  // namespace

const std::vector<Mode>& modes() {
  static const std::vector<Mode> all{{"", "Watch", teach_plainly},
                                     predict_mode(),
                                     race_mode(),
                                     chart_mode(),
                                     rounding_mode(),
                                     convexity_topic(),
                                     orientation_topic(),
                                     tangent_topic(),
                                     bridge_topic(),
                                     sorting_topic(),
                                     duality_topic()};
  return all;
}

const Mode& mode_named(std::string_view name) {
  for (const Mode& mode : modes()) {
    if (mode.name == name) return mode;
  }
  throw UsageError(text("there is no mode {}; the modes are {}", quote(name),
                        joined(std::span(modes()).subspan(1), [](const Mode& mode) { return mode.name; })));
}

Options complete_mode_options(const Scene& scene) {
  const Mode& mode = mode_named(scene.mode);
  Algorithm holder{.name = mode.title};
  if (mode.options != nullptr) holder.options = mode.options(scene.input.problem());
  return complete_options(holder, scene.mode_options);
}

const Algorithm& face_of(const Scene& scene, const Algorithm& algorithm) {
  const Algorithm& face = mode_named(scene.mode).face;
  return face.listing != nullptr ? face : algorithm;
}

Lesson teach_scene(const Scene& scene, const Algorithm& algorithm, const TestCounter::Pulse& pulse) {
  const Mode& mode = mode_named(scene.mode);
  if (scene.input.size() > mode.most_items) {
    throw InputError(text("{} takes at most {} items, and this input has {}.", mode.title,
                          grouped(mode.most_items), grouped(scene.input.size())));
  }
  return mode.teach({scene, algorithm, complete_mode_options(scene), pulse});
}

void require_planar(const Scene& scene, Index fewest) {
  if (scene.input.problem() != Problem::hull2d || scene.input.geographic() || scene.input.size() < fewest) {
    throw InputError(text("{} needs at least {} in the plane, given as x and y.",
                          mode_named(scene.mode).title, counted(fewest, "point")));
  }
}

}  // namespace hullscope
