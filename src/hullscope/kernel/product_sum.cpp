#include "hullscope/kernel/product_sum.hpp"

#include <cmath>

namespace hullscope {

void ProductSum::carry() {
  Digit carried = 0;
  for (std::size_t i = 0; i + 1 < digits_.size(); ++i) {
    carried += digits_[i];
    digits_[i] = carried & 255;
    carried >>= 8;
  }
  digits_.back() += carried;
}

BigDyadic ProductSum::total() const {
  ProductSum settled = *this;
  settled.carry();
  BigDyadic sum(0);
  // Six digits fit a double. Their weight may not, but its cube root does.
  for (std::size_t first = 0; first < digits_.size(); first += 6) {
    std::int64_t group = 0;
    for (std::size_t i = 6; i-- > 0;)
      group = group * 256 + static_cast<std::int64_t>(settled.digits_[first + i]);
    if (group == 0) continue;
    const BigDyadic root(std::ldexp(1.0, (8 * static_cast<int>(first) - 2 * 1074) / 3));
    sum = sum + BigDyadic(static_cast<double>(group)) * root * root * root;
  }
  return sum;
}

}  // namespace hullscope
