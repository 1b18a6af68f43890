#include "io/read/read.hpp"

#include <algorithm>
#include <array>

#include "io/globe.hpp"
#include "io/read/encoding.hpp"
#include "io/read/intake.hpp"
#include "io/read/words.hpp"

namespace hullscope {
namespace reading {
namespace {

constexpr std::array<ReadSetting, 9> settings{{
    {"format", &ReadOptions::format, "table json wkt tsplib xyz off obj ply stl",
     "The format; json covers GeoJSON and typed lists"},
    {"columns", &ReadOptions::columns, "",
     "The coordinates' columns, by name or by number from 1: x,y or 2,3"},
    {"label", &ReadOptions::label, "", "The column or GeoJSON property that names the items, or none"},
    {"coordinates", &ReadOptions::coordinates, "planar lonlat latlon",
     "Whether points lie in the plane or on the globe, and in which order"},
    {"delimiter", &ReadOptions::delimiter, "comma semicolon tab space pipe mixed",
     "What separates columns; mixed is commas and spaces"},
    {"decimal", &ReadOptions::decimal, "point comma", "The decimal mark"},
    {"encoding", &ReadOptions::encoding, "utf-8 utf-16le utf-16be windows-1252", "The text's encoding"},
    {"skip", &ReadOptions::skip, "", "The number of lines to leave out at the top"},
    {"missing", &ReadOptions::missing, "skip refuse", "What to do with rows that lack a coordinate"},
}};

void check_options(const ReadOptions& options) {
  for (const ReadSetting& setting : settings) {
    const std::string& value = options.*setting.value;
    if (value.empty() || setting.choices.empty()) continue;
    if (is_among(value, setting.choices) && value == lower_case(value)) continue;
    throw UsageError(
        text("the {} cannot be {}; it is one of: {}", setting.key, quote(value), setting.choices));
  }
  if (!options.skip.empty() && !parse_whole(options.skip)) {
    throw UsageError(text("the lines to skip cannot be {}; give a whole number", quote(options.skip)));
  }
}

void refuse_other_files(const Intake& intake, std::string_view bytes) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 5> signatures{{
      {"PK\x03\x04", "it is a spreadsheet or a ZIP archive; save it as CSV, or unpack it"},
      {"\xD0\xCF\x11\xE0", "it is an Office document; save it as CSV"},
      {"\x1F\x8B", "it is compressed with gzip; unpack it"},
      {"%PDF-", "it is a PDF document; copy the table out of it"},
      {"<?xml", "it is XML, which is not read; convert it to CSV or GeoJSON"},
  }};
  for (const auto& [signature, cause] : signatures) {
    if (bytes.starts_with(signature)) intake.fail(nullptr, cause);
  }
}

// "[{", "(1, 2)" and "A = (1, 2)", but not "x (m)", "[Data]" or "Survey (2024)".
bool begins_list(std::string_view start) {
  const std::size_t open = start.find_first_of("([{,;\t\r\n\"");
  if (open == std::string_view::npos || !holds("([{", start[open]) || is_digit(start[0])) return false;
  const std::string_view inside = trimmed(start.substr(open + 1, 200));
  if (inside.empty() || holds("([{", inside[0])) return true;
  // "[Point(1, 2)" and "[A = (1, 2)".
  if (start[open] == '[' && is_letter(inside[0]) && inside.find('(') < inside.find(']')) return true;
  if (open == 0 && (start[0] == '{' || holds("\"'])/", inside[0]))) return true;
  const std::size_t end = inside.find_first_of(",;| )]}");
  if (end == std::string_view::npos || !holds(",;| ", inside[end])) return false;
  const std::string_view next = trimmed(inside.substr(end + 1));
  return is_number(inside.substr(0, end)) && (open == 0 || (!next.empty() && !is_letter(next[0])));
}

bool begins_wkt(std::string_view start) {
  const std::string_view kind =
      start.substr(0, std::find_if_not(start.begin(), start.end(), is_letter) - start.begin());
  std::string_view rest = start.substr(kind.size());
  if (is_among(kind, "srid")) return rest.starts_with('=');
  const std::string_view next = take_word(rest);
  return is_among(
             kind,
             "point linestring polygon multipoint multilinestring multipolygon geometrycollection triangle "
             "tin polyhedralsurface circularstring compoundcurve curvepolygon multicurve multisurface") &&
         (next.starts_with('(') || is_among(next.substr(0, next.find('(')), "z m zm empty"));
}

std::string_view format_of_text(std::string_view body, std::string_view extension) {
  std::string_view rest = body;
  std::string_view first = take_statement(rest);
  while (first.starts_with("//")) first = take_statement(rest);
  if (first.empty()) return "table";
  const std::string_view start = body.substr(first.data() - body.data());
  const std::string_view head = start.substr(0, 1 << 16);
  const auto has = [&](std::string_view words) { return head.find(words) != std::string_view::npos; };
  const std::string_view word = take_word(first);
  const std::size_t off = word.find("OFF");
  if (is_among(word, "ply") && first.empty()) return "ply";
  if (is_among(word, "solid") && (has("facet") || has("FACET") || has("endsolid"))) return "stl";
  if (off != std::string_view::npos && word.find_first_not_of("STCN4n") == off &&
      word.find_first_not_of("0123456789", off + 3) == std::string_view::npos &&
      (first.empty() || !is_letter(first[0]) || first == "BINARY")) {
    return "off";
  }
  if (has("NODE_COORD_SECTION") || has("EDGE_WEIGHT_TYPE")) return "tsplib";
  if (begins_wkt(start)) return "wkt";
  if (is_among(extension, "off obj ply stl wkt")) return extension;
  if (word == "mtllib" || (is_among(word, "v o g") && (has("\nv ") || has("\rv ")))) return "obj";
  if (begins_list(start) || is_among(extension, "json geojson jsonl ndjson")) return "json";
  return "table";
}

// Text that was copied from a chat or a README keeps its fence.
std::string_view without_code_fence(std::string_view body) {
  std::string_view inside = trimmed(body);
  if (!inside.starts_with("```")) return body;
  take_line(inside);
  if (inside.ends_with("```")) inside.remove_suffix(3);
  return inside;
}

// A title or a count may stand above a typed list, as above a table.
std::string_view without_list_titles(Intake& intake, std::string_view body) {
  Tally titles;
  std::string_view rest = body;
  for (std::string_view line; titles.count < 5 && !(line = take_statement(rest)).empty();
       titles.add(line.data())) {
    if (holds("([", line[0]) && begins_list(line)) {
      intake.note(titles, "Skipped", "title line");
      return body.substr(line.data() - body.data());
    }
    if (!parse_whole(line) &&
        (is_digit(line.back()) || !is_letter(line[0]) || line.find_first_of("([{") != std::string_view::npos))
      break;
  }
  return body;
}

void read_text(Intake& intake) {
  std::string_view body = intake.source;
  for (auto lines = parse_whole(intake.options.skip).value_or(0); lines > 0 && !body.empty(); --lines)
    take_line(body);
  body = without_code_fence(body);
  if (intake.options.format.empty()) body = without_list_titles(intake, body);
  const std::string_view format =
      intake.options.format.empty() ? format_of_text(body, intake.extension) : intake.options.format;
  if (format == "xyz") intake.extension = "xyz";
  const bool has_columns = is_among(format, "table xyz json");
  if (!has_columns && !intake.options.columns.empty())
    throw UsageError(text("the format {} has no columns to choose", format));
  const auto read = format == "json"     ? read_list
                    : format == "wkt"    ? read_wkt
                    : format == "tsplib" ? read_tsplib
                    : format == "off"    ? read_off
                    : format == "obj"    ? read_obj
                    : format == "ply"    ? read_ply
                    : format == "stl"    ? read_text_stl
                                         : read_table;
  read(intake, body);
}

void read_bytes(Intake& intake, std::string_view bytes, std::string& storage) {
  const std::string& format = intake.options.format;
  intake.source = bytes;
  const bool is_text = !intake.options.encoding.empty() || looks_like_text(bytes);
  const bool named_stl = format.empty() ? intake.extension == "stl" : format == "stl";
  if ((format.empty() || format == "ply") && (bytes.starts_with("ply\n") || bytes.starts_with("ply\r")))
    return read_ply(intake, bytes);
  // A binary STL may begin with "solid" too, but its count holds a zero byte, which text does not.
  if ((format.empty() || named_stl) && has_binary_stl_size(bytes) && holds(bytes.substr(0, 400), '\0'))
    return read_binary_stl(intake, bytes);
  refuse_other_files(intake, bytes);
  if (named_stl && !is_text) return read_binary_stl(intake, bytes);
  if (!is_text)
    intake.fail(nullptr, "it is binary data in no known format; of binary files, PLY and STL are read");
  decode(intake, bytes, storage);
  read_text(intake);
}

}  // namespace
}  // namespace reading

std::span<const ReadSetting> read_settings() { return reading::settings; }

void require_readable_size(std::uint64_t bytes, const ReadLimits& limits) {
  if (bytes > limits.bytes) throw InputError(text("it is past the limit of {} bytes", grouped(limits.bytes)));
}

LoadedInput read_input(std::string_view bytes, std::string_view file_name, const ReadOptions& options) {
  reading::check_options(options);
  require_readable_size(bytes.size(), options.limits);
  reading::Intake intake(options);
  if (const std::size_t dot = file_name.rfind('.'); dot != std::string_view::npos) {
    intake.extension = reading::lower_case(file_name.substr(dot + 1));
  }
  std::string storage;
  reading::read_bytes(intake, bytes, storage);
  const Input& input = intake.loaded.input;
  if (!Chart(input).fault().empty()) {
    intake.ask(nullptr,
               "the points fit in no hemisphere, so they have no hull on the sphere. Read them as points in "
               "the plane?",
               {{"As points in the plane", "coordinates", "planar"}});
  }
  if (input.size() == 0) intake.note(text("It holds no {}s.", format_of(input.problem()).noun));
  return std::move(intake.loaded);
}

}  // namespace hullscope
