#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <stdexcept>
#include <string>

#include "hullscope/kernel/shapes.hpp"

namespace hullscope {

/// An input item that no algorithm accepts. `what()` names the item and the cause.
class InvalidItem : public std::invalid_argument {
 public:
  InvalidItem(Index index, const std::string& cause);
  Index index() const { return index_; }

 private:
  Index index_;
};

/// A run needed more tests than its TestCounter allows.
class BudgetExceeded : public std::runtime_error {
 public:
  explicit BudgetExceeded(std::uint64_t budget);
};

/// Throws InvalidItem if one of the item's values is NaN or infinite.
void require_finite(Index item, std::initializer_list<double> values);

/// The count as an Index. Throws std::length_error if it does not fit.
Index checked_size(std::size_t count);

}  // namespace hullscope
