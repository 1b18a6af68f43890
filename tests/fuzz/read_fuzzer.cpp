// Any bytes give an input or a readable refusal, questions come to an end, and what is read can be written.
#include <algorithm>
#include <array>

#include "io/globe.hpp"
#include "io/read/read.hpp"
#include "io/rows.hpp"
#include "io/text.hpp"
#include "io/write/write.hpp"
#include "require.hpp"

namespace hullscope::fuzzing {
namespace {

// Each trailing pair of bytes that begins with 0xFD sets one option, so that a seed is an ordinary file.
ReadOptions take_options(std::string_view& bytes, std::string_view& name) {
  constexpr std::array<std::string_view, 8> names{".xyz", ".json", ".stl", ".ply",
                                                  ".off", ".obj",  ".wkt", ".csv"};
  ReadOptions options;
  for (; bytes.size() >= 2 && bytes[bytes.size() - 2] == '\xFD'; bytes.remove_suffix(2)) {
    const auto code = static_cast<unsigned char>(bytes.back());
    const std::size_t kind = code % 16, way = code / 16;
    if (kind < read_settings().size()) {
      const ReadSetting& setting = read_settings()[kind];
      const auto values =
          split(setting.choices.empty() ? "1 3 none x 1,2 y,x lat,lon 3,1,2" : setting.choices, ' ');
      options.*setting.value = values[way % values.size()];
    } else if (kind % 2 == 0) {
      options.problem = static_cast<Problem>(way % 4);
    } else {
      name = names[way % names.size()];
    }
  }
  return options;
}

void check_loaded(const LoadedInput& loaded) {
  for (const std::string& note : loaded.notes) require_readable(note);
  const Input& input = loaded.input;
  const std::string rows = write_rows(input);
  require(write_rows(read_input(rows, "", {.problem = input.problem()}).input) == rows, "rows read back");
  if (input.problem() != Problem::hull2d) return;
  Hull2 hull = convex_hull(Chart(input).staged(input).points2());
  if (input.geographic()) hull = globe_hull(input, hull.vertices);
  for (const ResultFormat& format : result_formats(Problem::hull2d)) {
    const std::string file = write_result(format.name, input, hull);
    if (format.name != "json") read_input(file, text("hull.{}", format.name), {.coordinates = "planar"});
  }
}

void read_and_answer(std::string_view bytes, std::string_view name, ReadOptions options) {
  for (std::vector<std::string> asked;;) {
    LoadedInput loaded;
    try {
      loaded = read_input(bytes, name, options);
    } catch (const ReadQuestion& question) {
      require_readable(question.what());
      require(!question.choices.empty(), "a question has choices");
      require(std::count(asked.begin(), asked.end(), question.what()) == 0, "no question comes twice");
      asked.emplace_back(question.what());
      options = question.choices[bytes.size() % question.choices.size()].options;
      continue;
    } catch (const InputError& error) {
      return require_readable(error.what());
    } catch (const UsageError& error) {
      return require_readable(error.what());
    }
    return check_loaded(loaded);
  }
}

}  // namespace
}  // namespace hullscope::fuzzing

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  std::string_view bytes(reinterpret_cast<const char*>(data), size), name;
  const hullscope::ReadOptions options = hullscope::fuzzing::take_options(bytes, name);
  hullscope::fuzzing::read_and_answer(bytes, name, options);
  return 0;
}
