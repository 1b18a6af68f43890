#pragma once

#include <functional>
#include <string_view>

#include "hullscope/objects/bridge.hpp"
#include "lessons/algorithm.hpp"
#include "lessons/objects/figure.hpp"

namespace hullscope::objects {

/// A step with more tiny objects than this does not draw them: they would be a blur, and fill the story.
inline constexpr std::size_t most_tiny_drawn = 400;

/// Draws what an algorithm finds in a Half where it lies in the input. The lower half is not turned on the
/// stage, so there the algorithm runs from right to left, and the words for sides change places.
class HalfFigure {
 public:
  HalfFigure(const Half& half, Figure& figure, Marks& confirmed)
      : figure(figure), story(figure.story()), half_(half), confirmed_(confirmed) {}

  Figure& figure;
  Story& story;

  std::string_view left() const { return is_upper() ? "left" : "right"; }
  std::string_view right() const { return is_upper() ? "right" : "left"; }
  std::string_view under() const { return is_upper() ? "under" : "above"; }
  std::string_view side() const { return is_upper() ? "upper" : "lower"; }

  double sweep(const Normal& normal) const;
  double x(const Abscissa& abscissa) const;
  /// The slope of the line with this normal, for a sentence.
  std::string slope(const Normal& normal) const;

  /// Draws the pieces with the bitangents between them. The last one ends at `to`.
  void add_chain(std::span<const Piece> chain, const Normal& to, Style style, Marks& marks) const;
  void add_facet(const Facet& facet, Style style, Marks& marks) const;
  Drawing tiny_object(Index object, const Abscissa& left, const Abscissa& right, Style style) const;
  Drawing tiny_object(Index object, const Normal& from, const Normal& to, Style style) const;

  /// Marks of the finished hull, which stay until the lesson ends.
  Marks& confirmed() const { return confirmed_; }

 private:
  bool is_upper() const { return half_.which() == Half::upper; }

  const Half& half_;
  Marks& confirmed_;
};

/// `Algorithm::solve` for an algorithm on halves.
Result solve_by_halves(const Task& task, const std::function<Chain(Half&)>& find_chain);

/// `Algorithm::teach`: each half is a phase, announced on `line`, and its chain stays on show.
Result teach_by_halves(const Task& task, Story& story, Line line,
                       const std::function<Chain(Half&, HalfFigure&)>& teach_half);

Algorithm jarvis_entry();
Algorithm divide_entry();
Algorithm marriage_entry();
Algorithm nielsen_yvinec_entry();

}  // namespace hullscope::objects
