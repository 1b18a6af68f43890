// How jobs and replies cross to and from the worker. The bindings name every member, so a type that gains
// one does not compile until it is added here. Pointers to listings stay valid, as both sides are one
// program.
#include "app/job.hpp"

namespace hullscope {

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are a type and the names of a binding
#define HULLSCOPE_TRANSFER(Type, ...)             \
  void transfer(Archive& archive, Type& object) { \
    auto& [__VA_ARGS__] = object;                 \
    archive(__VA_ARGS__);                         \
  }
// NOLINTEND(bugprone-macro-parentheses)

HULLSCOPE_TRANSFER(Recipe, name, n, hull_size, seed)
HULLSCOPE_TRANSFER(Presentation, embed, code, autoplay, loop, theme, locked, caption, speed, detail, tour)
HULLSCOPE_TRANSFER(Hull2, vertices, area)
HULLSCOPE_TRANSFER(Hull3, dimension, vertices, facets, volume, area)
HULLSCOPE_TRANSFER(Envelope, pieces, spikes)
HULLSCOPE_TRANSFER(ObjectHull, arcs, area, perimeter)
HULLSCOPE_TRANSFER(Reading, name, value)
HULLSCOPE_TRANSFER(Phase, title, parent, opening, end)
HULLSCOPE_TRANSFER(Step, line, caller, sentence, tests, depth, level, folded, phase, best_seen_from, readings,
                   changes_end)
HULLSCOPE_TRANSFER(Answer, label, item, right, why)
HULLSCOPE_TRANSFER(Question, step, prompt, answers)
HULLSCOPE_TRANSFER(Crowd, frame, dots, lines)
HULLSCOPE_TRANSFER(Keyframe, step, frame)
HULLSCOPE_TRANSFER(CrowdLooks::Key, step, looks)
HULLSCOPE_TRANSFER(CrowdLooks, changes, changes_ends, keys)

void transfer(Archive& archive, Input& input) {
  if (archive.reading()) input = Input();
  auto& [values, starts, shapes, labels] = *input.rows_;
  archive(input.problem_, input.geographic_, values, starts, shapes, labels);
}

void transfer(Archive& archive, std::shared_ptr<Crowd>& crowd) {
  bool present = crowd != nullptr;
  archive(present);
  if (present && archive.reading()) crowd = std::make_shared<Crowd>();
  if (present) archive(*crowd);
}

HULLSCOPE_TRANSFER(Timeline, steps, changes, keyframes, spots, labels, item_labels, readings, phases,
                   item_count, item_letter, strip_title, inset_title, deepest, abridged, unfolded,
                   depth_limit, edit_step, extent, crowd, item_crowd, crowd_looks, projection, questions,
                   lanes, lane_title, table)

void transfer(Archive& archive, Result& result) {
  std::size_t problem = result.index();
  archive(problem);
  if (archive.reading())
    result =
        std::array<Result, std::variant_size_v<Result>>{Hull2(), Hull3(), Envelope(), ObjectHull()}[problem];
  std::visit(archive, result);
}

void transfer(Archive& archive, Options& options) {
  std::size_t count = options.size();
  archive(count);
  // Archive would put a long value off, but a map's entry must be whole before it can be filed.
  const auto copy = [&](std::string words) {
    std::size_t size = words.size();
    archive(size);
    words.resize(size);
    for (char& letter : words) archive(letter);
    return words;
  };
  for (auto entry = options.begin(); count > 0; --count) {
    const std::string key = copy(archive.reading() ? "" : entry->first);
    const std::string value = copy(archive.reading() ? "" : entry++->second);
    options.emplace(key, value);
  }
}

HULLSCOPE_TRANSFER(Scene, input, recipe, algorithm, options, step, view, presentation, mode, mode_options,
                   unfolded)
HULLSCOPE_TRANSFER(Outcome, timeline, result, result_text, tests, error)
HULLSCOPE_TRANSFER(Job, source, scene, text, file_name, settings)
HULLSCOPE_TRANSFER(Reply, failure, answers, scene, is_whole, notes, outcome)

}  // namespace hullscope
