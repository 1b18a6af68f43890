#include "app/report.hpp"

#include <algorithm>
#include <array>

#include "app/commands.hpp"
#include "io/result_json.hpp"
#include "io/write/write.hpp"

namespace hullscope {
namespace {

constexpr Index most_rows_as_text = 500;

// Captions come from links, and may be any bytes.
std::string dumped(const Json& report) { return report.dump(-1, ' ', false, Json::error_handler_t::replace); }

Json control_report(const Command& command, const ControlState& state) {
  constexpr std::array kinds{"button", "toggle", "choice", "slider", "shortcut"};
  Json control;
  control["id"] = command.id;
  control["kind"] = kinds[static_cast<int>(command.kind)];
  control["label"] = state.label.empty() ? command.label : state.label;
  control["keys"] = command.keys;
  control["offered"] = state.offered;
  control["enabled"] = state.enabled;
  control["value"] = state.value;
  control["most"] = state.most;
  control["choices"] = state.choices;
  return control;
}

Json box_report(const Box& box) { return std::vector{box.x, box.y, box.width, box.height}; }

Json listing_report(Line line) {
  Json listing;
  listing["title"] = line.listing->title;
  listing["source"] = line.listing->source;
  listing["line"] = line.number;
  return listing;
}

void add_options(Json& report, const std::vector<Option>& options, const Options& values,
                 std::string_view prefix) {
  for (const Option& option : options) {
    Json& entry = report.emplace_back();
    entry["key"] = text("{}{}", prefix, option.key);
    entry["label"] = option.label;
    entry["help"] = option.help;
    entry["choices"] = std::vector<std::string>(option.choices.begin(), option.choices.end());
    entry["value"] = values.find(option.key)->second;
  }
}

Json options_report(const Session& session) {
  const Mode& mode = session.mode();
  const Algorithm& algorithm = session.algorithm();
  Json report = Json::array();
  if (mode.options != nullptr)
    add_options(report, mode.options(algorithm.problem), complete_mode_options(session.scene()), "mode.");
  if (!mode.is_topic)
    add_options(report, algorithm.options, complete_options(algorithm, session.scene().options), "");
  return report;
}

Json generators_report(const ProblemFormat& format) {
  Json generators = Json::array();
  for (const Generator& generator : format.generators) {
    Json& entry = generators.emplace_back();
    entry["name"] = generator.name;
    entry["title"] = generator.title;
    entry["takesHullSize"] = generator.takes_hull_size;
  }
  return generators;
}

Json recipe_report(const Recipe& recipe) {
  Json report;
  report["name"] = recipe.name;
  report["n"] = std::to_string(recipe.n);
  report["h"] = recipe.hull_size ? std::to_string(*recipe.hull_size) : "";
  report["seed"] = std::to_string(recipe.seed);
  return report;
}

std::string input_text(const Session& session) {
  std::string rows;
  const Index count = session.input().size();
  for (Index item = 0; item < std::min(count, most_rows_as_text); ++item)
    rows += describe_item(session, item) + "\n";
  return count > most_rows_as_text ? rows + text("and {} more\n", grouped(count - most_rows_as_text)) : rows;
}

}  // namespace

std::string moment_report(const App& app, const Layout& layout) {
  const Session& session = app.session;
  const Step& step = session.step();
  Json report;
  for (const Command& command : commands())
    report["controls"].push_back(control_report(command, command.state_in(app)));
  for (const Placement& place : layout.controls)
    report["boxes"][std::string(place.id)] = box_report(place.box);
  report["boxes"]["stage"] = box_report(layout.picture);
  report["edition"] = session.edition();
  report["revision"] = session.revision();
  report["n"] = session.input().size();
  report["step"] = session.player.step();
  report["steps"] = session.timeline().size();
  report["playing"] = session.player.playing();
  report["job"] = session.pending_number();
  report["editing"] = session.editing();
  report["narration"] = session.narration();
  report["asking"] = session.quiz().open_at(session.player.step()) != nullptr;
  report["score"]["right"] = session.quiz().right();
  report["score"]["answered"] = session.quiz().answered();
  report["score"]["total"] = session.quiz().total();
  report["tour"] = session.presentation.tour;
  report["breadcrumb"] = session.timeline().breadcrumb(session.player.step());
  report["tests"] = step.tests;
  report["listings"].push_back(listing_report(step.caller));
  if (step.line.listing != step.caller.listing) report["listings"].push_back(listing_report(step.line));
  report["readings"] = Json::array();
  for (const Reading& reading : session.timeline().readings(session.player.step())) {
    report["readings"].push_back(reading.name + ": " + reading.value);
  }
  report["notice"] = session.notice.message;
  report["noticeIsError"] = session.notice.is_error;
  report["announcement"] = app.announcement;
  report["cursor"] = app.gestures.cursor();
  report["dark"] = session.dark();
  report["embed"] = session.presentation.embed;
  report["locked"] = session.presentation.locked;
  report["caption"] = session.presentation.caption;
  return dumped(report);
}

std::string edition_report(const App& app) {
  const Session& session = app.session;
  const Algorithm& algorithm = session.algorithm();
  const ProblemFormat& format = format_of(algorithm.problem);
  Json report;
  report["problem"] = format.name;
  report["algorithm"] = algorithm.name;
  const Algorithm& face = session.face();
  report["mode"] = session.mode().name;
  report["title"] = face.title;
  report["about"] = text("{} {}. {}", face.summary, face.bound, face.source);
  report["hasTable"] = !session.timeline().table().empty();
  report["items"] = counted(session.input().size(), format.noun);
  report["mostItems"] = most_page_items;
  report["rowHelp"] = joined(
      format.shapes,
      [&](const Shape& shape) {
        return &shape == &format.shapes[plain_shape] ? std::string(shape.columns)
                                                     : text("{} {}", shape.word, shape.columns);
      },
      "; or ");
  report["options"] = options_report(session);
  report["generators"] = generators_report(format);
  report["recipe"] = session.scene().recipe ? recipe_report(*session.scene().recipe) : Json();
  report["inputText"] = input_text(session);
  report["resultText"] = session.outcome().result_text;
  for (const ResultFormat& kind : result_formats(algorithm.problem)) {
    report["resultFormats"].push_back(std::vector<std::string>{
        std::string(kind.name), std::string(kind.title), std::string(kind.media_type)});
  }
  return dumped(report);
}

}  // namespace hullscope
