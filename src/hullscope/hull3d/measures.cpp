// Volume and area: in pairs of doubles with a bound on the error, or exactly where that bound is too wide.
#include <algorithm>
#include <cfloat>
#include <cmath>
#include <utility>

#include "hullscope/hull3d/hull3.hpp"
#include "hullscope/kernel/big_dyadic.hpp"
#include "hullscope/kernel/space_vector.hpp"
#include "hullscope/schemes/parallel.hpp"

namespace hullscope {
namespace {

// Dekker's double-length numbers (1971). With u = 2^−53, and short of underflow, a difference of two doubles
// is exact, a sum is off by at most 4u² (|a| + |b|), and a product by at most 9u² |ab|. Overflow gives NaN.
struct TwoDoubles {
  double high = 0, low = 0;

  TwoDoubles() = default;
  explicit TwoDoubles(double value, double rest = 0) : high(value), low(rest) {}

  static TwoDoubles sum(double a, double b) {
    const double total = a + b, from_b = total - a;
    return TwoDoubles(total, (a - (total - from_b)) + (b - from_b));
  }
  static TwoDoubles halves(double value) {
    const double spread = value * (0x1p27 + 1), upper = spread - (spread - value);
    return TwoDoubles(upper, value - upper);
  }

  [[gnu::always_inline]] TwoDoubles operator+(TwoDoubles b) const {
    const TwoDoubles highs = sum(high, b.high);
    return sum(highs.high, highs.low + (low + b.low));
  }
  [[gnu::always_inline]] TwoDoubles operator-(TwoDoubles b) const {
    return *this + TwoDoubles(-b.high, -b.low);
  }
  [[gnu::always_inline]] TwoDoubles operator*(TwoDoubles b) const {
    const TwoDoubles p = halves(high), q = halves(b.high);
    const double product = high * b.high;
    const double lost = p.high * q.high - product + p.high * q.low + p.low * q.high + p.low * q.low;
    const double rest = lost + (high * b.low + low * b.high), total = product + rest;
    return TwoDoubles(total, rest - (total - product));
  }
};

// Sums over triangles. A bulk is the same sum with every product taken as positive, and a floor for
// underflow.
struct MeasureSums {
  TwoDoubles six_volumes, two_areas;
  double volume_bulk = 0, area_bulk = 0;

  [[gnu::flatten]] void add(const Point3& origin, const Point3& a, const Point3& b, const Point3& c) {
    const auto from_a = [&](const Point3& p) {
      return Vector3<TwoDoubles>{TwoDoubles::sum(p.x, -a.x), TwoDoubles::sum(p.y, -a.y),
                                 TwoDoubles::sum(p.z, -a.z)};
    };
    const auto rounded = [](const Vector3<TwoDoubles>& v) {
      return Vector3<double>{v.x.high, v.y.high, v.z.high};
    };
    const auto u = from_a(b), v = from_a(c), w = from_a(origin), normal = u.cross(v);
    const Vector3<double> bulk = cross_bulk(rounded(u), rounded(v));
    six_volumes = six_volumes - normal.dot(w);
    two_areas = two_areas + TwoDoubles(std::sqrt(rounded(normal).dot(rounded(normal))));
    volume_bulk += bulk.dot(absolute(rounded(w))) + 0x1p-900;
    area_bulk += bulk.x + bulk.y + bulk.z + 0x1p-400;
  }

  void add(const MeasureSums& more) {
    six_volumes = six_volumes + more.six_volumes;
    two_areas = two_areas + more.two_areas;
    volume_bulk += more.volume_bulk;
    area_bulk += more.area_bulk;
  }
};

// The batches are fixed, so that the threads cannot change a bit of the result.
MeasureSums sums_over_facets(std::span<const Point3> points, const Hull3& hull, unsigned threads) {
  constexpr std::size_t batch = 4096, lookahead = 8;
  const std::size_t count = hull.facets.size();
  const Point3 origin = points[hull.vertices[0]];
  std::vector<MeasureSums> sums((count + batch - 1) / batch);
  const unsigned parts = useful_threads(threads, sums.size(), 4);
  in_parallel(parts, [&](unsigned part) {
    const std::size_t end = std::min(count, batch * share_start(sums.size(), part + 1, parts));
    for (std::size_t f = batch * share_start(sums.size(), part, parts); f < end; ++f) {
      if (f + lookahead < end) {
        for (const Index corner : hull.facets[f + lookahead]) __builtin_prefetch(&points[corner]);
      }
      const std::vector<Index>& facet = hull.facets[f];
      for (std::size_t i = 2; i < facet.size(); ++i) {
        sums[f / batch].add(origin, points[facet[0]], points[facet[i - 1]], points[facet[i]]);
      }
    }
  });
  for (std::size_t i = 1; i < sums.size(); ++i) sums[0].add(sums[i]);
  return sums[0];
}

// A triangle's terms are off by at most 30u² of their bulk, and each addition by 4u² of the whole bulk. There
// are under three additions a vertex. The volume stands if both ends of its range round alike. The area
// stands if that error is negligible beside the 4.5u from rounding the normals, their lengths and the total.
bool measure_quickly(std::span<const Point3> points, Hull3& hull, unsigned threads) {
  const MeasureSums sums = sums_over_facets(points, hull, threads);
  const double share = 0x1p-106 * (64 + 16.0 * static_cast<double>(hull.vertices.size()));
  const double volume_error = share * sums.volume_bulk;
  if (!std::isfinite(sums.six_volumes.high + sums.six_volumes.low + volume_error + sums.two_areas.high))
    return false;
  if (!(share * sums.area_bulk <= 0x1p-56 * sums.two_areas.high)) return false;
  hull.area = sums.two_areas.high / 2;
  hull.volume = 0;
  if (hull.dimension == 2) return true;
  const BigDyadic middle = BigDyadic(sums.six_volumes.high) + BigDyadic(sums.six_volumes.low);
  hull.volume = rounded_quotient(middle + BigDyadic(volume_error), BigDyadic(6));
  return hull.volume == rounded_quotient(middle - BigDyadic(volume_error), BigDyadic(6));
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

void measure_exactly(std::span<const Point3> points, Hull3& hull) {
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
}

}  // namespace

Hull3 measured_hull(std::span<const Point3> points, Hull3 hull, unsigned threads) {
  if (hull.facets.empty() || !measure_quickly(points, hull, threads)) measure_exactly(points, hull);
  return hull;
}

}  // namespace hullscope
