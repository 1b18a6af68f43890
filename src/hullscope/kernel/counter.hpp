#pragma once

#include <cstdint>
#include <functional>
#include <utility>

#include "hullscope/kernel/errors.hpp"

namespace hullscope {

/// Counts geometric predicates and coordinate comparisons, and stops a run that exceeds its budget.
class TestCounter {
 public:
  static constexpr std::uint64_t unlimited = UINT64_MAX;

  /// Is told the count every few hundred tests. It may throw, to cancel the run.
  using Pulse = std::function<void(std::uint64_t tests)>;

  explicit TestCounter(std::uint64_t budget = unlimited, Pulse pulse = {})
      : budget_(budget), checkpoint_(pulse ? 0 : budget), pulse_(std::move(pulse)) {}

  /// Throws BudgetExceeded on the first test past the budget.
  void count(std::uint64_t tests = 1) {
    if ((tests_ += tests) > checkpoint_) pass_checkpoint();
  }
  std::uint64_t tests() const { return tests_; }

  /// If set, it answers every `Plane::cross` of the run in place of the exact predicate. It exists to show
  /// what rounding does, and results are then no longer exact.
  std::function<int(Point2 a, Point2 b, Point2 c, Point2 d)> inexact_cross;

 private:
  void pass_checkpoint();

  std::uint64_t tests_ = 0;
  std::uint64_t budget_;
  std::uint64_t checkpoint_;
  Pulse pulse_;
};

}  // namespace hullscope
