// The pseudocode with its current line, the live state, and the legend where the stage has no room for it.
#include <algorithm>

#include "ui/panels.hpp"

namespace hullscope {
namespace {

constexpr float code_leading = 19;
constexpr float state_leading = 19;

/// Stacks blocks down a column.
class Column {
 public:
  Column(Painter& painter, const Box& box) : painter_(painter), box_(box), y_(box.y) {}

  float y() const { return y_; }
  const Box& current_line() const { return current_line_; }
  void skip(float height) { y_ += height; }
  Box rest() const { return {box_.x, y_, box_.width, 0}; }

  void about(const Algorithm& algorithm) {
    const Fonts& fonts = painter_.fonts;
    y_ += painter_.paragraph(fonts.title, rest(), 23, algorithm.title, painter_.theme.ink);
    const std::string note = algorithm.source.empty() ? std::string(algorithm.bound)
                                                      : text("{} · {}", algorithm.bound, algorithm.source);
    y_ += painter_.paragraph(fonts.small, rest(), 17, note, painter_.theme.muted);
  }

  void heading(std::string_view words) {
    y_ += 8;
    painter_.line(painter_.fonts.strong, {box_.x, y_, box_.width, 22}, words, painter_.theme.ink);
    y_ += 23;
  }

  /// `running`: the line is the step's own, and not only the caller of another listing.
  void listing(Line current, bool running) {
    const Theme& theme = painter_.theme;
    ImFont* font = painter_.fonts.body;
    heading(current.listing->title);
    int number = 0;
    for (std::string_view words : current.listing->lines()) {
      const std::size_t blanks = std::min(words.find_first_not_of(' '), words.size());
      words.remove_prefix(blanks);
      const float indent = 24 + 6.0F * blanks;
      const std::vector<std::string_view> parts = Painter::wrapped(font, words, box_.width - indent);
      const Box row{box_.x - 6, y_, box_.width + 12,
                    std::max<std::size_t>(parts.size(), 1) * code_leading + 2};
      const bool is_current = number++ == current.number;
      if (is_current) {
        current_line_ = row;
        painter_.fill(row, theme.accent.faded(running ? 0.16F : 0.07F), 4);
        if (running) painter_.fill({row.x, row.y, 3, row.height}, theme.accent, 1.5F);
      }
      painter_.line(painter_.fonts.small, {box_.x - 2, y_ + 1, 18, code_leading}, std::to_string(number),
                    theme.muted, 1);
      painter_.paragraph(font, {box_.x + indent, y_ + 1, box_.width - indent, 0}, code_leading, words,
                         is_current ? theme.ink : theme.ink.towards(theme.muted, 0.55F));
      y_ += row.height;
    }
  }

  void state(const std::vector<Reading>& readings) {
    heading("State");
    const float indent = name_width(painter_.fonts, readings, box_.width);
    for (const Reading& reading : readings) {
      painter_.line(painter_.fonts.body, {box_.x, y_, indent - 6, state_leading}, reading.name,
                    painter_.theme.muted);
      const Box value{box_.x + indent, y_, box_.width - indent, 0};
      y_ += std::max(state_leading, painter_.paragraph(painter_.fonts.body, value, state_leading,
                                                       reading.value, painter_.theme.ink));
    }
  }

  static float state_height(const Fonts& fonts, const std::vector<Reading>& readings, float width) {
    const float room = width - name_width(fonts, readings, width);
    float height = 31;
    for (const Reading& reading : readings) {
      height +=
          state_leading * std::max<std::size_t>(Painter::wrapped(fonts.body, reading.value, room).size(), 1);
    }
    return height;
  }

 private:
  static float name_width(const Fonts& fonts, const std::vector<Reading>& readings, float width) {
    float widest = 60;
    for (const Reading& reading : readings)
      widest = std::max(widest, Painter::width_of(fonts.body, reading.name));
    return std::min(widest + 14, 0.55F * width);
  }

  Painter& painter_;
  Box box_;
  float y_;
  Box current_line_;
};

// Brings the current line into sight when the step changes.
void settle_scroll(PanelScroll& scroll, const Box& window, float content, const Box& line, std::size_t step) {
  if (std::exchange(scroll.step, step) != step) {
    scroll.offset +=
        std::max(0.0F, line.bottom() + 24 - window.bottom()) - std::max(0.0F, window.y + 32 - line.y);
  }
  scroll.most = std::round(std::max(0.0F, content - window.height));
  scroll.offset = std::round(std::clamp(scroll.offset, 0.0F, scroll.most));
}

}  // namespace

float draw_legend(Painter& painter, const Algorithm& algorithm, const Box& box) {
  Pixel at{box.x, box.y};
  for (const LegendEntry& entry : algorithm.legend) {
    const float width = legend_entry_padding - 6 + Painter::width_of(painter.fonts.small, entry.meaning);
    if (at.x > box.x && at.x + width - 12 > box.right()) at = {box.x, at.y + legend_row};
    const Look look = painter.theme.look(entry.role);
    const Pixel centre = at + Pixel{13, legend_row / 2};
    painter.path(std::array{centre - Pixel{13, 0}, centre + Pixel{13, 0}}, false,
                 {{}, look.colour, look.width, std::min(look.dash, 5.0F)});
    draw_marker(painter, centre, look, painter.theme.paper, 0.85F);
    painter.line(painter.fonts.small, {at.x + 31, at.y, box.right() - at.x - 31, legend_row}, entry.meaning,
                 painter.theme.muted);
    at.x += width;
  }
  return at.y + legend_row - box.y;
}

void draw_side_panel(Painter& painter, const App& app, const Layout& layout, PanelScroll& scroll) {
  const Session& session = app.session;
  const Step& step = session.step();
  const std::vector<Reading>& readings = session.timeline().readings(session.player.step());
  Box window = layout.panel;
  const float x = window.x + 18;
  const float width = window.width - 36;
  painter.clip(window);
  painter.fill(window, painter.theme.panel);
  painter.fill(
      layout.folded ? Box{window.x, window.y, window.width, 1} : Box{window.x, window.y, 1, window.height},
      painter.theme.rule);

  // In a tall panel the state stays put while sub-procedures come and go above it.
  const bool pinned = window.height >= 520;
  if (pinned) {
    window.height -= std::max(Column::state_height(painter.fonts, readings, width) + 12, 160.0F);
    painter.fill({x, window.bottom(), width, 1}, painter.theme.rule);
    Column(painter, {x, window.bottom(), width, 0}).state(readings);
    painter.clip(window);
  }
  const float top = window.y - scroll.offset;
  Column column(painter, {x, top, width, 0});
  if (pinned) {
    column.skip(12);
    column.about(session.face());
  }
  column.listing(step.caller, step.line == step.caller);
  if (step.line.listing != step.caller.listing) column.listing(step.line, true);
  if (!pinned) column.state(readings);
  if (layout.legend.height == 0 && !session.face().legend.empty()) {
    column.heading("Legend");
    column.skip(draw_legend(painter, session.face(), column.rest()));
  }
  const float content = column.y() - top + 10;
  if (content > window.height) {
    const float share = window.height / content;
    painter.fill({window.right() - 7, window.y + scroll.offset * share + 3, 4, window.height * share - 6},
                 painter.theme.muted.faded(0.5F), 2);
  }
  settle_scroll(scroll, window, content, column.current_line(), session.player.step());
}

}  // namespace hullscope
