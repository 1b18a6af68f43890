#include "io/read/intake.hpp"

#include <algorithm>
#include <array>

#include "io/globe.hpp"

namespace hullscope::reading {

void Intake::begin(Problem problem, bool geographic) {
  if (!options.coordinates.empty()) geographic = options.coordinates != "planar";
  if (geographic && !options.coordinates.empty() && problem != Problem::hull2d) {
    fail(nullptr,
         text("longitude and latitude need the problem hull2d, but this is {}", format_of(problem).name));
  }
  loaded.input = Input(problem);
  loaded.input.set_geographic(geographic);
  shape_ = &format_of(problem).shapes[plain_shape];
}

void Intake::begin_points(std::size_t dimension, bool geographic) {
  const Problem problem = options.problem.value_or(dimension == 2 ? Problem::hull2d : Problem::hull3d);
  if (problem != Problem::hull2d && (problem != Problem::hull3d || dimension == 2)) {
    fail(nullptr, text("it holds points with {} coordinates, which are no input for {}", dimension,
                       format_of(problem).name));
  }
  if (problem == Problem::hull2d && dimension == 3) note("Left out z.");
  begin(problem, geographic);
}

void Intake::add(std::span<const double> values, Place at) {
  Input& input = loaded.input;
  expect_items(std::uint64_t{input.size()} + 1, at);
  std::string fault = item_fault(*shape_, values);
  std::array<double, 2> swapped{};
  if (fault.empty() && input.geographic()) {
    if (options.coordinates == "latlon") values = swapped = {values[1], values[0]};
    fault = place_fault({values[0], values[1]});
  }
  if (!fault.empty()) throw InputError(text("{} (item {}): {}", place(at), input.size(), fault));
  input.add(plain_shape, values);
}

void Intake::add_point(std::span<const double> values, Place at) {
  add(values.first(std::min(values.size(), shape_->most_values)), at);
}

void Intake::expect_items(std::uint64_t count, Place at) const {
  if (count > options.limits.items)
    fail(at, text("past the limit of {} items", grouped(options.limits.items)));
}

double Intake::number(std::string_view word) const {
  const std::optional<double> value = parse_double(word);
  if (!value) fail(word.data(), word.empty() ? "a number is missing" : quote(word) + " is not a number");
  return *value;
}

std::uint64_t Intake::whole_number(std::string_view word) const {
  const std::optional<std::uint64_t> value = parse_whole(word);
  if (!value) fail(word.data(), word.empty() ? "a count is missing" : quote(word) + " is not a count");
  return *value;
}

std::size_t Intake::line_of(Place at) const {
  std::size_t line = 1;
  for (Place next = source.data(); next < at; ++next) {
    const bool before_feed = next + 1 < source.data() + source.size() && next[1] == '\n';
    if (*next == '\n' || (*next == '\r' && !before_feed)) ++line;
  }
  return line;
}

std::string Intake::place(Place at) const {
  const auto offset = static_cast<std::size_t>(at - source.data());
  if (binary) return text("byte {}", offset);
  const std::size_t column = offset - (source.substr(0, offset).find_last_of("\r\n") + 1) + 1;
  return column > 200 ? text("line {}, byte {}", line_of(at), column) : text("line {}", line_of(at));
}

void Intake::fail(Place at, std::string_view cause) const {
  throw InputError(at == nullptr ? std::string(cause) : text("{}: {}", place(at), cause));
}

void Intake::ask(Place at, std::string_view question, std::vector<ReadChoice> choices) const {
  for (ReadChoice& choice : choices) {
    choice.options = options;
    if (choice.key == "problem") choice.options.problem = problem_named(choice.value);
    for (const ReadSetting& setting : read_settings()) {
      if (setting.key == choice.key) choice.options.*setting.value = choice.value;
    }
  }
  throw ReadQuestion(at == nullptr ? std::string(question) : text("{}: {}", place(at), question),
                     std::move(choices));
}

void Intake::note(const Tally& tally, std::string_view verb, std::string_view noun, std::string_view rest) {
  if (tally.count == 0) return;
  note(text("{} {}{} ({}{}).", verb, counted(tally.count, noun), rest, tally.count > 1 ? "the first at " : "",
            place(tally.first)));
}

}  // namespace hullscope::reading
