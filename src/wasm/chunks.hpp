#pragma once

#include <emscripten/val.h>

#include <string>

#include "app/archive.hpp"

namespace hullscope {

/// The archive's next chunk as a view of `kept`, which JavaScript must copy at once, or null at its end.
inline emscripten::val next_chunk(Archive& archive, std::string& kept) {
  if (archive.finished()) return emscripten::val::null();
  kept = archive.write_chunk();
  return emscripten::val(
      emscripten::typed_memory_view(kept.size(), reinterpret_cast<const unsigned char*>(kept.data())));
}

}  // namespace hullscope
