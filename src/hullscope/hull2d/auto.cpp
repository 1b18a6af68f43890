#include "hullscope/hull2d/auto.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "hullscope/hull2d/radix_scan.hpp"
#include "hullscope/hull2d/sieve.hpp"
#include "hullscope/schemes/parallel.hpp"

namespace hullscope {
namespace {

constexpr std::size_t least_to_sift = 1024;
constexpr std::size_t least_to_sift_on_a_thread = 1 << 17;
constexpr std::size_t words_between_counts = 1024;

std::size_t whole_root(std::size_t count) { return static_cast<std::size_t>(std::sqrt(count)); }

// One short run of points from each of many equal stretches, so that sorted input is covered evenly and few
// cache lines are read. The runs' places are scrambled, lest they fall in step with the rows of a grid.
std::vector<Point2> finite_sample(std::span<const Point2> points) {
  constexpr std::size_t run = 8;
  const std::size_t runs = std::min(points.size() / 16, 32 * whole_root(points.size())) / run;
  const std::size_t stretch = points.size() / runs;
  std::vector<Point2> sample(runs * run);
  for (std::size_t i = 0; i < runs; ++i) {
    const std::uint64_t scrambled = static_cast<std::uint32_t>(i * 0x9e3779b9U);
    std::copy_n(&points[i * stretch + (scrambled * (stretch - run) >> 32)], run, &sample[i * run]);
  }
  std::erase_if(sample, [](Point2 point) { return !std::isfinite(point.x) || !std::isfinite(point.y); });
  return sample;
}

std::vector<Point2> hull_of_sample(std::span<const Point2> points, TestCounter& counter) {
  const std::vector<Point2> sample = finite_sample(points);
  std::vector<Point2> corners;
  for (const Index corner : sifted_hull(sample, counter)) corners.push_back(sample[corner]);
  return corners;
}

// The points that may be corners. Those that are not finite are among them.
Subset candidates(std::span<const Point2> points, TestCounter& counter, unsigned threads) {
  const std::size_t count = points.size();
  Subset kept(count);
  if (count < least_to_sift) return kept;
  const Sieve sieve(hull_of_sample(points, counter), std::min<std::size_t>(whole_root(count), 4096), counter);
  const unsigned parts = useful_threads(threads, count, least_to_sift_on_a_thread);
  in_parallel(parts, counter, [&](unsigned part, TestCounter& own) {
    const auto [first, end] = kept.share(part, parts);
    for (std::size_t word = first; word < end; word += words_between_counts) {
      const std::size_t stop = std::min(64 * std::min(word + words_between_counts, end), count);
      const auto stretch = points.first(stop).subspan(64 * word);
      own.count(Sieve::tests_per_point * stretch.size());
      sieve.mark_kept(stretch, &kept.words[word]);
    }
  });
  return kept;
}

}  // namespace

std::vector<Index> sifted_hull(std::span<const Point2> points, TestCounter& counter, unsigned threads) {
  checked_size(points.size());
  return radix_scan(points, candidates(points, counter, threads), counter, threads);
}

}  // namespace hullscope
