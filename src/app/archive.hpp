#pragma once

#include <algorithm>
#include <deque>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace hullscope {

/// Copies an object between two instances of one program, the page and its worker, in chunks that are each
/// quick to write and to read. One `transfer(Archive&, T&)` function describes a type for both directions.
/// The object must stay where it is until the archive is finished. This is no format for storage.
class Archive {
 public:
  template <class T>
  Archive(T& object, bool reading) : reading_(reading) {
    work_.emplace_back([&object](Archive& archive) { return archive(object), true; });
  }

  bool reading() const { return reading_; }
  bool finished() const { return work_.empty(); }

  std::string write_chunk();
  void read_chunk(std::string_view chunk);

  template <class... Parts>
  void operator()(Parts&... parts) {
    (part(parts), ...);
  }

 private:
  static constexpr std::size_t batch_bytes = 1 << 18;
  static constexpr std::size_t batch_objects = 256;

  void bytes(void* data, std::size_t count);
  void advance();

  template <class T>
  void part(T& value) {
    if constexpr (std::is_trivially_copyable_v<T>) {
      bytes(&value, sizeof value);
    } else {
      transfer(*this, value);
    }
  }
  template <class T>
  void part(std::optional<T>& value) {
    bool present = value.has_value();
    part(present);
    if (present) part(reading_ ? value.emplace() : *value);
  }
  void part(std::string& words) { sequence(words); }
  template <class T>
  void part(std::vector<T>& items) {
    sequence(items);
  }

  // A long sequence is put off, and then goes in batches. Its room is reserved, so its elements never move.
  template <class Sequence>
  void sequence(Sequence& items) {
    using T = typename Sequence::value_type;
    constexpr bool plain = std::is_trivially_copyable_v<T>;
    std::size_t size = items.size();
    part(size);
    if (reading_) {
      items.clear();
      items.reserve(size);
    }
    auto batch = [&items, size, done = std::size_t{0}](Archive& archive) mutable {
      const std::size_t count = std::min(size - done, plain ? batch_bytes / sizeof(T) : batch_objects);
      if (archive.reading_) items.resize(done + count);
      if constexpr (plain) {
        archive.bytes(items.data() + done, count * sizeof(T));
      } else {
        for (std::size_t i = done; i < done + count; ++i) archive.part(items[i]);
      }
      return (done += count) == size;
    };
    if (size <= (plain ? 4096 / sizeof(T) : 16)) {
      batch(*this);
    } else {
      work_.emplace_back(batch);
    }
  }

  bool reading_;
  std::string written_;
  std::string_view unread_;
  /// Each does some of its work, and tells whether that was the last.
  std::deque<std::function<bool(Archive&)>> work_;
};

}  // namespace hullscope
