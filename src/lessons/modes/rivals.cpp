#include "lessons/modes/rivals.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "io/errors.hpp"
#include "lessons/catalogue.hpp"

namespace hullscope {
namespace {

constexpr std::string_view guess_key = "guess";

// Options refer to their choices, so these must outlive them.
std::string_view kept_name(std::string name) {
  static std::set<std::string> names;
  return *names.insert(std::move(name)).first;
}

std::array<std::string_view, 3> usual_rivals(Problem problem) {
  switch (problem) {
    case Problem::hull2d: return {"jarvis", "graham", "none"};
    case Problem::hull3d: return {"gift-wrap", "preparata-hong", "none"};
    case Problem::envelope: return {"march", "divide", "none"};
    case Problem::objects: return {"jarvis", "divide", "none"};
  }
  return {};
}

Rival rival_with(const Algorithm& algorithm, const Options& options) {
  Rival rival{&algorithm, complete_options(algorithm, options), std::string(algorithm.title)};
  if (const auto guess = options.find(guess_key); guess != options.end())
    rival.title = text("{}, {}", algorithm.name, guess->second);
  return rival;
}

}  // namespace

std::vector<Option> rival_options(Problem problem) {
  std::vector<std::string_view> choices{"none"};
  for (const Algorithm& algorithm : subject_of(problem).algorithms) {
    if (algorithm.teach == nullptr) continue;
    choices.push_back(algorithm.name);
    for (const Option& option : algorithm.options) {
      for (const std::string_view guess : option.choices) {
        if (option.key == guess_key && guess != option.fallback)
          choices.push_back(kept_name(text("{}:{}", algorithm.name, guess)));
      }
    }
  }
  const auto usual = usual_rivals(problem);
  return {{"second", "Second algorithm", "The first is the one in the menu.", usual[0], choices},
          {"third", "Third algorithm", "", usual[1], choices},
          {"fourth", "Fourth algorithm", "", usual[2], choices}};
}

std::vector<Rival> rivals_of(const Showing& showing) {
  if (showing.algorithm.teach == nullptr)
    throw InputError("Result only has no steps to compare. Choose another algorithm.");
  std::vector<Rival> rivals{rival_with(showing.algorithm, showing.scene.options)};
  for (const std::string_view key : {"second", "third", "fourth"}) {
    const std::vector<std::string_view> parts = split(showing.option(key), ':');
    if (parts[0] == "none") continue;
    Options options;
    if (parts.size() > 1) options.emplace(guess_key, parts[1]);
    // All must find the same envelope.
    if (const auto side = showing.scene.options.find("side"); side != showing.scene.options.end())
      options.insert(*side);
    Rival rival = rival_with(algorithm_named(showing.algorithm.problem, parts[0]), options);
    const auto same = [&](const Rival& other) {
      return other.algorithm == rival.algorithm && other.options == rival.options;
    };
    if (std::none_of(rivals.begin(), rivals.end(), same)) rivals.push_back(std::move(rival));
  }
  return rivals;
}

}  // namespace hullscope
