#include "hullscope/hull2d/hull2.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "hullscope/hull2d/auto.hpp"
#include "hullscope/kernel/product_sum.hpp"
#include "hullscope/schemes/parallel.hpp"

namespace hullscope {
namespace {

// The shoelace sum over the edges that end at vertices[begin], …, vertices[end − 1].
BigDyadic shoelace(std::span<const Point2> points, std::span<const Index> vertices, std::size_t begin,
                   std::size_t end) {
  using Factor = ProductSum::Factor;
  ProductSum sum;
  const Point2 start = points[vertices[(begin == 0 ? vertices.size() : begin) - 1]];
  Factor from_x(start.x), from_minus_y(-start.y);
  // Corners are scattered over the input. Fetching a batch in a loop of its own lets the cache misses
  // overlap.
  std::array<Point2, 512> batch;
  for (; begin < end; begin += batch.size()) {
    const std::size_t count = std::min(batch.size(), end - begin);
    for (std::size_t i = 0; i < count; ++i) batch[i] = points[vertices[begin + i]];
    for (std::size_t i = 0; i < count; ++i) {
      const Factor x(batch[i].x), y(batch[i].y);
      sum.add(from_x, y);
      sum.add(from_minus_y, x);
      from_x = x;
      from_minus_y = y;
      from_minus_y.mantissa = -y.mantissa;
    }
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
