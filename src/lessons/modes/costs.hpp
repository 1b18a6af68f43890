#pragma once

#include <string_view>
#include <vector>

#include "lessons/modes/rivals.hpp"

namespace hullscope {

struct Cost {
  Index n, h;
  std::uint64_t tests;

  double per_item() const { return static_cast<double>(tests) / n; }
};

/// A textbook curve, per item.
struct CostModel {
  std::string_view name;
  double (*per_item)(double n, double h);
};

/// One algorithm's measured costs. They end early if it grows too slow.
struct CostSeries {
  std::string title;
  std::vector<Cost> costs;
  /// Its bound, if there is a model of it, and the factor that fits best on a logarithmic scale.
  const CostModel* model = nullptr;
  double factor = 0;
};

/// Runs each rival on seeded inputs: of `size` items and growing h, or of h = `size` and growing n.
std::vector<CostSeries> measure_costs(const std::vector<Rival>& rivals, bool vary_h, Index size,
                                      const TestCounter::Pulse& pulse);

std::string costs_csv(const std::vector<CostSeries>& all);

}  // namespace hullscope
