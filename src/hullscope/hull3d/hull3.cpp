#include "hullscope/hull3d/hull3.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <utility>

#include "hullscope/hull3d/auto.hpp"
#include "hullscope/kernel/big_dyadic.hpp"
#include "hullscope/kernel/space_vector.hpp"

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
  for (int shift = 0; shift < 64; shift += 8) {
    std::array<Index, 257> starts{};
    for (const Keyed item : items) ++starts[(item.key >> shift & 255) + 1];
    if (starts[1] == items.size()) continue;
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    for (const Keyed item : items) sorted[starts[item.key >> shift & 255]++] = item;
    items.swap(sorted);
  }
}

// Half the length. Scaling by a power of two keeps the squares in range.
double half_length(const Vector3<BigDyadic>& exact) {
  const BigDyadic two(2);
  const Point3 half{rounded_quotient(exact.x, two), rounded_quotient(exact.y, two),
                    rounded_quotient(exact.z, two)};
  const double largest = std::max({std::abs(half.x), std::abs(half.y), std::abs(half.z)});
  if (std::isinf(largest)) return largest;
  int exponent = 0;
  std::frexp(largest, &exponent);
  const Vector3<double> scaled{std::ldexp(half.x, -exponent), std::ldexp(half.y, -exponent),
                               std::ldexp(half.z, -exponent)};
  return std::ldexp(std::sqrt(scaled.dot(scaled)), exponent);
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

Hull3 hull_of_segment(Index a, Index b) {
  if (a == b) return {0, {a}};
  return {1, {std::min(a, b), std::max(a, b)}};
}

std::size_t edge_count(const Hull3& hull) {
  return hull.dimension < 1 ? 0 : hull.dimension == 1 ? 1 : hull.vertices.size() + hull.facets.size() - 2;
}

Hull3 measured_hull(std::span<const Point3> points, Hull3 hull) {
  BigDyadic six_volumes(0);
  BigDyadic area(0);
  bool overflows = false;
  for (const std::vector<Index>& facet : hull.facets) {
    const Point3& first = points[facet[0]];
    auto normal = normal_of<BigDyadic>(first, points[facet[1]], points[facet[2]]);
    for (std::size_t i = 3; i < facet.size(); ++i) {
      normal = normal + normal_of<BigDyadic>(first, points[facet[i - 1]], points[facet[i]]);
    }
    six_volumes = six_volumes + normal.dot(Vector3<BigDyadic>::to(first));
    const double facet_area = half_length(normal);
    overflows = overflows || std::isinf(facet_area);
    if (!overflows) area = area + BigDyadic(facet_area);
  }
  hull.volume = rounded_quotient(six_volumes, BigDyadic(6));
  hull.area = overflows ? HUGE_VAL : rounded_quotient(area, BigDyadic(1));
  return hull;
}

Hull3 convex_hull(std::span<const Point3> points) {
  TestCounter counter;
  Space space(points, counter);
  return measured_hull(points, auto_hull(space));
}

}  // namespace hullscope
