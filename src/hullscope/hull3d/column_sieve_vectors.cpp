// ColumnSieve::keeps on many points at once. Each version does the same arithmetic, so all keep the same
// ones.
#include <algorithm>

#include "hullscope/hull3d/column_sieve.hpp"

#if defined(__x86_64__)
#include <immintrin.h>
#elif defined(__wasm_simd128__)
#include <wasm_simd128.h>
#endif

namespace hullscope {

#if defined(__x86_64__)

static bool columns_have_vectors() { return __builtin_cpu_supports("avx2"); }

// A register holds x and y of two points, or the ranges of two.
[[gnu::target("avx2")]] std::uint64_t ColumnSieve::marks_of_block(const Point3* points) const {
  const __m256d origin = _mm256_setr_pd(x_.origin, y_.origin, x_.origin, y_.origin);
  const __m256d scale = _mm256_setr_pd(x_.scale, y_.scale, x_.scale, y_.scale);
  const __m256d last = _mm256_setr_pd(x_.last_place, y_.last_place, x_.last_place, y_.last_place);
  const __m256d first = _mm256_set1_pd(rounder);
  const __m256i stride = _mm256_set1_epi64x(stride_);
  alignas(32) std::uint64_t columns[64];
  for (int i = 0; i < 64; i += 4) {
    __m256i cells[2];
#pragma GCC unroll 2
    for (int j = 0; j < 2; ++j) {
      const __m256d xy = _mm256_loadu2_m128d(&points[i + j + 2].x, &points[i + j].x);
      const __m256d place = _mm256_min_pd(_mm256_max_pd((xy - origin) * scale + first, first), last);
      cells[j] = _mm256_castpd_si256(_mm256_xor_pd(place, first));
    }
    const __m256i rows = _mm256_mul_epu32(_mm256_unpackhi_epi64(cells[0], cells[1]), stride);
    _mm256_store_si256(reinterpret_cast<__m256i*>(&columns[i]),
                       rows + _mm256_unpacklo_epi64(cells[0], cells[1]));
  }
  const Range* table = ranges_.data();
  std::uint64_t inside = 0;
  for (int i = 0; i < 64; i += 4) {
    const __m256d z = _mm256_setr_pd(points[i].z, points[i + 1].z, points[i + 2].z, points[i + 3].z);
    const __m256d a = _mm256_loadu2_m128d(&table[columns[i + 2]].low, &table[columns[i]].low);
    const __m256d b = _mm256_loadu2_m128d(&table[columns[i + 3]].low, &table[columns[i + 1]].low);
    const __m256d within = _mm256_and_pd(_mm256_cmp_pd(_mm256_unpacklo_pd(a, b), z, _CMP_LT_OQ),
                                         _mm256_cmp_pd(z, _mm256_unpackhi_pd(a, b), _CMP_LT_OQ));
    inside |= static_cast<std::uint64_t>(_mm256_movemask_pd(within)) << i;
  }
  return ~inside;
}

#elif defined(__wasm_simd128__)

static bool columns_have_vectors() { return true; }

std::uint64_t ColumnSieve::marks_of_block(const Point3* points) const {
  const v128_t origin = wasm_f64x2_make(x_.origin, y_.origin), scale = wasm_f64x2_make(x_.scale, y_.scale);
  const v128_t first = wasm_f64x2_splat(rounder), last = wasm_f64x2_make(x_.last_place, y_.last_place);
  const auto range_of = [&](const Point3& point) {
    const v128_t scaled = wasm_f64x2_mul(wasm_f64x2_sub(wasm_v128_load(&point), origin), scale);
    const v128_t place = wasm_f64x2_pmin(last, wasm_f64x2_pmax(first, wasm_f64x2_add(scaled, first)));
    return wasm_v128_load(
        &ranges_[wasm_i32x4_extract_lane(place, 2) * stride_ + wasm_i32x4_extract_lane(place, 0)]);
  };
  std::uint64_t inside = 0;
  for (int i = 0; i < 64; i += 2) {
    const v128_t a = range_of(points[i]), b = range_of(points[i + 1]);
    const v128_t z = wasm_f64x2_make(points[i].z, points[i + 1].z);
    const v128_t within = wasm_v128_and(wasm_f64x2_lt(wasm_i64x2_shuffle(a, b, 0, 2), z),
                                        wasm_f64x2_lt(z, wasm_i64x2_shuffle(a, b, 1, 3)));
    inside |= static_cast<std::uint64_t>(wasm_i64x2_bitmask(within)) << i;
  }
  return ~inside;
}

#else

static bool columns_have_vectors() { return false; }

std::uint64_t ColumnSieve::marks_of_block(const Point3* points) const {
  return marks_one_by_one({points, 64});
}

#endif

std::uint64_t ColumnSieve::marks_one_by_one(std::span<const Point3> points) const {
  std::uint64_t marks = 0;
  for (std::size_t i = 0; i < points.size(); ++i) marks |= std::uint64_t{keeps(points[i])} << i;
  return marks;
}

void ColumnSieve::mark_kept(std::span<const Point3> points, std::uint64_t* marks) const {
  const std::size_t in_blocks = columns_have_vectors() ? points.size() / 64 * 64 : 0;
  for (std::size_t i = 0; i < in_blocks; i += 64) marks[i / 64] = marks_of_block(&points[i]);
  for (std::size_t i = in_blocks; i < points.size(); i += 64) {
    marks[i / 64] = marks_one_by_one(points.subspan(i, std::min<std::size_t>(64, points.size() - i)));
  }
}

}  // namespace hullscope
