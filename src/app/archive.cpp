#include "app/archive.hpp"

#include <utility>

namespace hullscope {

void Archive::bytes(void* data, std::size_t count) {
  if (count == 0) return;
  if (reading_) {
    unread_.remove_prefix(unread_.copy(static_cast<char*>(data), count));
  } else {
    written_.append(static_cast<const char*>(data), count);
  }
}

void Archive::advance() {
  if (work_.front()(*this)) work_.pop_front();
}

std::string Archive::write_chunk() {
  while (!finished() && written_.size() < batch_bytes) advance();
  return std::exchange(written_, {});
}

void Archive::read_chunk(std::string_view chunk) {
  for (unread_ = chunk; !finished() && !unread_.empty();) advance();
}

}  // namespace hullscope
