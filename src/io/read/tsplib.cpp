#include <array>
#include <cmath>

#include "io/read/intake.hpp"
#include "io/read/words.hpp"

namespace hullscope::reading {
namespace {

// TSPLIB's GEO writes 16° 47′ as 16.47.
double from_degrees_and_minutes(double written) {
  const double degrees = std::trunc(written);
  return degrees + (written - degrees) * 100 / 60;
}

void read_nodes(Intake& intake, std::string_view rest, bool in_minutes) {
  const bool converts = in_minutes && intake.options.coordinates == "latlon";
  if (in_minutes && !converts)
    intake.note(
        "Read GEO coordinates as planar numbers. The coordinates setting latlon reads them as degrees and "
        "minutes.");
  std::size_t dimension = 0;
  for (std::string_view line; !(line = take_statement(rest)).empty() && !is_letter(line[0]);) {
    const Place at = line.data();
    intake.whole_number(take_word(line));
    std::array<double, 3> point{};
    std::size_t count = 0;
    while (!line.empty() && count < point.size()) {
      const double value = intake.number(take_word(line));
      point[count++] = converts ? from_degrees_and_minutes(value) : value;
    }
    if (count < 2 || !line.empty() || (dimension != 0 && count != dimension)) {
      intake.fail(at, text("a node is its number and {} coordinates", dimension == 0   ? "2 or 3"
                                                                      : dimension == 2 ? "2"
                                                                                       : "3"));
    }
    if (dimension == 0) intake.begin_points(dimension = count);
    intake.add_point(std::span(point).first(count), at);
  }
  if (dimension == 0) intake.fail(rest.data(), "the section holds no nodes");
}

}  // namespace

void read_tsplib(Intake& intake, std::string_view body) {
  std::string_view count;
  bool in_minutes = false;
  for (std::string_view line; !(line = take_statement(body)).empty();) {
    const std::size_t end = std::min(line.find_first_of(": \t"), line.size());
    const std::string_view key = line.substr(0, end);
    const std::string_view value = line.substr(std::min(line.find_first_not_of(": \t", end), line.size()));
    if (key == "DIMENSION") intake.expect_items(intake.whole_number(count = value), line.data());
    if (key == "EDGE_WEIGHT_TYPE") in_minutes = value == "GEO";
    if (key != "NODE_COORD_SECTION" && key != "DISPLAY_DATA_SECTION") continue;
    read_nodes(intake, body, in_minutes);
    const Index found = intake.loaded.input.size();
    if (!count.empty() && parse_whole(count) != found) {
      intake.fail(count.data(),
                  text("DIMENSION says {}, but the section holds {}", count, counted(found, "node")));
    }
    return;
  }
  intake.fail(nullptr, "it has no NODE_COORD_SECTION or DISPLAY_DATA_SECTION, so it holds no coordinates");
}

}  // namespace hullscope::reading
