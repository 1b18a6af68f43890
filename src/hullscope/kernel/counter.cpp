#include "hullscope/kernel/counter.hpp"

#include <algorithm>

namespace hullscope {

void TestCounter::pass_checkpoint() {
  if (tests_ > budget_) throw BudgetExceeded(budget_);
  checkpoint_ = std::min(budget_, tests_ + 256);
  pulse_(tests_);
}

}  // namespace hullscope
