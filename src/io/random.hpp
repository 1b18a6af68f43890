#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "hullscope/kernel/shapes.hpp"

// Links reproduce generated inputs bit for bit, so everything here uses only integer arithmetic and
// the correctly rounded + − × ÷ √, and must never change. Draw each number in a statement of its own or
// inside braces: the order in which function arguments and operands are evaluated differs between compilers.
namespace hullscope {

/// The SplitMix64 sequence.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  std::uint64_t next();
  /// In [0, bound), for a positive bound.
  std::uint32_t below(std::uint32_t bound) { return static_cast<std::uint32_t>(next() % bound); }
  /// In [low, high].
  double between(double low, double high);
  /// Uniform in the open unit disk, without its centre.
  Point2 in_disk();
  /// Standard normal.
  double gaussian();

  template <class T>
  void shuffle(std::vector<T>& items) {
    for (auto count = static_cast<std::uint32_t>(items.size()); count > 1; --count) {
      std::swap(items[count - 1], items[below(count)]);
    }
  }

 private:
  std::uint64_t state_;
};

/// (cos, sin) of a fraction of a full turn, to about 1e-15.
Point2 on_unit_circle(double turns);

}  // namespace hullscope
