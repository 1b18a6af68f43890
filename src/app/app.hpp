#pragma once

#include <optional>
#include <string>

#include "app/gestures.hpp"

namespace hullscope {

/// What commands act on.
struct App {
  Session session;
  Gestures gestures{session};
  /// The handle of the selected item that the keyboard moves, or none for the whole item.
  std::optional<std::size_t> handle;
  /// For screen readers: what the last command did, where the step's sentence does not say.
  std::string announcement;
  /// Whether there is room for the pseudocode beside or under the stage. The layout sets it.
  bool roomy = true;

  bool shows_code() const { return session.presentation.code.value_or(roomy && !session.presentation.embed); }
};

}  // namespace hullscope
