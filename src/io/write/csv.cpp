#include <array>

#include "io/write/writers.hpp"

namespace hullscope::writing {
namespace {

// An apostrophe keeps a spreadsheet from running a label as a formula.
std::string csv_text(std::string_view label) {
  const std::size_t first = label.find_first_not_of(' ');
  const bool formula = first != std::string_view::npos && label.find_first_of("=+-@") == first;
  std::string cell = formula ? "\"'" : "\"";
  for (const char letter : label) cell.append(letter == '"' ? 2 : 1, letter);
  return cell + '"';
}

}  // namespace

std::string write_csv(const Input& input, const Result& result) {
  const bool labelled = !input.labels().empty();
  const Problem problem = input.problem();
  const std::string_view columns = input.geographic()           ? "longitude,latitude"
                                   : problem == Problem::hull2d ? "x,y"
                                   : problem == Problem::hull3d ? "x,y,z"
                                                                : "from,to";
  std::string table = text("index,{}{}\n", columns, labelled ? ",label" : "");
  const auto add_row = [&](Index item, std::span<const double> values) {
    table +=
        text("{},{}{}\n", item, numbers_text(values, ","), labelled ? "," + csv_text(input.label(item)) : "");
  };
  if (const auto* envelope = std::get_if<Envelope>(&result)) {
    for (const Piece& piece : envelope->pieces) add_row(piece.index, std::array{piece.from, piece.to});
    for (const Index spike : envelope->spikes)
      add_row(spike, std::array{input[spike].values[0], input[spike].values[0]});
  } else if (const auto* hull = std::get_if<ObjectHull>(&result)) {
    for (const Arc& arc : hull->arcs) add_row(arc.index, std::array{arc.from, arc.to});
  } else {
    for (const Index vertex : result_items(result)) add_row(vertex, input[vertex].values);
  }
  return table;
}

}  // namespace hullscope::writing
