#include "lessons/figures.hpp"

#include <algorithm>

#include "lessons/catalogue.hpp"
#include "scene/export/handout.hpp"
#include "scene/export/tikz.hpp"
#include "scene/svg.hpp"

namespace hullscope {
namespace {

std::string draw_step(const Figures& figures, std::size_t number,
                      std::string (*draw)(const Shot&, const std::string&)) {
  number = std::min(number, figures.timeline.size() - 1);
  const Step& step = figures.timeline[number];
  const Still still = still_at(figures.timeline, number);
  const View view = figures.follows_action && step.best_seen_from
                        ? seen_from(figures.view, *step.best_seen_from)
                        : figures.view;
  return draw({.timeline = figures.timeline,
               .frame = still.frame,
               .theme = figures.theme,
               .view = view,
               .projection = figures.timeline.projection(),
               .box = {0, 0, figures.width, figures.height},
               .backdrops = still.backdrops,
               .lanes = still.lanes},
              step.sentence);
}

}  // namespace

std::string figure_svg(const Figures& figures, std::size_t step) {
  return draw_step(figures, step, picture_svg);
}

std::string figure_tikz(const Figures& figures, std::size_t step) {
  return draw_step(figures, step, picture_tikz);
}

std::string figures_handout(const Figures& figures, std::optional<int> depth) {
  const Algorithm& algorithm = figures.algorithm;
  const Timeline& timeline = figures.timeline;
  // Labels stay legible when two of these share the width of a page.
  Figures small = figures;
  const bool has_panes = !timeline.inset_title().empty() || !timeline.strip_title().empty();
  small.width = has_panes ? 640 : 520;
  small.height = has_panes ? 480 : 360;
  const std::string size = counted(timeline.input_size(), "item");
  Handout handout{
      timeline, figures.theme, std::string(algorithm.title),
      timeline.input_size() > 0 ? text("{}, on {}.", algorithm.bound, size) : text("{}.", algorithm.bound)};
  if (!algorithm.source.empty())
    handout.subtitle += text(" Source: {}{}", algorithm.source, algorithm.source.ends_with('.') ? "" : ".");
  for (const LegendEntry& entry : algorithm.legend) handout.legend.emplace_back(entry.role, entry.meaning);
  handout.figure = [&](std::size_t step) { return figure_svg(small, step); };
  handout.depth = depth;
  return handout_html(handout);
}

}  // namespace hullscope
