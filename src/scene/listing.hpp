#pragma once

#include <string_view>
#include <vector>

#include "io/text.hpp"

namespace hullscope {

struct Listing;

/// One line of pseudocode, numbered from 0.
struct Line {
  const Listing* listing = nullptr;
  int number = 0;

  friend bool operator==(const Line&, const Line&) = default;
};

/// One procedure's pseudocode. Define each as a constexpr object, since steps keep its address.
struct Listing {
  std::string_view title;
  /// Lines separated by newlines and indented by two spaces a level. Long ones are wrapped when drawn.
  std::string_view source;

  constexpr Line operator[](int number) const { return {this, number}; }
  std::vector<std::string_view> lines() const { return split(source, '\n'); }
};

}  // namespace hullscope
