#pragma once

#include <emscripten/val.h>

#include <string>

#include "app/archive.hpp"

namespace hullscope {

inline emscripten::val view_of(std::string& bytes) {
  return emscripten::val(
      emscripten::typed_memory_view(bytes.size(), reinterpret_cast<unsigned char*>(bytes.data())));
}

/// Room in `kept`, which JavaScript must fill at once. Passed as an argument, bytes are copied one by one.
inline emscripten::val room_in(std::string& kept, std::size_t size) {
  kept.resize(size);
  return view_of(kept);
}

/// The archive's next chunk as a view of `kept`, which JavaScript must copy at once, or null at its end.
inline emscripten::val next_chunk(Archive& archive, std::string& kept) {
  if (archive.finished()) return emscripten::val::null();
  kept = archive.write_chunk();
  return view_of(kept);
}

}  // namespace hullscope
