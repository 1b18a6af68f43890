#pragma once

#include <deque>
#include <utility>

#include "io/link.hpp"

namespace hullscope {

/// Scenes to go back and forward to. The oldest are dropped past 200 scenes or 256 MB of coordinates.
class History {
 public:
  bool can_undo() const { return !past_.empty(); }
  bool can_redo() const { return !future_.empty(); }

  void remember(Scene scene) {
    future_.clear();
    past_.push_back(std::move(scene));
    std::size_t bytes = 0;
    for (const Scene& kept : past_) bytes += kept.input.values().size_bytes();
    for (; past_.size() > 1 && (past_.size() > most_scenes || bytes > most_bytes); past_.pop_front()) {
      bytes -= past_.front().input.values().size_bytes();
    }
  }
  /// What undo and redo lead to.
  const Scene& last() const { return past_.back(); }
  const Scene& next() const { return future_.back(); }
  void undo(Scene present) {
    past_.pop_back();
    future_.push_back(std::move(present));
  }
  void redo(Scene present) {
    future_.pop_back();
    past_.push_back(std::move(present));
  }

 private:
  static constexpr std::size_t most_scenes = 200;
  static constexpr std::size_t most_bytes = 256 << 20;

  std::deque<Scene> past_, future_;
};

}  // namespace hullscope
