#include "app/layout.hpp"

#include <algorithm>

#include "app/commands.hpp"

namespace hullscope {
namespace {

constexpr float longest_sentence = 215;

Box cut_top(Box& box, float height) {
  const Box top{box.x, box.y, box.width, height};
  box.y += height;
  box.height -= height;
  return top;
}

Box cut_bottom(Box& box, float height) {
  box.height -= height;
  return {box.x, box.bottom(), box.width, height};
}

Box padded(const Box& box, float sides, float ends) {
  return {box.x + sides, box.y + ends, box.width - 2 * sides, box.height - 2 * ends};
}

/// A control in a row. With no width it is a square icon. An empty id is a space.
struct Slot {
  std::string_view id;
  float width = 0;
  /// Its share of the room that is left over, or lacking.
  float stretch = 0;
};

class Planner {
 public:
  Planner(const App& app, const Screen& screen)
      : app_(app),
        screen_(screen),
        embed_(app.session.presentation.embed),
        narrow_(screen.width < 640),
        target_(screen.coarse ? 44 : 34),
        margin_(narrow_ ? 8 : 16) {}

  Layout plan() {
    Box rest{0, 0, screen_.width, screen_.height};
    if (!embed_) plan_header(rest);
    const bool beside = screen_.width >= (embed_ ? 680 : 900) || screen_.width > 1.5F * screen_.height;
    if (app_.shows_code() && beside) {
      const float width = std::round(std::clamp(0.27F * screen_.width, 270.0F, 400.0F));
      rest.width -= width;
      // In a small frame the transport needs the full width.
      if (rest.width < 640) {
        Box whole{0, rest.y, screen_.width, rest.height};
        plan_footer(whole);
        rest.height = whole.height;
      }
      layout_.panel = {rest.right(), rest.y, width, rest.height};
    } else if (app_.shows_code()) {
      layout_.folded = true;
      layout_.panel = cut_bottom(rest, std::round(0.3F * rest.height));
    }
    if (layout_.footer.height == 0) plan_footer(rest);
    plan_stage(rest);
    return std::move(layout_);
  }

 private:
  void row(const Box& box, std::vector<Slot> slots, float gap) {
    std::erase_if(slots, [&](const Slot& slot) {
      return !slot.id.empty() && !command_named(slot.id).state_in(app_).offered;
    });
    float spare = box.width + gap;
    float stretch = 0;
    const auto width_of = [&](const Slot& slot) {
      return slot.width > 0 || slot.id.empty() ? slot.width : target_;
    };
    for (const Slot& slot : slots) {
      spare -= width_of(slot) + (slot.id.empty() ? 0 : gap);
      stretch += slot.stretch;
    }
    // A row that is too long shrinks evenly.
    const float scale = spare < 0 ? box.width / (box.width - spare) : 1;
    float x = box.x;
    for (const Slot& slot : slots) {
      const float width =
          width_of(slot) * scale + (spare > 0 && stretch > 0 ? spare * slot.stretch / stretch : 0);
      const Box place{std::round(x), std::round(box.centre().y - target_ / 2), std::floor(width), target_};
      if (!slot.id.empty()) layout_.controls.push_back({slot.id, place, slot.width > 0});
      x += width + (slot.id.empty() ? 0 : gap * scale);
    }
  }

  void plan_header(Box& rest) {
    const bool two_rows = screen_.width < 760;
    const bool worded = screen_.width >= 1240;
    layout_.header = cut_top(rest, two_rows ? 2 * target_ + 16 : target_ + 18);
    Box bar = padded(layout_.header, margin_, 6);
    const auto button = [&](std::string_view id, float width) { return Slot{id, worded ? width : 0}; };
    std::vector<Slot> slots{button("options", 76),
                            {"", 0, 1},
                            button("gallery", 70),
                            button("example", 104),
                            button("generate", 86),
                            button("data", 58),
                            {"", 0, 1},
                            button("export", 68),
                            button("share", 64),
                            {"theme"},
                            {"help"}};
    if (two_rows) {
      // Eight targets are all that a phone's row holds.
      row(cut_top(bar, target_), {{"problem", 142, 1}, {"algorithm", 146, 2}, slots.front()}, 6);
      slots.erase(slots.begin());
      return row(cut_bottom(bar, target_), slots, 0);
    }
    if (screen_.width >= 960) {
      layout_.brand = {bar.x, bar.y, 130, bar.height};
      bar = {layout_.brand.right(), bar.y, bar.width - 130, bar.height};
    }
    slots.insert(slots.begin(), {{"problem", 164}, {"algorithm", 220, screen_.width < 1500 ? 2.0F : 0.4F}});
    row(bar, slots, 6);
  }

  void plan_footer(Box& rest) {
    const bool one_row = rest.width >= 640 && screen_.height < 600;
    layout_.small_type = rest.width < 760 || screen_.height < 600;
    const float width = rest.width - 2 * margin_;
    const float lines =
        std::max(2.0F, std::ceil(longest_sentence * (layout_.small_type ? 6.9F : 8.3F) / width));
    const float sentence = lines * (layout_.small_type ? 19 : 24);
    layout_.footer = cut_bottom(rest, 30 + sentence + (one_row ? 1 : 2) * target_ + 6);
    Box inside = padded(layout_.footer, margin_, 4);
    layout_.status = cut_top(inside, 24);
    layout_.sentence = cut_top(inside, sentence);

    const bool full = width >= 560 && !one_row;
    std::vector<Slot> slots{
        {"phase-back"}, {"back"}, {"play", full ? 92.0F : 0}, {"forward"}, {"phase-forward"}};
    if (full) {
      slots.insert(slots.begin(), {"first"});
      slots.push_back({"last"});
    }
    slots.push_back({"unfold"});
    slots.push_back({one_row ? "timeline" : "", one_row ? 100.0F : 0, 1});
    slots.push_back({"speed", 72});
    if (full || one_row) slots.push_back({"detail", 128});
    slots.push_back({"code"});
    row(cut_bottom(inside, target_), slots, narrow_ ? 2 : 4);
    if (full) row(inside, {{"timeline", 100, 1}}, 0);
    if (!full && !one_row) row(inside, {{"timeline", 100, 1}, {"detail", 124}}, 8);
  }

  void plan_stage(Box& rest) {
    if (embed_) {
      std::vector<Slot> slots{{"", 0, 1}};
      if (app_.session.selected != no_index) slots.push_back({"delete"});
      if (app_.session.history().can_undo()) slots.push_back({"undo"});
      slots.insert(slots.end(), {{"fit"}, {"full-page"}});
      row({rest.x + 4, rest.y + 4, rest.width - 8, target_}, slots, 2);
      // These pictures reach into the corner, so the buttons cannot lie over them.
      const Timeline& timeline = app_.session.timeline();
      if (!timeline.inset_title().empty() || !timeline.lanes().empty() ||
          timeline.projection() == Projection::stretched)
        cut_top(rest, target_ + 2);
    } else {
      std::vector<Slot> slots{{"mode", narrow_ ? 96.0F : 190, narrow_ ? 1.0F : 0},
                              {"tool", narrow_ ? 96.0F : 150},
                              {"undo"},
                              {"redo"}};
      // A phone has the Erase tool for deleting, and no room for more.
      if (!narrow_) slots.insert(slots.end(), {{"delete"}, {"", 0, 1}, {"follow"}});
      if (rest.width >= 560) slots.insert(slots.end(), {{"zoom-out"}, {"zoom-in"}});
      slots.push_back({"fit"});
      row(padded(cut_top(rest, target_ + 8), margin_, 4), slots, narrow_ ? 0 : 4);
    }
    if (!embed_ && rest.width >= 600 && rest.height >= 300) plan_legend(rest);
    if (app_.session.quiz().has_buttons())
      row(padded(cut_bottom(rest, target_ + 8), margin_, 4), {{"answer-1", 110}, {"answer-2", 110}}, 8);
    layout_.picture = rest;
  }

  void plan_legend(Box& rest) {
    const float width = rest.width - 2 * margin_;
    float rows = 0;
    float used = width;
    for (const LegendEntry& entry : app_.session.face().legend) {
      const float entry_width = legend_entry_padding + legend_letter * entry.meaning.size();
      if ((used += entry_width) > width) std::tie(rows, used) = std::pair{rows + 1, entry_width};
    }
    if (rows > 0) layout_.legend = padded(cut_bottom(rest, rows * legend_row + 8), margin_, 4);
  }

  const App& app_;
  const Screen& screen_;
  bool embed_, narrow_;
  float target_, margin_;
  Layout layout_;
};

}  // namespace

const Placement* Layout::control_at(Pixel at) const {
  const auto found = std::find_if(controls.begin(), controls.end(),
                                  [&](const Placement& place) { return place.box.contains(at); });
  return found != controls.end() ? &*found : nullptr;
}

Layout lay_out(App& app, const Screen& screen) {
  app.roomy = screen.width >= 900 || screen.height >= 900;
  Layout layout = Planner(app, screen).plan();
  app.session.box = layout.picture;
  return layout;
}

}  // namespace hullscope
