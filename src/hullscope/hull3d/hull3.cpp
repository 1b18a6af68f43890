#include "hullscope/hull3d/hull3.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <numeric>
#include <utility>

#include "hullscope/hull3d/auto.hpp"
#include "hullscope/schemes/subset.hpp"

namespace hullscope {
namespace {

struct Keyed {
  std::uint64_t key;
  Index position;
};

// A radix sort, unless there are too few to pay for its tables.
void sort_by_key(std::vector<Keyed>& items) {
  if (items.size() < 512) {
    return std::sort(items.begin(), items.end(), [](Keyed a, Keyed b) { return a.key < b.key; });
  }
  std::vector<Keyed> sorted(items.size());
  std::uint64_t used = 0;
  for (const Keyed item : items) used |= item.key;
  for (int shift = 0; shift < 64; shift += 8) {
    if ((used >> shift & 255) == 0) continue;
    std::array<Index, 257> starts{};
    for (const Keyed item : items) ++starts[(item.key >> shift & 255) + 1];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    for (const Keyed item : items) sorted[starts[item.key >> shift & 255]++] = item;
    items.swap(sorted);
  }
}

}  // namespace

Hull3 hull_of_facets(std::vector<std::vector<Index>> facets) {
  Hull3 hull{.dimension = facets.size() == 2 ? 2 : 3};
  std::vector<Keyed> order;
  for (const std::vector<Index>& facet : facets) {
    for (const Index corner : facet) order.push_back({corner, corner});
  }
  sort_by_key(order);
  for (const Keyed corner : order) {
    if (hull.vertices.empty() || hull.vertices.back() != corner.position)
      hull.vertices.push_back(corner.position);
  }
  order.clear();
  for (std::vector<Index>& facet : facets) {
    std::rotate(facet.begin(), std::min_element(facet.begin(), facet.end()), facet.end());
    // No two facets share a directed edge, so the first edge decides.
    order.push_back({std::uint64_t{facet[0]} << 32 | facet[1], static_cast<Index>(order.size())});
  }
  sort_by_key(order);
  hull.facets.reserve(facets.size());
  for (const Keyed facet : order) hull.facets.push_back(std::move(facets[facet.position]));
  return hull;
}

Hull3 hull_of_triangles(std::span<const Triangle> triangles, Index points) {
  const int bits = std::bit_width(points);
  Subset corners(points);
  std::fill(corners.words.begin(), corners.words.end(), 0);
  // The key is the first edge, and the third corner rides along.
  std::vector<Keyed> order;
  order.reserve(triangles.size());
  for (const Triangle& triangle : triangles) {
    for (const Index corner : triangle) corners.words[corner / 64] |= std::uint64_t{1} << corner % 64;
    const auto edge = [&](int from, int to) { return std::uint64_t{triangle[from]} << bits | triangle[to]; };
    const std::uint64_t key = std::min({edge(0, 1), edge(1, 2), edge(2, 0)});
    const auto first_two = static_cast<Index>(key >> bits ^ key % (std::uint64_t{1} << bits));
    order.push_back({key, triangle[0] ^ triangle[1] ^ triangle[2] ^ first_two});
  }
  sort_by_key(order);
  Hull3 hull{.dimension = 3};
  hull.vertices.reserve(triangles.size() / 2 + 2);
  for (std::size_t word = 0; word < corners.words.size(); ++word) {
    corners.for_each_in(word, [&](Index corner) { hull.vertices.push_back(corner); });
  }
  hull.facets.reserve(order.size());
  for (const Keyed facet : order) {
    hull.facets.push_back({static_cast<Index>(facet.key >> bits),
                           static_cast<Index>(facet.key % (std::uint64_t{1} << bits)), facet.position});
  }
  return hull;
}

Hull3 hull_of_segment(Index a, Index b) {
  if (a == b) return {0, {a}};
  return {1, {std::min(a, b), std::max(a, b)}};
}

std::size_t edge_count(const Hull3& hull) {
  return hull.dimension < 1 ? 0 : hull.dimension == 1 ? 1 : hull.vertices.size() + hull.facets.size() - 2;
}

Hull3 convex_hull(std::span<const Point3> points, unsigned threads) {
  TestCounter counter;
  return measured_hull(points, sifted_hull(points, counter, threads), threads);
}

}  // namespace hullscope
