#include "app/exports.hpp"

#include "io/rows.hpp"
#include "io/write/write.hpp"
#include "lessons/figures.hpp"

namespace hullscope {
namespace {

// Plain rows would lose labels, and that the columns are longitude and latitude. A header keeps both.
std::string editable_rows(const Input& input) {
  const bool labelled = !input.labels().empty();
  if (!labelled && !input.geographic()) return write_rows(input);
  const auto as_is = [](std::string_view word) { return word; };
  const std::string_view columns =
      input.geographic() ? "longitude latitude" : format_of(input.problem()).shapes[plain_shape].columns;
  std::string table = joined(split(columns, ' '), as_is, ",") + (labelled ? ",label\n" : "\n");
  for (Index item = 0; item < input.size(); ++item) {
    if (input[item].shape != plain_shape) return write_rows(input);
    table += joined(
        input[item].values, [](double value) { return text("{}", value); }, ",");
    table += labelled ? text(",\"{}\"\n", joined(split(input.label(item), '"'), as_is, "\"\"")) : "\n";
  }
  return table;
}

}  // namespace

std::string write_export(const Session& session, std::string_view what, std::size_t step, float width,
                         float height) {
  if (what == "rows") return editable_rows(session.input());
  if (what == "scene") return scene_file(session.snapshot());
  const Timeline& timeline = session.timeline();
  if (what == "table") return timeline.table();
  if (what == "sentence") return timeline[std::min(step, timeline.size() - 1)].sentence;
  const bool whole_run = what == "frame" || what == "handout";
  const Figures figures{session.face(),
                        timeline,
                        session.viewpoint.destination(),
                        whole_run && session.follow_action,
                        what == "handout" ? light_theme() : session.theme(),
                        width,
                        height};
  if (what == "svg" || what == "frame") return figure_svg(figures, step);
  if (what == "tex") return figure_tikz(figures, step);
  if (what == "handout") return figures_handout(figures, session.player.detail);
  if (!session.outcome().result) throw InputError("There is no result to write, since the run was stopped.");
  return write_result(what, session.input(), *session.outcome().result);
}

}  // namespace hullscope
