#include "hullscope/kernel/errors.hpp"

#include <cmath>

namespace hullscope {

InvalidItem::InvalidItem(Index index, const std::string& cause)
    : std::invalid_argument("item " + std::to_string(index) + ": " + cause), index_(index) {}

BudgetExceeded::BudgetExceeded(std::uint64_t budget)
    : std::runtime_error("the run needs more than its budget of " + std::to_string(budget) + " tests") {}

void require_finite(Index item, std::initializer_list<double> values) {
  for (const double value : values) {
    if (std::isnan(value)) throw InvalidItem(item, "a coordinate is NaN");
    if (std::isinf(value)) throw InvalidItem(item, "a coordinate is infinite");
  }
}

Index checked_size(std::size_t count) {
  if (count >= no_index) throw std::length_error("the input has more than 4294967294 items");
  return static_cast<Index>(count);
}

}  // namespace hullscope
