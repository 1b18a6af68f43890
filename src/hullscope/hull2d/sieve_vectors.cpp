// Sieve::keeps on many points at once. Each version does the same arithmetic, so all keep the same points.
#include <algorithm>

#include "hullscope/hull2d/sieve.hpp"

#if defined(__x86_64__)
#include <immintrin.h>
#elif defined(__wasm_simd128__)
#include <wasm_simd128.h>
#endif

namespace hullscope {

#if defined(__x86_64__)

static bool sieve_has_vectors() { return __builtin_cpu_supports("avx2"); }

// Unpacking works within halves of a register, so the lanes hold points 0, 2, 1 and 3 of each four.
[[gnu::target("avx2")]] std::uint64_t Sieve::marks_of_block(const Point2* points) const {
  const __m256d origin = _mm256_set1_pd(origin_), scale = _mm256_set1_pd(scale_);
  const __m256d first = _mm256_set1_pd(rounder), last = _mm256_set1_pd(last_place_);
  alignas(32) std::uint64_t offsets[64];
  for (int i = 0; i < 64; i += 4) {
    const __m256d x = _mm256_unpacklo_pd(_mm256_loadu_pd(&points[i].x), _mm256_loadu_pd(&points[i + 2].x));
    const __m256d place = _mm256_min_pd(_mm256_max_pd((x - origin) * scale + first, first), last);
    const __m256i column = _mm256_castpd_si256(_mm256_xor_pd(place, first));
    _mm256_store_si256(reinterpret_cast<__m256i*>(&offsets[i]), _mm256_slli_epi64(column, 1));
  }
  const double* table = &ranges_[0].low;
  std::uint64_t inside = 0;
#pragma GCC unroll 16
  for (int i = 0; i < 64; i += 4) {
    const __m256d y = _mm256_unpackhi_pd(_mm256_loadu_pd(&points[i].x), _mm256_loadu_pd(&points[i + 2].x));
    const __m256d a = _mm256_loadu2_m128d(table + offsets[i + 2], table + offsets[i]);
    const __m256d b = _mm256_loadu2_m128d(table + offsets[i + 3], table + offsets[i + 1]);
    const __m256d within = _mm256_and_pd(_mm256_cmp_pd(_mm256_unpacklo_pd(a, b), y, _CMP_LT_OQ),
                                         _mm256_cmp_pd(y, _mm256_unpackhi_pd(a, b), _CMP_LT_OQ));
    inside |= static_cast<std::uint64_t>(_mm256_movemask_pd(within)) << i;
  }
  const std::uint64_t unequal = (inside ^ inside >> 1) & 0x2222222222222222;
  return ~(inside ^ unequal ^ unequal << 1);
}

#elif defined(__wasm_simd128__)

static bool sieve_has_vectors() { return true; }

std::uint64_t Sieve::marks_of_block(const Point2* points) const {
  const v128_t origin = wasm_f64x2_splat(origin_), scale = wasm_f64x2_splat(scale_);
  const v128_t first = wasm_f64x2_splat(rounder), last = wasm_f64x2_splat(last_place_);
  const Range* table = ranges_.data();
  std::uint64_t inside = 0;
#pragma unroll 4
  for (int i = 0; i < 64; i += 2) {
    const v128_t p = wasm_v128_load(&points[i]), q = wasm_v128_load(&points[i + 1]);
    const v128_t x = wasm_i64x2_shuffle(p, q, 0, 2), y = wasm_i64x2_shuffle(p, q, 1, 3);
    const v128_t scaled = wasm_f64x2_mul(wasm_f64x2_sub(x, origin), scale);
    const v128_t place = wasm_f64x2_pmin(last, wasm_f64x2_pmax(first, wasm_f64x2_add(scaled, first)));
    const v128_t a = wasm_v128_load(table + wasm_i32x4_extract_lane(place, 0));
    const v128_t b = wasm_v128_load(table + wasm_i32x4_extract_lane(place, 2));
    const v128_t within = wasm_v128_and(wasm_f64x2_lt(wasm_i64x2_shuffle(a, b, 0, 2), y),
                                        wasm_f64x2_lt(y, wasm_i64x2_shuffle(a, b, 1, 3)));
    inside |= static_cast<std::uint64_t>(wasm_i64x2_bitmask(within)) << i;
  }
  return ~inside;
}

#else

static bool sieve_has_vectors() { return false; }

std::uint64_t Sieve::marks_of_block(const Point2* points) const { return marks_one_by_one({points, 64}); }

#endif

std::uint64_t Sieve::marks_one_by_one(std::span<const Point2> points) const {
  std::uint64_t marks = 0;
  for (std::size_t i = 0; i < points.size(); ++i) marks |= std::uint64_t{keeps(points[i])} << i;
  return marks;
}

void Sieve::mark_kept(std::span<const Point2> points, std::uint64_t* marks) const {
  constexpr std::size_t lookahead = 256;
  const bool vectors = sieve_has_vectors();
  for (; !points.empty(); ++marks) {
    const auto block = points.first(std::min<std::size_t>(64, points.size()));
    if (points.size() >= lookahead + 64) {
      for (std::size_t i = 0; i < 64; i += 4) __builtin_prefetch(&points[lookahead + i]);
    }
    *marks = vectors && block.size() == 64 ? marks_of_block(block.data()) : marks_one_by_one(block);
    points = points.subspan(block.size());
  }
}

}  // namespace hullscope
