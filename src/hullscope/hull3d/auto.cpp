#include "hullscope/hull3d/auto.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <utility>

#include "hullscope/hull3d/column_sieve.hpp"
#include "hullscope/hull3d/preparata_hong.hpp"
#include "hullscope/hull3d/tuned_quickhull.hpp"
#include "hullscope/schemes/subset.hpp"

namespace hullscope {
namespace {

constexpr std::size_t least_for_columns = 4096;
constexpr std::size_t least_for_columns_on_a_thread = 1 << 17;
constexpr std::size_t words_in_a_batch = 1024;

Hull3 guarded_hull(std::span<const Point3> points, TestCounter& counter) {
  Space space(points, counter);
  const std::uint64_t allowance = std::uint64_t{12} * space.size() * std::bit_width(space.size());
  if (auto hull = tuned_quickhull(space, allowance)) return std::move(*hull);
  BandObserver silent;
  return preparata_hong(space, space.indices(), silent);
}

std::size_t cube_root_above(std::size_t count) {
  std::uint64_t root = 1;
  while (root * root * root < count) ++root;
  return root;
}

// One point from each of about n^(2/3) equal stretches, so that sorted input is covered evenly. The places
// are scrambled, lest they fall in step with the rows of a lattice.
std::vector<Point3> spatial_sample(std::span<const Point3> points) {
  const std::size_t stretch = cube_root_above(points.size());
  std::vector<Point3> sample(points.size() / stretch);
  for (std::size_t i = 0; i < sample.size(); ++i) {
    const std::uint64_t scrambled = static_cast<std::uint32_t>(i * i * 0x9e3779b9U);
    sample[i] = points[i * stretch + (scrambled * stretch >> 32)];
  }
  std::erase_if(sample, [](const Point3& point) { return !is_finite(point); });
  return sample;
}

// The points that may be corners. Those that are not finite are among them.
Subset spatial_candidates(std::span<const Point3> points, TestCounter& counter, unsigned threads) {
  const std::size_t count = points.size();
  Subset kept(count);
  const std::vector<Point3> sample = spatial_sample(points);
  const Hull3 inner = sifted_hull(sample, counter);
  // Most of the input would survive.
  if (inner.dimension < 3 || 4 * inner.vertices.size() > 3 * sample.size()) return kept;
  const ColumnSieve sieve(sample, inner, std::min<Index>(cube_root_above(count), 256), counter);
  const unsigned parts = useful_threads(threads, count, least_for_columns_on_a_thread);
  in_parallel(parts, counter, [&](unsigned part, TestCounter& own) {
    const auto [first, end] = kept.share(part, parts);
    for (std::size_t word = first; word < end; word += words_in_a_batch) {
      const auto batch = points.first(std::min(64 * std::min(word + words_in_a_batch, end), count));
      own.count(ColumnSieve::tests_per_point * (batch.size() - 64 * word));
      sieve.mark_kept(batch.subspan(64 * word), &kept.words[word]);
    }
  });
  return kept;
}

std::vector<Point3> finite_copies(std::span<const Point3> points, std::span<const Index> sources,
                                  unsigned threads) {
  constexpr std::size_t lookahead = 24;
  std::vector<Point3> copies(sources.size());
  const unsigned parts = useful_threads(threads, sources.size(), 1 << 14);
  in_parallel(parts, [&](unsigned part) {
    const std::size_t end = share_start(sources.size(), part + 1, parts);
    for (std::size_t i = share_start(sources.size(), part, parts); i < end; ++i) {
      if (i + lookahead < end) __builtin_prefetch(&points[sources[i + lookahead]].y);
      const Point3& point = copies[i] = points[sources[i]];
      if (!is_finite(point)) require_finite(sources[i], {point.x, point.y, point.z});
    }
  });
  return copies;
}

}  // namespace

Hull3 sifted_hull(std::span<const Point3> points, TestCounter& counter, unsigned threads) {
  if (checked_size(points.size()) < least_for_columns) return guarded_hull(points, counter);
  const Subset kept = spatial_candidates(points, counter, threads);
  std::size_t count = 0;
  for (const std::uint64_t word : kept.words) count += std::popcount(word);
  // A copy of more than half would save little time, and could outweigh the input.
  if (count > points.size() / 2) return guarded_hull(points, counter);

  std::vector<Index> sources;
  sources.reserve(count);
  for (std::size_t word = 0; word < kept.words.size(); ++word) {
    kept.for_each_in(word, [&](Index point) { sources.push_back(point); });
  }
  const std::vector<Point3> survivors = finite_copies(points, sources, threads);
  // The sources ascend, so the result stays canonical.
  Hull3 hull = guarded_hull(survivors, counter);
  for (Index& vertex : hull.vertices) vertex = sources[vertex];
  for (std::vector<Index>& facet : hull.facets) {
    for (Index& corner : facet) corner = sources[corner];
  }
  return hull;
}

}  // namespace hullscope
