#include "io/link.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "io/errors.hpp"
#include "io/link_fields.hpp"
#include "io/link_packing.hpp"
#include "io/rows.hpp"
#include "io/text.hpp"

namespace hullscope {
namespace {

constexpr std::uint64_t link_version = 1;
constexpr std::size_t longest_readable_data = 240;
constexpr std::string_view mode_prefix = "mode.";
constexpr std::string_view scene_heading = "hullscope scene";
constexpr std::array<std::string_view, 3> theme_names{"system", "light", "dark"};

// FNV-1a over the fields that give the input. They are written last, so that any cut changes it,
// while people stay free to change or add the other fields.
std::string input_check(const LinkFields& fields) {
  std::uint32_t hash = 0x811c9dc5;
  for (const std::string_view key : {"problem", "geo", "generate", "n", "h", "seed", "data", "z"}) {
    for (const char byte : fields.peek(key) + "&")
      hash = (hash ^ static_cast<unsigned char>(byte)) * 0x01000193;
  }
  return text("{:08x}", hash);
}

[[noreturn]] void refuse_field(std::string_view key, std::string_view value, std::string_view wanted) {
  throw InputError(text("{}= must be {}, not {}", key, wanted, quote(value)));
}

std::optional<std::uint64_t> take_whole(LinkFields& fields, std::string_view key, std::uint64_t most) {
  const auto value = fields.take(key);
  if (!value) return std::nullopt;
  const auto number = parse_whole(*value);
  if (!number || *number > most)
    refuse_field(key, *value, text("a whole number up to the limit of {}", grouped(most)));
  return number;
}

std::optional<bool> take_switch(LinkFields& fields, std::string_view key) {
  const auto value = fields.take(key);
  if (value && *value != "0" && *value != "1") refuse_field(key, *value, "0 or 1");
  return value ? std::optional(*value == "1") : std::nullopt;
}

// A step past the end means the end, however far past it is.
std::size_t step_number(std::string_view key, std::string_view digits) {
  if (digits.empty() || digits.find_first_not_of("0123456789") != std::string_view::npos) {
    refuse_field(key, digits, "made of step numbers, from 0");
  }
  return static_cast<std::size_t>(
      std::min<std::uint64_t>(parse_whole(digits).value_or(INT32_MAX), INT32_MAX));
}

void take_input(LinkFields& fields, Scene& scene, Index item_limit) {
  if (fields.has("data") + fields.has("z") + fields.has("generate") != 1) {
    throw InputError(fields.has("data") || fields.has("z")
                         ? "it gives its input in more than one way"
                         : "it has no data=, z= or generate=, so it was probably cut");
  }
  const std::string check = input_check(fields);
  if (fields.take("check").value_or(check) != check) {
    throw InputError(
        "its data does not match its check, so it was cut or changed. If you changed the data on purpose, "
        "remove check= from the link");
  }
  std::optional<Problem> problem;
  if (const auto name = fields.take("problem")) problem = problem_named(*name);
  if (const auto rows = fields.take("data")) {
    scene.input = read_rows(*rows, problem, item_limit, RowLayout::link);
  } else if (const auto packed = fields.take("z")) {
    if (!problem) throw InputError("z= needs problem=");
    scene.input = unpack_input(*packed, *problem, item_limit);
  } else {
    Recipe& recipe = scene.recipe.emplace(Recipe{*fields.take("generate")});
    const Index limit = std::max(item_limit, most_generated_in_link);
    recipe.n = static_cast<Index>(take_whole(fields, "n", limit).value_or(32));
    if (const auto h = take_whole(fields, "h", limit)) recipe.hull_size = static_cast<Index>(*h);
    recipe.seed = take_whole(fields, "seed", UINT64_MAX).value_or(1);
    scene.input = generate(recipe, problem, limit);
  }
  if (fields.has("n") || fields.has("h") || fields.has("seed"))
    throw InputError("n=, h= and seed= need generate=");
  if (take_switch(fields, "geo").value_or(false)) scene.input.set_geographic(true);
}

std::vector<double> take_view(LinkFields& fields, Problem problem) {
  const auto value = fields.take("view");
  if (!value) return {};
  std::vector<double> numbers;
  for (const std::string_view word : split(*value, ',')) numbers.push_back(parse_double(word).value_or(NAN));
  const bool solid = problem == Problem::hull3d;
  const bool finite =
      std::all_of(numbers.begin(), numbers.end(), [](double number) { return std::isfinite(number); });
  if (!finite || numbers.size() != (solid ? 6 : 4) || numbers[3] <= 0 || (!solid && numbers[2] <= 0)) {
    refuse_field(
        "view", *value,
        solid ? "x,y,z,reach,yaw,pitch with a positive reach" : "x,y,reach x,reach y with positive reaches");
  }
  return numbers;
}

std::vector<Unfolding> take_unfolded(LinkFields& fields) {
  const auto value = fields.take("unfold");
  if (!value) return {};
  std::vector<Unfolding> unfolded;
  for (const std::string_view pair : split(*value, ',')) {
    const std::vector<std::string_view> parts = split(pair, ':');
    const auto step = parts.size() == 2 ? parse_whole(parts[0]) : std::nullopt;
    const auto depth = parts.size() == 2 ? parse_whole(parts[1]) : std::nullopt;
    if (!step || !depth || std::max(*step, *depth) >= INT32_MAX || unfolded.size() == most_unfoldings)
      refuse_field("unfold", *value, text("up to {} pairs of step:depth, such as 17:2", most_unfoldings));
    unfolded.push_back({static_cast<std::size_t>(*step), static_cast<int>(*depth)});
  }
  return unfolded;
}

Presentation take_presentation(LinkFields& fields) {
  Presentation shown;
  shown.embed = take_switch(fields, "embed").value_or(false);
  shown.code = take_switch(fields, "code");
  shown.autoplay = take_switch(fields, "autoplay").value_or(false);
  shown.locked = take_switch(fields, "locked").value_or(false);
  if (const auto detail = take_whole(fields, "detail", 999)) shown.detail = static_cast<int>(*detail);
  shown.tour = static_cast<int>(take_whole(fields, "tour", 999).value_or(0));
  if (const auto loop = fields.take("loop")) {
    const std::vector<std::string_view> ends = split(*loop, '-');
    shown.loop = *loop == "1"
                     ? StepRange{0, INT32_MAX}
                     : StepRange{step_number("loop", ends.front()), step_number("loop", ends.back())};
    if (*loop == "0") shown.loop.reset();
    if (shown.loop && (ends.size() > 2 || shown.loop->first >= shown.loop->last))
      refuse_field("loop", *loop, "1 or a range such as 3-12");
  }
  if (const auto theme = fields.take("theme")) {
    const auto* found = std::find(theme_names.begin(), theme_names.end(), *theme);
    if (found == theme_names.end()) refuse_field("theme", *theme, "light, dark or system");
    shown.theme = static_cast<ThemeChoice>(found - theme_names.begin());
  }
  if (const auto speed = fields.take("speed")) {
    shown.speed = parse_double(*speed).value_or(0);
    if (!(shown.speed >= 0.05 && shown.speed <= 1000)) refuse_field("speed", *speed, "from 0.05 to 1000");
  }
  shown.caption = fields.take("caption").value_or("");
  if (shown.caption.size() > longest_caption)
    throw InputError(text("caption= is past the limit of {} bytes", longest_caption));
  return shown;
}

Scene read_fields(std::string_view fragment, Index item_limit) {
  LinkFields fields(fragment);
  const auto version = fields.take("v");
  if (!version) throw InputError("it has no v=1, so it is not a Hullscope link or it was cut");
  if (parse_whole(*version) > link_version) {
    throw InputError(
        text("it has format version {}, and needs a newer Hullscope than this, which reads version {}",
             *version, link_version));
  }
  if (parse_whole(*version) != link_version) refuse_field("v", *version, "the format version, 1");
  Scene scene;
  take_input(fields, scene, item_limit);
  scene.algorithm = fields.take("algorithm").value_or("");
  scene.step = step_number("step", fields.take("step").value_or("0"));
  scene.unfolded = take_unfolded(fields);
  scene.view = take_view(fields, scene.input.problem());
  scene.presentation = take_presentation(fields);
  scene.mode = fields.take("mode").value_or("");
  for (const auto& [key, value] : fields.remaining()) {
    const bool of_mode = key.starts_with(mode_prefix);
    (of_mode ? scene.mode_options : scene.options)[key.substr(of_mode ? mode_prefix.size() : 0)] = value;
  }
  return scene;
}

Scene read_or_explain(std::string_view what, std::string_view fragment, Index item_limit) {
  try {
    return read_fields(fragment, item_limit);
  } catch (const std::runtime_error& error) {
    throw InputError(text("This {} cannot be opened: {}.", what, error.what()));
  }
}

std::string link_number(double value) {
  std::string digits = text("{}", value);
  std::erase(digits, '+');
  return digits;
}

std::string presentation_fields(const Presentation& shown) {
  std::string fields;
  if (shown.embed) fields += "&embed=1";
  if (shown.code) fields += text("&code={:d}", *shown.code);
  if (shown.autoplay) fields += "&autoplay=1";
  if (shown.loop) fields += text("&loop={}-{}", shown.loop->first, shown.loop->last);
  if (shown.theme != ThemeChoice::system)
    fields += text("&theme={}", theme_names[static_cast<int>(shown.theme)]);
  if (shown.locked) fields += "&locked=1";
  if (shown.speed != 1) fields += "&speed=" + link_number(shown.speed);
  if (shown.detail) fields += text("&detail={}", *shown.detail);
  if (shown.tour > 0) fields += text("&tour={}", shown.tour);
  if (!shown.caption.empty()) fields += "&caption=" + percent_encoded(shown.caption);
  return fields;
}

std::string input_fields(const Scene& scene) {
  const Input& input = scene.input;
  const std::string geo = input.geographic() ? "&geo=1" : "";
  if (const auto& recipe = scene.recipe) {
    return text("{}&generate={}&n={}{}&seed={}", geo, recipe->name, recipe->n,
                recipe->hull_size ? text("&h={}", *recipe->hull_size) : "", recipe->seed);
  }
  if (input.labels().empty() && input.values().size() <= longest_readable_data) {
    const std::string rows = write_rows(input, RowLayout::link);
    if (rows.size() <= longest_readable_data) return geo + "&data=" + rows;
  }
  return geo + "&z=" + pack_input(input);
}

std::string write_fields(const Scene& scene) {
  const std::string problem = text("&problem={}", format_of(scene.input.problem()).name);
  std::string fields = text("v={}{}", link_version, problem);
  if (!scene.algorithm.empty()) fields += "&algorithm=" + percent_encoded(scene.algorithm);
  for (const auto& [key, value] : scene.options)
    fields += text("&{}={}", percent_encoded(key), percent_encoded(value));
  if (!scene.mode.empty()) fields += "&mode=" + percent_encoded(scene.mode);
  for (const auto& [key, value] : scene.mode_options)
    fields += text("&{}{}={}", mode_prefix, percent_encoded(key), percent_encoded(value));
  const auto pair_of = [](const Unfolding& one) { return text("{}:{}", one.step, one.depth); };
  if (!scene.unfolded.empty()) fields += "&unfold=" + joined(scene.unfolded, pair_of, ",");
  if (scene.step > 0) fields += text("&step={}", scene.step);
  if (!scene.view.empty()) fields += "&view=" + joined(scene.view, link_number, ",");
  const std::string input = input_fields(scene);
  return fields + presentation_fields(scene.presentation) +
         "&check=" + input_check(LinkFields(problem + input)) + input;
}

std::string_view without_outer_space(std::string_view words) {
  constexpr std::string_view space = " \t\r\n";
  words.remove_prefix(std::min(words.find_first_not_of(space), words.size()));
  return words.substr(0, words.find_last_not_of(space) + 1);
}

std::string_view fragment_of(std::string_view link) {
  link = without_outer_space(link);
  const std::size_t hash = link.find('#');
  return hash == std::string_view::npos || link.starts_with("v=") ? link : link.substr(hash + 1);
}

}  // namespace

bool looks_like_link(std::string_view words) {
  words = without_outer_space(words);
  if (words.find('\n') != std::string_view::npos) return false;
  const std::string_view fragment = fragment_of(words);
  return fragment.starts_with("v=") || fragment.starts_with("v%3") ||
         fragment.find("&v=") != std::string_view::npos;
}

Scene read_link(std::string_view link) {
  if (link.size() > longest_link) {
    throw InputError(
        text("This link cannot be opened: it is past the limit of {} characters.", grouped(longest_link)));
  }
  return read_or_explain("link", fragment_of(link), most_link_items);
}

std::string write_link(const Scene& scene) {
  const Index limit = scene.recipe ? most_generated_in_link : most_link_items;
  if (scene.input.size() <= limit) {
    // The margin leaves room for the page's own address.
    if (std::string fields = write_fields(scene); fields.size() + 2000 <= longest_link) return fields;
  }
  throw InputError(
      text("The input is too large for a link, which holds at most {} items in {} characters. Save it as a "
           "scene file instead.",
           grouped(limit), grouped(longest_link)));
}

std::string scene_file(const Scene& scene) { return text("{}\n{}\n", scene_heading, write_fields(scene)); }

bool is_scene_file(std::string_view bytes) { return bytes.starts_with(scene_heading); }

Scene read_scene_file(std::string_view bytes, Index item_limit) {
  if (!is_scene_file(bytes)) throw InputError("This is not a Hullscope scene file.");
  return read_or_explain("scene file", without_outer_space(bytes.substr(scene_heading.size())), item_limit);
}

}  // namespace hullscope
