// OFF, OBJ and STL. The hull needs only their vertices; the rest is checked enough to catch a damaged file.
#include <array>
#include <cstring>
#include <utility>

#include "io/read/intake.hpp"
#include "io/read/words.hpp"

namespace hullscope::reading {
namespace {

constexpr std::size_t stl_header_bytes = 84, stl_triangle_bytes = 50;

// Leaves what follows the coordinates in `line`.
void take_vertex(Intake& intake, std::string_view& line, std::size_t dimension = 3) {
  const Place at = line.data();
  std::array<double, 3> point{};
  for (std::size_t axis = 0; axis < dimension; ++axis) point[axis] = intake.number(take_word(line));
  intake.add_point(std::span(point).first(dimension), at);
}

std::uint32_t little_endian_word(Place at) {
  std::uint32_t word = 0;
  for (int byte = 3; byte >= 0; --byte) word = word << 8 | static_cast<unsigned char>(at[byte]);
  return word;
}

std::uint64_t stl_triangles(std::string_view bytes) {
  return little_endian_word(&bytes[stl_header_bytes - 4]);
}

}  // namespace

void read_off(Intake& intake, std::string_view body) {
  std::string_view line = take_statement(body);
  const auto next_word = [&] {
    if (trimmed(line).empty()) line = take_statement(body);
    return take_word(line);
  };
  // The keyword is optional, and some exporters run the first count on to it.
  std::string_view prefix;
  if (const std::size_t keyword = line.find("OFF"); keyword != std::string_view::npos) {
    prefix = line.substr(0, keyword);
    line.remove_prefix(keyword + 3);
  }
  if (holds(prefix, '4') || trimmed(line) == "BINARY")
    intake.fail(line.data(), "binary and homogeneous OFF are not read");
  const std::uint64_t dimension = holds(prefix, 'n') ? intake.whole_number(next_word()) : 3;
  if (dimension != 2 && dimension != 3)
    intake.fail(line.data(), text("the dimension is {}, not 2 or 3", dimension));
  const std::uint64_t vertices = intake.whole_number(next_word());
  const std::uint64_t faces = intake.whole_number(next_word());
  const Place header = line.data();
  intake.expect_items(vertices, header);
  intake.begin_points(dimension);
  std::uint64_t lines = 0;
  for (; !(line = take_statement(body)).empty(); ++lines) {
    if (lines < vertices) {
      take_vertex(intake, line, dimension);
    } else if (!parse_whole(take_word(line))) {
      intake.fail(line.data(), text("a face was due after {}", counted(vertices, "vertex", "vertices")));
    }
  }
  if (lines < vertices || lines - vertices != faces) {
    intake.fail(header,
                text("the header says {} and {}, but {} follow", counted(vertices, "vertex", "vertices"),
                     counted(faces, "face"), counted(lines, "line")));
  }
}

void read_obj(Intake& intake, std::string_view body) {
  intake.begin_points(3);
  Tally unknown;
  bool continued = false;
  for (std::string_view line; !(line = take_statement(body)).empty();) {
    if (std::exchange(continued, line.ends_with('\\'))) continue;
    const std::string_view keyword = take_word(line);
    if (keyword == "v") {
      take_vertex(intake, line);
    } else if (!is_among(
                   keyword,
                   "f vn vt vp l p o g s mg usemtl mtllib cstype deg curv curv2 surf parm trim hole end")) {
      unknown.add(keyword.data());
    }
  }
  if (unknown.count > 0 && intake.loaded.input.size() == 0)
    intake.fail(unknown.first, "this is no statement of OBJ");
  intake.note(unknown, "Skipped", "unknown statement");
}

void read_text_stl(Intake& intake, std::string_view body) {
  intake.begin_points(3);
  bool ended = false;
  for (std::string_view line; !(line = take_statement(body)).empty();) {
    for (std::string_view keyword; !(keyword = take_word(line)).empty();) {
      ended = is_among(keyword, "endsolid end");
      if (is_among(keyword, "vertex")) {
        take_vertex(intake, line);
      } else if (ended || is_among(keyword, "solid color")) {
        break;
      } else if (is_among(keyword, "normal")) {
        for (int axis = 0; axis < 3; ++axis) take_word(line);
      } else if (!is_among(keyword, "facet outer loop endloop endfacet")) {
        intake.fail(keyword.data(), quote(keyword) + " is no keyword of STL");
      }
    }
  }
  if (!ended) intake.fail(body.data(), "endsolid is missing; the file may be cut short");
}

bool has_binary_stl_size(std::string_view bytes) {
  return bytes.size() >= stl_header_bytes &&
         bytes.size() - stl_header_bytes == stl_triangles(bytes) * stl_triangle_bytes;
}

void read_binary_stl(Intake& intake, std::string_view body) {
  intake.binary = true;
  if (body.size() < stl_header_bytes) intake.fail(nullptr, "it is shorter than the header of a binary STL");
  const Place count = &body[stl_header_bytes - 4];
  if (!has_binary_stl_size(body)) {
    intake.fail(count, text("the header says {}, which take {} bytes, but the file has {}",
                            counted(stl_triangles(body), "triangle"),
                            grouped(stl_header_bytes + stl_triangles(body) * stl_triangle_bytes),
                            grouped(body.size())));
  }
  intake.expect_items(3 * stl_triangles(body), count);
  intake.begin_points(3);
  for (std::size_t triangle = stl_header_bytes; triangle < body.size(); triangle += stl_triangle_bytes) {
    // The normal comes first.
    for (std::size_t corner = 1; corner <= 3; ++corner) {
      const Place at = &body[triangle + 12 * corner];
      std::array<double, 3> point{};
      for (std::size_t axis = 0; axis < 3; ++axis) {
        const std::uint32_t bits = little_endian_word(at + 4 * axis);
        float value = 0;
        std::memcpy(&value, &bits, sizeof value);
        point[axis] = value;
      }
      intake.add_point(point, at);
    }
  }
}

}  // namespace hullscope::reading
