#include "app/gestures.hpp"

#include <utility>

namespace hullscope {
namespace {

constexpr double degrees_per_pixel = 0.4;

float reach_of(const Pointer& pointer) { return pointer.touch ? 22 : 10; }
float slop_of(const Pointer& pointer) { return pointer.touch ? 8 : 3; }

}  // namespace

std::size_t Gestures::tool() const {
  if (!session_.editable() && !session_.editing()) return look_tool();
  const auto chosen = tools_.find(session_.input().problem());
  return chosen != tools_.end() ? chosen->second : 0;
}

void Gestures::choose_tool(std::size_t tool) {
  tools_[session_.input().problem()] = std::min(tool, erase_tool());
}

const Tool* Gestures::drawing_tool() const {
  return tool() < look_tool() ? &session_.subject().tools[tool()] : nullptr;
}

Editor::Grip Gestures::grip_under(const Pointer& pointer) const {
  return tool() == look_tool() ? Editor::Grip{} : editor_.grip_at(pointer.at, reach_of(pointer));
}

bool Gestures::claims(Pixel at) const { return grip_under({0, at, true}).item != no_index; }

void Gestures::press(const Pointer& pointer) {
  if (session_.pending() != nullptr) return;
  down_[pointer.id] = pointer.at;
  if (down_.size() > 1) {
    session_.cancel_edit();
    drag_ = Drag{pointer, Action::pinch};
    return;
  }
  drag_ = Drag{pointer, Action::undecided, grip_under(pointer)};
}

Gestures::Action Gestures::decide(const Drag& drag) const {
  if (drag.start.button != 0) return Action::pan;
  if (drag.grip.item != no_index) return Action::move;
  if (drag.start.shift) return Action::pan;
  const bool on_stage = Panes(session_.timeline(), session_.box).stage.contains(drag.start.at);
  return on_stage && drawing_tool() != nullptr && drawing_tool()->drags ? Action::draw : Action::look;
}

void Gestures::pinch(const Pointer& pointer, Pixel from) {
  if (down_.size() != 2) return;
  const Pixel other = (down_.begin()->first == pointer.id ? std::next(down_.begin()) : down_.begin())->second;
  session_.viewpoint.set(session_.camera().panned((pointer.at - from) * 0.5F));
  zoom((pointer.at + other) * 0.5F,
       std::max((pointer.at - other).length(), 1.0F) / std::max((from - other).length(), 1.0F));
}

void Gestures::move(const Pointer& pointer) {
  if (!drag_ || !down_.contains(pointer.id)) {
    const Pick pointed =
        !session_.timeline().lanes().empty() ? Pick() : pick(session_.shot(), pointer.at, reach_of(pointer));
    session_.pointed = {tool() == look_tool() ? pointed.item : grip_under(pointer).item, pointed.tag};
    return;
  }
  Drag& drag = *drag_;
  const Pixel total = pointer.at - drag.start.at;
  if (drag.action == Action::undecided) {
    if (total.length() < slop_of(pointer)) return;
    drag.action = decide(drag);
    if (drag.action == Action::move || drag.action == Action::draw) drag.base = session_.input();
    if (drag.action == Action::move) drag.origin = editor_.origin_of(drag.grip);
    if (drag.action == Action::move) session_.selected = drag.grip.item;
  }
  const Pixel from = std::exchange(down_[pointer.id], pointer.at);
  const Pixel by = pointer.at - from;
  if (drag.action == Action::pinch) {
    pinch(pointer, from);
  } else if (drag.action == Action::move) {
    drag.edited |= editor_.preview_move(drag.base, drag.grip, drag.origin, {total.x, total.y}, pointer.shift);
  } else if (drag.action == Action::draw) {
    drag.edited |= editor_.preview_add(drag.base, *drawing_tool(), drag.start.at, pointer.at, pointer.shift);
  } else if (drag.action == Action::look && session_.timeline().projection() == Projection::solid) {
    session_.viewpoint.orbit(-by.x * degrees_per_pixel, by.y * degrees_per_pixel);
  } else {
    session_.viewpoint.set(session_.camera().panned(by));
  }
}

void Gestures::click(const Drag& drag) {
  if (const Question* question = session_.quiz().open_at(session_.player.step());
      question != nullptr && question->wants_item()) {
    return session_.answer(pick(session_.shot(), drag.start.at, 1.5F * reach_of(drag.start)).item);
  }
  const Index item = drag.grip.item;
  if (item != no_index && (drag.start.button == 2 || tool() == erase_tool())) return editor_.remove(item);
  if (drag.start.button != 0) return;
  session_.selected = item;
  const Tool* tool = drawing_tool();
  if (item != no_index || tool == nullptr || tool->drags) return;
  if (!Panes(session_.timeline(), session_.box).stage.contains(drag.start.at)) return;
  const Index added = session_.input().size();
  if (editor_.preview_add(session_.input(), *tool, drag.start.at, drag.start.at, drag.start.shift)) {
    session_.commit_edit({Edit::Kind::add, added});
  }
}

void Gestures::release(const Pointer& pointer) {
  if (down_.erase(pointer.id) == 0 || !drag_ || !down_.empty()) return;
  const Drag drag = *std::exchange(drag_, std::nullopt);
  if (drag.action == Action::undecided) return click(drag);
  if (!drag.edited) return;
  session_.commit_edit(drag.action == Action::move ? Edit{Edit::Kind::move, drag.grip.item}
                                                   : Edit{Edit::Kind::add, drag.base.size()});
}

void Gestures::cancel() {
  down_.clear();
  drag_.reset();
  session_.cancel_edit();
}

void Gestures::zoom(Pixel about, double factor) {
  session_.viewpoint.set(session_.camera().zoomed(about, factor));
}

std::string_view Gestures::cursor() const {
  if (drag_ && drag_->action != Action::undecided)
    return drag_->action == Action::draw ? "crosshair" : "grabbing";
  if (session_.quiz().open_at(session_.player.step()) != nullptr && session_.pointed.item != no_index)
    return "pointer";
  if (tool() == look_tool()) return "grab";
  if (session_.pointed.item != no_index) return tool() == erase_tool() ? "pointer" : "move";
  return tool() == erase_tool() ? "default" : "crosshair";
}

}  // namespace hullscope
