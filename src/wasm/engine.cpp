#include "wasm/engine.hpp"

#include <emscripten/bind.h>
#include <emscripten/emscripten.h>

#include <algorithm>

#include "app/commands.hpp"
#include "app/exports.hpp"
#include "app/report.hpp"
#include "io/errors.hpp"
#include "io/unicode.hpp"
#include "scene/svg.hpp"
#include "wasm/chunks.hpp"

namespace hullscope {
namespace {

template <class Action>
std::string failure_of(Action action) {
  try {
    action();
    return "";
  } catch (const std::bad_alloc&) {
    return "There is not enough memory for that. The present input is kept.";
  } catch (const std::exception& error) {
    return error.what();
  }
}

template <class Write>
emscripten::val text_or_failure(Write write) {
  std::string written;
  const std::string failure = failure_of([&] { written = write(); });
  emscripten::val answer = emscripten::val::object();
  answer.set("text", written);
  answer.set("error", failure);
  return answer;
}

std::uint64_t whole_field(std::string_view name, const std::string& digits, std::uint64_t most) {
  const auto number = parse_whole(digits);
  if (!number || *number > most)
    throw UsageError(text("{} must be a whole number from 0 to {}.", name, grouped(most)));
  return *number;
}

}  // namespace

template <class Action>
void Engine::attempt(Action action) {
  if (std::string failure = failure_of(action); !failure.empty())
    app_.session.notice = {std::move(failure), true};
}

Engine::Engine() {
  app_.session.clock = [] { return emscripten_get_now() / 1000; };
}

bool Engine::attach() {
  display_.reset();
  return failure_of([&] { display_ = std::make_unique<Display>(); }).empty();
}

void Engine::resize(float width, float height, float ratio, bool coarse, bool plain) {
  screen_ = {width, height, ratio, coarse};
  plain_ = plain;
  arrange();
}

void Engine::arrange() {
  if (!plain_) {
    layout_ = lay_out(app_, screen_);
    return;
  }
  layout_ = {};
  app_.session.box = layout_.picture = {0, 0, screen_.width, screen_.height};
}

void Engine::prefer(bool dark, bool reduced_motion) {
  app_.session.system_dark = dark;
  app_.session.player.reduced_motion = reduced_motion;
}

std::string Engine::refresh() {
  arrange();
  if (display_) attempt([&] { display_->draw(app_, layout_, screen_, mouse_, scroll_); });
  return moment_report(app_, layout_);
}

std::string Engine::edition() const { return edition_report(app_); }

std::string Engine::picture() const { return picture_svg(app_.session.shot(), app_.session.step().sentence); }

std::string Engine::result() const {
  const std::optional<Result>& result = app_.session.outcome().result;
  return result ? result_json(app_.session.input(), *result) : "null";
}

void Engine::command(const std::string& id, int value) {
  attempt([&] { run_command(app_, command_named(id), value); });
}

std::string Engine::command_for(const std::string& key) const {
  const Command* command = command_for_key(app_, key);
  return command != nullptr ? std::string(command->id) : "";
}

void Engine::seek(double step) {
  app_.session.seek(static_cast<std::size_t>(std::clamp(step, 0.0, 2e9)), false);
}

bool Engine::pointer(const std::string& kind, int id, float x, float y, bool touch, int button, bool shift) {
  const Pointer pointer{id, {x, y}, touch, button, shift};
  const auto hovered = [&] {
    return std::tuple(layout_.control_at(mouse_), app_.session.pointed.item, app_.session.pointed.tag);
  };
  const auto before = hovered();
  mouse_ = touch || kind == "leave" ? Pixel{-1, -1} : pointer.at;
  attempt([&] {
    if (kind == "down") app_.gestures.press(pointer);
    if (kind == "drag" || (kind == "hover" && layout_.picture.contains(mouse_))) app_.gestures.move(pointer);
    if (kind == "up") app_.gestures.release(pointer);
    if (kind == "cancel") app_.gestures.cancel();
  });
  if (kind != "hover" && kind != "leave") return true;
  if (!layout_.picture.contains(mouse_)) app_.session.pointed = {};
  return hovered() != before;
}

bool Engine::claims(float x, float y) const { return app_.gestures.claims({x, y}); }

bool Engine::scroll_panel(float x, float y, float by) {
  if (!layout_.panel.contains({x, y}) || (by < 0 && scroll_.offset <= 0) ||
      (by > 0 && scroll_.offset >= scroll_.most))
    return false;
  scroll_.offset += by;
  return true;
}

void Engine::open_file(const emscripten::val& bytes, const std::string& name, const std::string& settings) {
  app_.session.open_file(bytes.isNull() ? std::nullopt : std::optional(bytes.as<std::string>()), name,
                         settings);
}

void Engine::generate(const std::string& name, const std::string& n, const std::string& h,
                      const std::string& seed) {
  const std::string failure = failure_of([&] {
    Recipe recipe{name,
                  static_cast<Index>(whole_field("The number of items", n, most_page_items)),
                  {},
                  whole_field("The seed", seed, UINT64_MAX)};
    if (!h.empty())
      recipe.hull_size = static_cast<Index>(whole_field("The size of the result", h, most_page_items));
    app_.session.generate(recipe);
  });
  if (!failure.empty()) app_.session.refusal = {failure};
}

emscripten::val Engine::take_refusal() {
  const Refusal refusal = std::exchange(app_.session.refusal, {});
  emscripten::val answers = emscripten::val::array();
  for (const std::string& answer : refusal.answers) answers.call<void>("push", answer);
  emscripten::val report = emscripten::val::object();
  report.set("message", printable(refusal.message));
  report.set("answers", answers);
  return report;
}

void Engine::begin_transfer() {
  reply_ = {};
  sending_.emplace(*app_.session.pending(), false);
  receiving_.emplace(reply_, true);
}

emscripten::val Engine::job_chunk() { return next_chunk(*sending_, chunk_); }

emscripten::val Engine::chunk_room(std::size_t size) { return room_in(chunk_, size); }

bool Engine::read_reply_chunk() {
  const std::string failure = failure_of([&] { receiving_->read_chunk(chunk_); });
  if (failure.empty() && !receiving_->finished()) return false;
  receiving_.reset();
  Reply reply = std::exchange(reply_, {});
  if (!failure.empty()) reply = {failure};
  attempt([&] { app_.session.finish_pending(std::move(reply)); });
  return true;
}

emscripten::val Engine::link(const std::string& extra_fields) const {
  return text_or_failure([&] {
    const std::string fragment = write_link(app_.session.snapshot());
    return extra_fields.empty() ? fragment : write_link(read_link(fragment + "&" + extra_fields));
  });
}

emscripten::val Engine::write(const std::string& what, double step, float width, float height) const {
  return text_or_failure(
      [&] { return write_export(app_.session, what, static_cast<std::size_t>(step), width, height); });
}

std::string Engine::played_steps() const {
  return joined(
      app_.session.player.played_steps(), [](std::size_t step) { return std::to_string(step); }, ",");
}

EMSCRIPTEN_BINDINGS(engine) {
  emscripten::class_<Engine>("Engine")
      .constructor<>()
      .function("attach", &Engine::attach)
      .function("detach", &Engine::detach)
      .function("resize", &Engine::resize)
      .function("prefer", &Engine::prefer)
      .function("tick", &Engine::tick)
      .function("moving", &Engine::moving)
      .function("uploading", &Engine::uploading)
      .function("refresh", &Engine::refresh)
      .function("edition", &Engine::edition)
      .function("picture", &Engine::picture)
      .function("result", &Engine::result)
      .function("command", &Engine::command)
      .function("commandFor", &Engine::command_for)
      .function("seek", &Engine::seek)
      .function("pointer", &Engine::pointer)
      .function("claims", &Engine::claims)
      .function("scrollPanel", &Engine::scroll_panel)
      .function("zoom", &Engine::zoom)
      .function("notify", &Engine::notify)
      .function("openLink", &Engine::open_link)
      .function("openFile", &Engine::open_file)
      .function("generate", &Engine::generate)
      .function("setOption", &Engine::set_option)
      .function("takeRefusal", &Engine::take_refusal)
      .function("beginTransfer", &Engine::begin_transfer)
      .function("jobChunk", &Engine::job_chunk)
      .function("chunkRoom", &Engine::chunk_room)
      .function("readReplyChunk", &Engine::read_reply_chunk)
      .function("cancelJob", &Engine::cancel_job)
      .function("link", &Engine::link)
      .function("write", &Engine::write)
      .function("playedSteps", &Engine::played_steps);
}

}  // namespace hullscope
