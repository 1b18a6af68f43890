#include "ui/panels.hpp"

namespace hullscope {
namespace {

void draw_header(Painter& painter, const Layout& layout) {
  const Theme& theme = painter.theme;
  if (layout.header.height == 0) return;
  painter.fill(layout.header, theme.panel);
  painter.fill({0, layout.header.bottom() - 1, layout.header.width, 1}, theme.rule);
  if (layout.brand.width == 0) return;
  const Pixel centre{layout.brand.x + 12, layout.brand.centre().y};
  std::array corners{Pixel{-10, -1}, Pixel{-5, 9}, Pixel{8, 7}, Pixel{10, -5}, Pixel{-1, -10}};
  for (Pixel& corner : corners) corner = corner + centre;
  painter.path(corners, true, {theme.accent.faded(0.15F), theme.accent, 2});
  painter.circle(centre, 2.4F, {theme.current});
  painter.line(painter.fonts.title, {centre.x + 19, layout.brand.y, 100, layout.brand.height}, "Hullscope",
               theme.ink);
}

void draw_narration(Painter& painter, const Session& session, const Layout& layout) {
  const Theme& theme = painter.theme;
  const Fonts& fonts = painter.fonts;
  const Timeline& timeline = session.timeline();
  painter.fill(layout.footer, theme.panel);
  painter.fill({layout.footer.x, layout.footer.y, layout.footer.width, 1}, theme.rule);

  const Quiz& quiz = session.quiz();
  const std::string tally = quiz.total() > 0 ? text("score {} of {}", quiz.right(), quiz.answered())
                                             : counted(session.step().tests, "test");
  const std::string count =
      text("{} · step {} of {}", tally, grouped(session.player.step()), grouped(session.player.last()));
  painter.line(fonts.small, layout.status, count, theme.muted, 1);
  std::string place = timeline.breadcrumb(session.player.step());
  if (place.empty()) place = session.face().title;
  if (session.can_unfold()) {
    place = "Steps are folded here (U unfolds) · " + place;
  } else if (timeline.abridged()) {
    place += " (a long run: some steps are folded)";
  }
  Box room = layout.status;
  room.width -= Painter::width_of(fonts.small, count) + 12;
  painter.line(fonts.small, room, place, theme.accent);

  // A sentence too long for its lines is set in smaller type.
  const std::string sentence = session.narration();
  ImFont* font = nullptr;
  float leading = 0;
  for (const auto& size : {std::pair{fonts.large, 24.0F}, {fonts.body, 19.0F}, {fonts.small, 15.0F}}) {
    if (size.first == fonts.large && layout.small_type) continue;
    std::tie(font, leading) = size;
    if (Painter::wrapped(font, sentence, layout.sentence.width).size() * leading <=
        layout.sentence.height + 8)
      break;
  }
  painter.paragraph(font, layout.sentence, leading, sentence,
                    session.quiz().open_at(session.player.step()) != nullptr ? theme.accent : theme.ink);
}

void draw_handles(Painter& painter, const App& app) {
  const Session& session = app.session;
  if (app.gestures.tool() == app.gestures.look_tool()) return;
  painter.clip(Panes(session.timeline(), session.box).stage);
  for (const Index item : {session.pointed.item, session.selected}) {
    if (item >= session.input().size()) continue;
    const std::vector<Seen> handles = handles_on_screen(session, item);
    if (handles.size() == 1 && item == session.selected)
      painter.circle(handles[0].pixel(), 11, {{}, painter.theme.ink, 1.5F});
    for (std::size_t i = 0; handles.size() > 1 && i < handles.size(); ++i) {
      const bool chosen = item == session.selected && app.handle == i;
      if (!session.box.contains(handles[i].pixel())) continue;
      painter.circle(handles[i].pixel(), 5,
                     {chosen ? painter.theme.ink : painter.theme.paper, painter.theme.ink, 1.5F});
    }
  }
}

}  // namespace

void draw_page(const App& app, const Layout& layout, const Fonts& fonts, PanelScroll& scroll) {
  const ImVec2 size = ImGui::GetIO().DisplaySize;
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(size);
  ImGui::Begin("page", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoMove |
                   ImGuiWindowFlags_NoNav);
  {
    Painter painter(fonts, app.session.theme());
    Shot shot = app.session.shot();
    // CrowdLayer draws these.
    shot.backdrops = {};
    draw_picture(shot, painter);
    draw_handles(painter, app);
    if (layout.panel.height > 0) draw_side_panel(painter, app, layout, scroll);
    painter.clip({0, 0, size.x, size.y});
    draw_header(painter, layout);
    draw_narration(painter, app.session, layout);
    if (layout.legend.height > 0) draw_legend(painter, app.session.face(), layout.legend);
    for (const Placement& place : layout.controls) draw_control(painter, app, place);
  }
  ImGui::End();
}

}  // namespace hullscope
