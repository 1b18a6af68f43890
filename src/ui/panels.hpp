#pragma once

#include "app/layout.hpp"
#include "ui/painter.hpp"

namespace hullscope {

/// How far the side panel is scrolled, and the step whose line it last brought into sight.
struct PanelScroll {
  float offset = 0, most = 0;
  std::size_t step = SIZE_MAX;
};

/// Draws the whole page into the current ImGui frame.
void draw_page(const App& app, const Layout& layout, const Fonts& fonts, PanelScroll& scroll);

// Its parts.
void draw_control(Painter& painter, const App& app, const Placement& place);
void draw_side_panel(Painter& painter, const App& app, const Layout& layout, PanelScroll& scroll);
/// Flows the entries through the box from its top. Returns the height.
float draw_legend(Painter& painter, const Algorithm& algorithm, const Box& box);

}  // namespace hullscope
