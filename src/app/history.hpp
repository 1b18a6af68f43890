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
  Scene undo(Scene present) { return trade(std::move(present), past_, future_); }
  Scene redo(Scene present) { return trade(std::move(present), future_, past_); }

 private:
  static constexpr std::size_t most_scenes = 200;
  static constexpr std::size_t most_bytes = 256 << 20;

  static Scene trade(Scene present, std::deque<Scene>& from, std::deque<Scene>& to) {
    to.push_back(std::move(present));
    Scene next = std::move(from.back());
    from.pop_back();
    return next;
  }

  std::deque<Scene> past_, future_;
};

}  // namespace hullscope
