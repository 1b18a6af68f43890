#include "lessons/modes/costs.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "io/errors.hpp"

namespace hullscope {
namespace {

constexpr std::uint64_t most_tests_measured = 4'000'000;

// The last whose name is in a bound is its model.
constexpr std::array<CostModel, 6> cost_models{
    {{"nh", [](double, double h) { return h; }},
     {"n log n", [](double n, double) { return std::log2(n); }},
     {"n log h", [](double, double h) { return std::log2(h); }},
     {"n log¹·⁵ h", [](double, double h) { return std::log2(h) * std::sqrt(std::log2(h)); }},
     {"n log² h", [](double, double h) { return std::log2(h) * std::log2(h); }},
     {"nh log h", [](double, double h) { return h * std::log2(h); }}}};

// The exact predicates of curves and objects cost far more than a planar turn.
Index largest_measured(Problem problem) { return problem == Problem::hull2d ? 16'384 : 4096; }

std::vector<Recipe> cost_recipes(Problem problem, bool vary_h, Index size) {
  const std::vector<Generator>& generators = format_of(problem).generators;
  const auto generator = std::find_if(generators.begin(), generators.end(),
                                      [](const Generator& g) { return g.takes_hull_size; });
  const std::string name(generator->name);
  std::vector<Recipe> recipes;
  for (Index power = vary_h ? 4 : 2 * size; power <= (vary_h ? size : largest_measured(problem));
       power *= 2) {
    recipes.push_back({name, vary_h ? size : power, vary_h ? power : size});
    if (vary_h && power < size) recipes.push_back({name, size, power + power / 2});
  }
  return recipes;
}

void fit_model(CostSeries& series, std::string_view bound) {
  for (const CostModel& model : cost_models) {
    if (bound.find(model.name) != std::string_view::npos) series.model = &model;
  }
  if (series.model == nullptr || series.costs.empty()) return;
  double sum = 0;
  for (const Cost& cost : series.costs)
    sum += std::log(cost.per_item() / series.model->per_item(cost.n, cost.h));
  series.factor = std::exp(sum / series.costs.size());
}

}  // namespace

std::vector<CostSeries> measure_costs(const std::vector<Rival>& rivals, bool vary_h, Index size,
                                      const TestCounter::Pulse& pulse) {
  std::vector<CostSeries> all;
  for (const Rival& rival : rivals) {
    CostSeries& series = all.emplace_back(CostSeries{rival.title});
    const Problem problem = rival.algorithm->problem;
    for (const Recipe& recipe : cost_recipes(problem, vary_h, size)) {
      TestCounter counter(most_tests_measured, pulse);
      try {
        rival.algorithm->solve({generate(recipe, problem), rival.options, counter});
      } catch (const BudgetExceeded&) {
        break;
      }
      series.costs.push_back({recipe.n, *recipe.hull_size, counter.tests()});
    }
    if (series.costs.empty()) {
      throw InputError(
          text("{} needs more than {} tests on the smallest input of this chart. Choose a smaller size under "
               "Options.",
               rival.title, grouped(most_tests_measured)));
    }
    const auto bound_with = rival.algorithm->bound_with;
    fit_model(series, bound_with != nullptr ? bound_with(rival.options) : rival.algorithm->bound);
  }
  return all;
}

std::string costs_csv(const std::vector<CostSeries>& all) {
  std::string csv = "algorithm,n,h,tests,model,fitted tests\n";
  for (const CostSeries& series : all) {
    for (const Cost& cost : series.costs) {
      const CostModel* model = series.model;
      csv += text("\"{}\",{},{},{},{}\n", series.title, cost.n, cost.h, cost.tests,
                  model == nullptr ? ","
                                   : text("{},{:.0f}", model->name,
                                          series.factor * cost.n * model->per_item(cost.n, cost.h)));
    }
  }
  return csv;
}

}  // namespace hullscope
