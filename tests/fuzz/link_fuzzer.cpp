// Any text gives a scene or a readable refusal, and a scene comes back from its link and its file.
#include "io/errors.hpp"
#include "io/link.hpp"
#include "require.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace hullscope;
  const std::string_view words(reinterpret_cast<const char*>(data), size);
  // Generating a large input is slow, and tests no more of the parser.
  for (std::size_t at = 0; (at = words.find("n=", at)) != std::string_view::npos; at += 2) {
    const std::string_view count =
        words.substr(at + 2, words.find_first_not_of("0123456789", at + 2) - at - 2);
    if (count.size() > 3 && count.size() < 9) return 0;
  }
  Scene scene;
  try {
    scene = is_scene_file(words) ? read_scene_file(words) : read_link(words);
  } catch (const InputError& error) {
    fuzzing::require_readable(error.what());
    return 0;
  }
  fuzzing::require(read_link(write_link(scene)) == scene, "a link reads back");
  fuzzing::require(read_scene_file(scene_file(scene)) == scene, "a scene file reads back");
  return 0;
}
