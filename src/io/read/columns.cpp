#include "io/read/columns.hpp"

#include <algorithm>
#include <array>

#include "io/read/words.hpp"

namespace hullscope::reading {
namespace {

using Names = std::vector<std::string>;
using Positions = std::vector<std::size_t>;

constexpr std::size_t most_choices = 8;
constexpr std::string_view x_names = "x easting cx xc", y_names = "y northing cy yc";
constexpr std::string_view longitude_names = "longitude lon long lng longitud länge längengrad";
constexpr std::string_view latitude_names = "latitude lat latitud breite breitengrad";
constexpr std::string_view counter_names = "id index idx no nr num number n i row fid objectid unnamed0 item";
constexpr std::string_view filler_words =
    "coordinates coordinate coord position pos point centre center decimal degrees deg dd wgs84 utm value";

/// A set of names that makes a problem's input.
struct Naming {
  Problem problem;
  std::array<std::string_view, 4> coordinates;
  bool geographic = false;
  /// It counts only when its problem is asked for.
  bool on_request = false;
};

// Where one naming holds another, the larger comes first and wins.
constexpr std::array<Naming, 7> namings{{
    {Problem::envelope,
     {"x1 startx xstart fromx ax", "y1 starty ystart fromy ay", "x2 endx xend tox bx",
      "y2 endy yend toy by"}},
    {Problem::envelope, {"x0", "y0", "x1", "y1"}},
    {Problem::hull3d, {x_names, y_names, "z"}},
    {Problem::hull3d, {x_names, y_names, "elevation altitude alt height depth"}, false, true},
    {Problem::objects, {x_names, y_names, "r radius"}},
    {Problem::hull2d, {x_names, y_names}},
    {Problem::hull2d, {longitude_names, latitude_names}, true},
}};

bool is_name_part(char c) { return is_letter(c) || is_digit(c) || (c & 0x80) != 0; }

// "Point_X (m)" becomes "x", and "decimalLatitude" "latitude".
std::string name_stem(std::string_view name) {
  std::string stem = lower_case(name.substr(0, name.find_first_of("([", 1)));
  std::erase_if(stem, [](char c) { return !is_name_part(c); });
  for (std::string_view fillers = filler_words; !fillers.empty();) {
    const std::string_view filler = take_word(fillers);
    if (stem.size() <= filler.size()) continue;
    if (stem.starts_with(filler)) {
      stem.erase(0, filler.size());
    } else if (stem.ends_with(filler)) {
      stem.resize(stem.size() - filler.size());
    }
  }
  return stem;
}

// "gaze_x" and "Start longitude" have such a word.
bool has_word_among(std::string_view name, std::string_view list) {
  while (!name.empty()) {
    const auto length =
        static_cast<std::size_t>(std::find_if_not(name.begin(), name.end(), is_name_part) - name.begin());
    if (is_among(name.substr(0, length), list)) return true;
    name.remove_prefix(std::min(length + 1, name.size()));
  }
  return false;
}

Positions columns_called(const Names& names, std::string_view list, bool loosely) {
  Positions found;
  for (std::size_t i = 0; i < names.size() && found.size() < most_choices; ++i) {
    if (loosely ? has_word_among(names[i], list) : is_among(name_stem(names[i]), list)) found.push_back(i);
  }
  return found;
}

// Where names repeat, the first of each make one choice, the second of each another, and so on.
std::vector<Columns> matches_of(const Naming& naming, const Names& names, bool loosely) {
  std::vector<Positions> candidates;
  std::size_t ways = 0;
  for (const std::string_view list : naming.coordinates) {
    if (list.empty()) break;
    candidates.push_back(columns_called(names, list, loosely));
    if (candidates.back().empty()) return {};
    ways = std::max(ways, candidates.back().size());
  }
  std::vector<Columns> matches;
  for (std::size_t way = 0; way < ways; ++way) {
    Columns match{naming.problem, {}, naming.geographic};
    for (const Positions& each : candidates) {
      const std::size_t column = each[std::min(way, each.size() - 1)];
      if (std::count(match.coordinates.begin(), match.coordinates.end(), column) == 0)
        match.coordinates.push_back(column);
    }
    if (match.coordinates.size() == candidates.size()) matches.push_back(std::move(match));
  }
  return matches;
}

std::vector<Columns> named_columns(const Names& names, std::optional<Problem> problem) {
  std::vector<Columns> all;
  for (const bool geographic : {false, true}) {
    std::vector<Columns> matches;
    for (const bool loosely : {false, true}) {
      for (const Naming& naming : namings) {
        const bool wanted = problem ? naming.problem == *problem : !naming.on_request;
        if (wanted && naming.geographic == geographic && matches.empty())
          matches = matches_of(naming, names, loosely);
      }
    }
    for (Columns& match : matches) all.push_back(std::move(match));
  }
  return all;
}

std::optional<std::size_t> column_for(std::string_view wanted, const Names& names) {
  wanted = trimmed(wanted);
  if (const auto number = parse_whole(wanted); number && *number >= 1 && *number <= no_index)
    return *number - 1;
  for (const bool exactly : {true, false}) {
    for (std::size_t i = 0; i < names.size(); ++i) {
      if (exactly ? names[i] == wanted : lower_case(names[i]) == lower_case(wanted)) return i;
    }
  }
  return std::nullopt;
}

std::string column_titles(const Names& names, const Positions& columns) {
  return joined(columns, [&](std::size_t column) { return column_title(names, column); });
}

std::size_t required_column(const Intake& intake, std::string_view wanted, const Names& names,
                            std::size_t width) {
  const std::optional<std::size_t> column = column_for(wanted, names);
  if (column && *column < width) return *column;
  const std::span<const std::string> shown(names.data(), std::min<std::size_t>(names.size(), 60));
  intake.fail(nullptr, text("there is no column {}; {}", quote(wanted),
                            names.empty() ? text("it has {} and no header", counted(width, "column"))
                                          : "it has " + joined(shown, quote)));
}

std::size_t values_of(Problem problem) { return format_of(problem).shapes[plain_shape].fewest_values; }

Problem problem_with(std::size_t values) {
  return values == 2 ? Problem::hull2d : values == 3 ? Problem::hull3d : Problem::envelope;
}

Columns given_columns(const Intake& intake, const Names& names, std::size_t width) {
  const ReadOptions& options = intake.options;
  const std::vector<std::string_view> wanted = split(options.columns, ',');
  if (options.problem ? wanted.size() != values_of(*options.problem)
                      : wanted.size() < 2 || wanted.size() > 4) {
    const std::string_view needed =
        options.problem ? format_of(*options.problem).shapes[plain_shape].columns : "2, 3 or 4";
    throw UsageError(text("{} names {}, but it takes {}", quote(options.columns),
                          counted(wanted.size(), "column"), needed));
  }
  Columns columns{options.problem.value_or(problem_with(wanted.size()))};
  Names chosen;
  for (const std::string_view each : wanted) {
    columns.coordinates.push_back(required_column(intake, each, names, width));
    if (columns.coordinates.back() < names.size()) chosen.push_back(names[columns.coordinates.back()]);
  }
  for (const Columns& match : named_columns(chosen, options.problem)) {
    if (match.coordinates.size() != wanted.size()) continue;
    columns.problem = match.problem;
    columns.geographic = match.geographic;
    if (match.geographic && match.coordinates[0] == 1 && options.coordinates != "planar") {
      std::swap(columns.coordinates[0], columns.coordinates[1]);
    }
    break;
  }
  return columns;
}

[[noreturn]] void ask_for_columns(const Intake& intake, Place at, std::string_view cause, const Names& names,
                                  const std::vector<Columns>& ways) {
  std::vector<ReadChoice> choices;
  for (const Columns& way : ways) {
    const std::string numbers = joined(
        way.coordinates, [](std::size_t column) { return text("{}", column + 1); }, ",");
    choices.push_back({"Columns " + column_titles(names, way.coordinates), "columns", numbers});
  }
  intake.ask(at, text("{}. Which hold the coordinates?", cause), std::move(choices));
}

struct ColumnKinds {
  Positions numbers, words;
};

// A column in which half the cells are numbers holds numbers, so that a slip in it is refused.
ColumnKinds column_kinds(const Names& names, std::span<const Record> rows, std::size_t width) {
  ColumnKinds kinds;
  for (std::size_t column = 0; column < width; ++column) {
    std::size_t numbers = 0, filled = 0;
    for (const Record& row : rows) {
      if (column >= row.cells.size() || is_missing(row.cells[column])) continue;
      ++filled;
      if (is_number(row.cells[column]) || is_run_of_numbers(row.cells[column])) ++numbers;
    }
    const bool counter = column < names.size() && (is_among(name_stem(names[column]), counter_names) ||
                                                   (column == 0 && name_stem(names[0]).empty()));
    if (2 * numbers < filled) {
      kinds.words.push_back(column);
    } else if (filled > 0 && !counter) {
      kinds.numbers.push_back(column);
    }
  }
  return kinds;
}

Columns unnamed_columns(const Intake& intake, const Names& names, Positions numbers, Place at) {
  std::optional<Problem> problem = intake.options.problem;
  if (!problem && is_among(intake.options.coordinates, "lonlat latlon")) problem = Problem::hull2d;
  // Colours and normals follow a scan's coordinates.
  if (is_among(intake.extension, "xyz pts") && numbers.size() >= 3 && problem != Problem::envelope) {
    numbers.resize(values_of(problem.value_or(Problem::hull3d)));
  }
  const std::size_t count = numbers.size();
  if (count < (problem ? values_of(*problem) : 2)) {
    const Shape& shape = format_of(problem.value_or(Problem::hull2d)).shapes[plain_shape];
    intake.fail(at, text("found {} of numbers, but each {} is \"{}\"", counted(count, "column"), shape.word,
                         shape.columns));
  }
  if (problem ? count == values_of(*problem) : count <= 4)
    return {problem.value_or(problem_with(count)), numbers};
  std::vector<Columns> ways;
  for (std::size_t first = 0; first < count; ++first) {
    for (std::size_t size = 2; size <= 4 && first + size <= count && ways.size() < most_choices; ++size) {
      if (problem ? size != values_of(*problem) : size == 4) continue;
      ways.push_back({.coordinates = Positions(numbers.data() + first, numbers.data() + first + size)});
    }
  }
  ask_for_columns(intake, at, text("{} columns hold numbers, and no header names the coordinates", count),
                  names, ways);
}

std::optional<std::size_t> label_column(const Names& names, const Positions& words, const Positions& taken) {
  const auto is_free = [&](std::size_t column) {
    return std::count(taken.begin(), taken.end(), column) == 0;
  };
  for (const std::string_view list : {"label", "name", "title gbifid"}) {
    const Positions found = columns_called(names, list, false);
    if (!found.empty() && is_free(found[0])) return found[0];
  }
  for (const std::size_t column : words) {
    const bool only = names.empty() || words.size() == 1;
    if (is_free(column) &&
        (only || (column < names.size() && has_word_among(names[column], "label name id city site station"))))
      return column;
  }
  return std::nullopt;
}

}  // namespace

bool is_telling(const Names& names, const ReadOptions& options) {
  const std::vector<std::string_view> wanted = split(options.columns, ',');
  const auto by_name = [](std::string_view each) { return !each.empty() && !parse_whole(trimmed(each)); };
  if (std::none_of(wanted.begin(), wanted.end(), by_name)) return !named_columns(names, std::nullopt).empty();
  return std::all_of(wanted.begin(), wanted.end(),
                     [&](std::string_view each) { return column_for(each, names).has_value(); });
}

bool are_all_coordinates(const Names& names) {
  const std::vector<Columns> ways = named_columns(names, std::nullopt);
  return !ways.empty() && ways[0].coordinates.size() == names.size();
}

std::string column_title(const Names& names, std::size_t column) {
  return column < names.size() && !names[column].empty() ? quote(names[column]) : text("{}", column + 1);
}

Columns choose_columns(const Intake& intake, const Names& names, std::span<const Record> rows) {
  const ReadOptions& options = intake.options;
  const std::size_t width = std::max(names.size(), rows.empty() ? 0 : rows[0].cells.size());
  const Place at = rows.empty() ? nullptr : rows[0].at;
  const ColumnKinds kinds = column_kinds(names, rows, width);
  std::vector<Columns> ways = named_columns(names, options.problem);
  const bool on_globe = is_among(options.coordinates, "lonlat latlon");
  if (on_globe && !ways.empty() && ways.back().geographic)
    std::erase_if(ways, [](const Columns& way) { return !way.geographic; });
  Columns columns{options.problem.value_or(Problem::hull2d)};
  if (!options.columns.empty()) {
    columns = given_columns(intake, names, width);
  } else if (ways.size() > 1) {
    ask_for_columns(intake, nullptr, "the header names several sets of coordinates", names, ways);
  } else if (!ways.empty()) {
    columns = ways[0];
  } else if (!rows.empty()) {
    columns = unnamed_columns(intake, names, kinds.numbers, at);
  }
  // The names outrank the option's order, which is applied to every item later.
  if (columns.geographic && options.coordinates == "latlon")
    std::swap(columns.coordinates[0], columns.coordinates[1]);
  if (options.label.empty()) {
    columns.label = label_column(names, kinds.words, columns.coordinates);
  } else if (options.label != "none") {
    columns.label = required_column(intake, options.label, names, width);
  }
  return columns;
}

}  // namespace hullscope::reading
