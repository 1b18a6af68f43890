#include "lessons/envelope/stage.hpp"

#include <algorithm>
#include <cmath>

#include "io/problems/envelope_items.hpp"

namespace hullscope::envelopes {

Stage::Stage(const Input& input, const Graphs& curves, Story& story)
    : sketch_(input), curves_(curves), story_(story) {
  use_owner_strip(story);
}

std::string Stage::where(const Abscissa& place) const {
  const double value = x(place);
  return text("x = {}{}", value < 0 ? "−" : "", std::isinf(value) ? "∞" : text("{:.4g}", std::abs(value)));
}

std::optional<Drawing> Stage::trace_within(const Fragment& fragment, double from, double to,
                                           Style style) const {
  const Piece part{fragment.item, std::max(from, x(fragment.from)), std::min(to, x(fragment.to))};
  return part.from < part.to ? std::optional(sketch_.piece(part, style)) : std::nullopt;
}

Drawing Stage::extent(const Fragment& facet, Style style) const {
  return facet.is_gap() ? draw::slab(x(facet.from), x(facet.to), style) : trace(facet, style);
}

std::string Stage::name(const Fragment& facet) const {
  return facet.is_gap() ? "a gap" : "a piece of " + story_.name(facet.item);
}

std::vector<MarkId> Stage::add(std::span<const Fragment> fragments, Style style) {
  std::vector<MarkId> marks;
  for (const Fragment& fragment : fragments) marks.push_back(story_.add(trace(fragment, style)));
  return marks;
}

void Stage::restyle(std::span<const MarkId> marks, Style style) {
  for (const MarkId mark : marks) story_.restyle(mark, style);
}

void Stage::restyle_items(Style style) { restyle(curves_.wide_items(), style); }

void Stage::confirm(const Fragment& facet) {
  if (facet.is_gap()) return;
  const Piece piece = rounded(facet);
  result_marks_.push_back(story_.add(sketch_.piece(piece, Role::confirmed)));
  list_owner(piece);
}

void Stage::list_owners(std::span<const Fragment> pieces) {
  forget();
  for (const Fragment& piece : pieces) list_owner(rounded(piece));
}

void Stage::list_owner(const Piece& piece) {
  for (const MarkId mark : sketch_.list_owner(piece, story_)) result_marks_.push_back(mark);
}

void Stage::forget() { story_.remove(result_marks_); }

std::string guess_sentence(bool first, Index guess, bool last) {
  if (last) {
    return text(
        "The guess has reached n = {}, and larger groups cannot help. An envelope can have more than n "
        "facets, so this round goes on to the end.",
        grouped(guess));
  }
  return first ? text(
                     "The size of the envelope is unknown, so guess that it has at most {} facets: pieces "
                     "and gaps. A small guess costs little if it is wrong.",
                     grouped(guess))
               : text(
                     "Guess again, now at most {} facets. Squaring makes all earlier rounds together cost "
                     "about as much as this one.",
                     grouped(guess));
}

Option side_option() {
  return {"side", "Side", "The envelope seen from above or from below.", "upper", {"upper", "lower"}};
}

Graphs task_curves(const Task& task) {
  return {graphs_of(task.input), task.option("side") == "lower" ? Side::lower : Side::upper, task.counter};
}

std::vector<Example> envelope_examples(std::vector<Example> own, bool curves) {
  own.insert(
      own.end(),
      {{"Best: a few long segments hide thousands", {"segments", 2000, 4, 1}},
       {"Worst: 3n − 2 pieces, more than 2n − 1", {"weave", 5, {}, 1}},
       {"200 random segments", {"segments", 200, {}, 1}},
       {"Gaps, jumps, overlaps and spikes",
        {},
        "0 1 4 3\n2 2 6 4\n1 3 3 3\n6 4 8 1\n5 1 9 3\n6 2 8 2\n4 1 4 5\n7 0 7 1\n10 4 10 4\n11 1 13 3\n"
        "11 3 13 1\n11 2 13 2\n"},
       {"The lower envelope", {"sticks", 12, {}, 4}, {}, {{"side", "lower"}}}});
  if (curves) {
    own.insert(own.end(), {{"Whole lines", {"lines", 10, {}, 2}},
                           {"Whole parabolas", {"parabolas", 10, {}, 2}},
                           {"Arcs of parabolas", {"parabola-arcs", 12, {}, 1}}});
  }
  return own;
}

}  // namespace hullscope::envelopes
