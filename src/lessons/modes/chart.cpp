#include <algorithm>
#include <array>
#include <cmath>

#include "lessons/catalogue.hpp"
#include "lessons/modes/costs.hpp"

namespace hullscope {
namespace {

enum ChartLine { chart_start, chart_measure, chart_cross, chart_fit };
constexpr Listing chart_listing{"Chart",
                                "for each size, make a seeded input\n"
                                "  count each algorithm's tests on it\n"
                                "see where the curves cross\n"
                                "fit each bound's constant"};

/// Both axes are logarithmic, and the plot is the unit square.
class Chart2d {
 public:
  Chart2d(const std::vector<CostSeries>& all, bool vary_h) : vary_h_(vary_h) {
    for (const CostSeries& series : all) {
      for (const Cost& cost : series.costs) {
        low_ = {std::min(low_.x, std::log2(size_of(cost))),
                std::min(low_.y, std::floor(std::log2(cost.per_item())))};
        high_ = {std::max(high_.x, std::log2(size_of(cost))),
                 std::max(high_.y, std::ceil(std::log2(cost.per_item())))};
      }
    }
    high_ = {std::max(high_.x, low_.x + 1), std::max(high_.y, low_.y + 1)};
  }

  std::string_view variable() const { return vary_h_ ? "h" : "n"; }
  Index size_of(const Cost& cost) const { return vary_h_ ? cost.h : cost.n; }
  Spot place(double size, double per_item) const {
    return {(std::log2(size) - low_.x) / (high_.x - low_.x),
            (std::log2(per_item) - low_.y) / (high_.y - low_.y)};
  }
  Spot place(const Cost& cost) const { return place(size_of(cost), cost.per_item()); }

  void draw_axes(Story& story, const Cost& any) const {
    for (auto power = static_cast<int>(low_.y); power <= high_.y; ++power) {
      const double y = place(1, std::exp2(power)).y;
      story.add(draw::segment({0, y}, {1, y}, Role::discarded));
      story.add(draw::caption({-0.05, y}, text("{}", std::exp2(power)), Role::guide));
    }
    for (auto power = static_cast<int>(low_.x); power <= high_.x; ++power) {
      const double x = place(std::exp2(power), 1).x;
      story.add(draw::segment({x, 0}, {x, -0.015}, Role::discarded));
      story.add(draw::caption({x, -0.055}, grouped(std::uint64_t{1} << power), Role::guide));
    }
    story.add(draw::caption({0.5, -0.15},
                            vary_h_ ? text("tests per item against h, at n = {}", grouped(any.n))
                                    : text("tests per item against n, at h = {}", any.h),
                            Role::input));
  }

 private:
  bool vary_h_;
  Point2 low_{1e9, 1e9}, high_{-1e9, -1e9};
};

std::string costs_at(const std::vector<CostSeries>& all, std::size_t column) {
  return joined(
      all,
      [&](const CostSeries& series) {
        return text(
            "{} {}", series.title,
            column < series.costs.size() ? text("{:.1f}", series.costs[column].per_item()) : "too slow");
      },
      "; ");
}

constexpr double key_row_height = 0.09;

// The key is above the plot, since names beside the curves collide where the curves meet.
Drawing key_row(const std::vector<CostSeries>& all, Index i, std::string_view remark) {
  constexpr std::array markers{"●", "■", "▲"};  // The markers of groups, in the order of Theme::look.
  return draw::caption({0.5, 1 + key_row_height * (all.size() - i)},
                       text("{} {}{}", markers[i % markers.size()], all[i].title, remark),
                       Style::of_group(i));
}

void plot_costs(Story& story, const Chart2d& chart, const std::vector<CostSeries>& all, TestCounter& total) {
  const auto longest = std::max_element(all.begin(), all.end(),
                                        [](auto& a, auto& b) { return a.costs.size() < b.costs.size(); });
  for (std::size_t column = 0; column < longest->costs.size(); ++column) {
    for (Index i = 0; i < all.size(); ++i) {
      const std::vector<Cost>& costs = all[i].costs;
      if (column >= costs.size()) continue;
      total.count(costs[column].tests);
      const Spot at = chart.place(costs[column]);
      story.add(draw::dot(at, Style::of_group(i)));
      if (column > 0) story.add(draw::segment(chart.place(costs[column - 1]), at, Style::of_group(i)));
    }
    story.step(chart_listing[chart_measure], "At {} = {}, the tests per item are: {}.", chart.variable(),
               grouped(chart.size_of(longest->costs[column])), costs_at(all, column));
  }
}

// Only the last crossing of two curves says which wins in the end.
void show_crossing(Story& story, const Chart2d& chart, const CostSeries& a, const CostSeries& b) {
  for (std::size_t i = std::min(a.costs.size(), b.costs.size()) - 1; i > 0; --i) {
    const bool a_wins = a.costs[i].tests < b.costs[i].tests;
    if (a_wins == (a.costs[i - 1].tests < b.costs[i - 1].tests)) continue;
    story.flash(draw::polygon({{chart.place(a.costs[i - 1]).x, 0},
                               {chart.place(a.costs[i]).x, 0},
                               {chart.place(a.costs[i]).x, 1},
                               {chart.place(a.costs[i - 1]).x, 1}},
                              Role::current));
    return story.step(chart_listing[chart_cross],
                      "{0} is cheaper at {1} = {2}, but {3} is from {1} = {4} on. A bound hides the "
                      "constants that decide where.",
                      (a_wins ? b : a).title, chart.variable(), grouped(chart.size_of(a.costs[i - 1])),
                      (a_wins ? a : b).title, grouped(chart.size_of(a.costs[i])));
  }
}

/// Returns what the key adds to the series' name.
std::string show_fit(Story& story, const Chart2d& chart, const CostSeries& series) {
  if (series.model == nullptr) {
    story.watch(series.title, "its bound is not fitted");
    return "";
  }
  std::vector<Spot> curve;
  curve.reserve(series.costs.size());
  for (const Cost& cost : series.costs)
    curve.push_back(chart.place(chart.size_of(cost), series.factor * series.model->per_item(cost.n, cost.h)));
  const std::string fit = text("≈ {:.2f} {}", series.factor, series.model->name);
  story.add(draw::path(std::move(curve), Role::guide));
  story.watch(series.title, fit);
  return " " + fit;
}

Lesson teach_chart(const Showing& showing) {
  const bool vary_h = showing.option("vary") == "h";
  const auto size = static_cast<Index>(*parse_whole(showing.option(vary_h ? "n" : "h")));
  const std::vector<CostSeries> all = measure_costs(rivals_of(showing), vary_h, size, showing.pulse);
  const Chart2d chart(all, vary_h);
  TestCounter total;
  const double half_key = key_row_height * all.size() / 2;
  Story story(
      chart_listing,
      {.projection = Projection::stretched, .extent = {{0.475, 0.43 + half_key}, 0.56, 0.55 + half_key}},
      total);
  story.set_table(costs_csv(all));
  chart.draw_axes(story, all[0].costs[0]);
  std::vector<MarkId> key(all.size(), no_mark);
  for (Index i = 0; i < all.size(); ++i) story.put(key[i], key_row(all, i, ""));
  story.step(chart_listing[chart_start],
             "These are real runs on seeded inputs, with every comparison counted. Both axes are "
             "logarithmic, so nh is a steep line and log h a flattening curve.");
  plot_costs(story, chart, all, total);
  for (std::size_t i = 0; i < all.size(); ++i) {
    for (std::size_t j = i + 1; j < all.size(); ++j) show_crossing(story, chart, all[i], all[j]);
  }
  for (Index i = 0; i < all.size(); ++i) story.put(key[i], key_row(all, i, show_fit(story, chart, all[i])));
  return {solve(algorithm_named(showing.algorithm.problem, "auto"), showing.scene.input),
          story.finish(chart_listing[chart_fit],
                       "Each dotted curve is an algorithm's bound, with the constant that fits its counts "
                       "best. The best bound need not give the fewest tests at these sizes.")};
}

std::vector<Option> chart_options(Problem problem) {
  std::vector<Option> options = rival_options(problem);
  options.push_back(
      {"vary", "Along the chart", "The size of the result h, or the number of items n.", "h", {"h", "n"}});
  options.push_back({"n",
                     "n, while h varies",
                     "",
                     problem == Problem::hull2d ? "4096" : "256",
                     {"64", "256", "1024", "4096", "16384", "65536"}});
  options.push_back({"h", "h, while n varies", "", "16", {"4", "8", "16", "64", "256"}});
  return options;
}

}  // namespace

Mode chart_mode() {
  return {.name = "chart",
          .title = "Cost chart",
          .teach = teach_chart,
          .face = {.title = "The cost of each algorithm",
                   .bound = "Measured in this page",
                   .summary = "Tests per item, against h at a fixed n or against n at a fixed h. Choose the "
                              "algorithms and sizes under Options.",
                   .listing = &chart_listing,
                   .legend = {{Role::group, "measured"},
                              {Role::guide, "fitted bound"},
                              {Role::current, "a crossing"}}},
          .options = chart_options,
          .adapt = [](Scene& scene) { scene.step = SIZE_MAX; }};
}

}  // namespace hullscope
