#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "hullscope/envelope/exact_envelope.hpp"
#include "hullscope/envelope/graphs.hpp"
#include "lessons/algorithm.hpp"
#include "lessons/envelope/sketch.hpp"

namespace hullscope::envelopes {

/// What the envelope lessons share: drawing exact fragments, the result so far, and words that suit the side.
class Stage {
 public:
  Stage(const Input& input, const Graphs& curves, Story& story);

  Story& story() const { return story_; }
  const Graphs& curves() const { return curves_; }

  double x(const Abscissa& place) const { return curves_.rounded(place); }
  /// "x = 0.25", or "x = −∞".
  std::string where(const Abscissa& place) const;
  Spot spot(Index item, const Abscissa& place) const { return sketch_.spot(item, x(place)); }
  Drawing trace(const Fragment& fragment, Style style) const {
    return sketch_.piece(rounded(fragment), style);
  }
  std::optional<Drawing> trace_within(const Fragment& fragment, double from, double to, Style style) const;
  /// A piece's trace, or a gap's slab.
  Drawing extent(const Fragment& facet, Style style) const;
  /// "a piece of s₃", or "a gap".
  std::string name(const Fragment& facet) const;
  std::vector<MarkId> add(std::span<const Fragment> fragments, Style style);
  void restyle(std::span<const MarkId> marks, Style style);
  /// Every item that is not upright. Those wait, as input, for the last step.
  void restyle_items(Style style);

  /// Draws a piece of the result and enters it in the strip. A gap leaves no mark.
  void confirm(const Fragment& facet);
  /// Lists a partial envelope's owners in the strip, in place of what was there.
  void list_owners(std::span<const Fragment> pieces);
  /// Removes the marks of both.
  void forget();

  bool upper() const { return curves_.side() == Side::upper; }
  std::string_view above() const { return upper() ? "above" : "below"; }
  std::string_view below() const { return upper() ? "below" : "above"; }
  std::string_view highest() const { return upper() ? "highest" : "lowest"; }

 private:
  Piece rounded(const Fragment& fragment) const { return {fragment.item, x(fragment.from), x(fragment.to)}; }
  void list_owner(const Piece& piece);

  Sketch sketch_;
  const Graphs& curves_;
  Story& story_;
  std::vector<MarkId> result_marks_;
};

/// Parts are numbered from 1, in colours as in sentences. Colour 0 is hard to tell from `working`.
inline Style part_style(std::size_t part) { return Style::of_group(static_cast<Index>(part + 1)); }

/// Announces a round that guesses the number of facets.
std::string guess_sentence(bool first, Index guess, bool last);

Option side_option();
Graphs task_curves(const Task& task);

/// `Algorithm::solve` and `Algorithm::teach` for a function of curves and an observer.
template <class Items, class Observer, Profile (*algorithm)(Items&, Observer&)>
struct EnvelopeRun {
  static Result solve(const Task& task) {
    Graphs curves = task_curves(task);
    Observer silent;
    return ExactEnvelope(curves, algorithm(curves, silent)).rounded();
  }
  template <class EnvelopeLesson>
  static Result teach(const Task& task, Story& story) {
    Graphs curves = task_curves(task);
    Stage stage(task.input, curves, story);
    EnvelopeLesson lesson(stage);
    const ExactEnvelope envelope(curves, algorithm(curves, lesson));
    stage.forget();
    return envelope.rounded();
  }
};

/// Twenty segments, whose runs of four lie in layers so that groups can be told apart.
inline constexpr std::string_view layered_rows =
    "0 12 9 17\n6 19 16 13\n19 13 28 19\n27 17 40 14\n"
    "3 17 8 11\n11 12 21 18\n20 17 31 11\n32 12 37 19\n"
    "1 9 10 7\n8 6 18 11\n15 11 26 7\n24 6 39 11\n"
    "2 3 5 6\n4 6 14 3\n21 3 27 5\n29 6 36 3\n"
    "0 2 4 0\n10 0 20 4\n17 4 24 0\n33 0 39 2\n";

/// An algorithm's own examples, then those that suit all, and with `curves` those of lines and parabolas.
std::vector<Example> envelope_examples(std::vector<Example> own, bool curves);

Algorithm divide_entry();
Algorithm march_entry();
Algorithm hershberger_entry();
Algorithm chan_entry();
Algorithm nielsen_yvinec_entry();

}  // namespace hullscope::envelopes
