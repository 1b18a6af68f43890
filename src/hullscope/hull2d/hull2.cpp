#include "hullscope/hull2d/hull2.hpp"

#include <utility>

#include "hullscope/hull2d/auto.hpp"
#include "hullscope/kernel/product_sum.hpp"
#include "hullscope/schemes/parallel.hpp"

namespace hullscope {
namespace {

// The terms x · (next y − previous y) of the shoelace sum, for vertices[begin], …, vertices[end − 1].
BigDyadic shoelace(std::span<const Point2> points, std::span<const Index> vertices, std::size_t begin,
                   std::size_t end) {
  using Factor = ProductSum::Factor;
  // Corners are scattered over the input, so each is fetched this far ahead.
  constexpr std::size_t lead = 48;
  const std::size_t count = vertices.size();
  ProductSum sum;
  Factor previous_y(points[vertices[(begin == 0 ? count : begin) - 1]].y);
  Factor x(points[vertices[begin]].x), y(points[vertices[begin]].y);
  for (std::size_t i = begin + 1; i <= end; ++i) {
    if (i + lead < count) __builtin_prefetch(&points[vertices[i + lead]]);
    const Point2 next = points[vertices[i == count ? 0 : i]];
    const Factor next_y(next.y);
    sum.add_difference(x, next_y, previous_y);
    x = Factor(next.x);
    previous_y = std::exchange(y, next_y);
  }
  return sum.total();
}

}  // namespace

Hull2 measured_hull(std::span<const Point2> points, std::vector<Index> vertices, unsigned threads) {
  const std::size_t count = vertices.size();
  if (count < 3) return {std::move(vertices), 0};
  const unsigned parts = useful_threads(threads, count, 1 << 15);
  std::vector<BigDyadic> sums(parts, BigDyadic(0));
  in_parallel(parts, [&](unsigned part) {
    sums[part] =
        shoelace(points, vertices, share_start(count, part, parts), share_start(count, part + 1, parts));
  });
  for (unsigned part = 1; part < parts; ++part) sums[0] = sums[0] + sums[part];
  return {std::move(vertices), rounded_quotient(sums[0], BigDyadic(2))};
}

Hull2 convex_hull(std::span<const Point2> points, unsigned threads) {
  TestCounter counter;
  return measured_hull(points, sifted_hull(points, counter, threads), threads);
}

}  // namespace hullscope
