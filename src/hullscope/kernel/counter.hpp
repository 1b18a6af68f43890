#pragma once

#include <cstdint>

#include "hullscope/kernel/errors.hpp"

namespace hullscope {

/// Counts geometric predicates and coordinate comparisons, and stops a run that exceeds its budget.
class TestCounter {
 public:
  static constexpr std::uint64_t unlimited = UINT64_MAX;

  explicit TestCounter(std::uint64_t budget = unlimited) : budget_(budget) {}

  /// Throws BudgetExceeded on the first test past the budget.
  void count() {
    if (++tests_ > budget_) throw BudgetExceeded(budget_);
  }
  std::uint64_t tests() const { return tests_; }

 private:
  std::uint64_t tests_ = 0;
  std::uint64_t budget_;
};

}  // namespace hullscope
