#include "scan.h"

#include <stddef.h>

typedef uint64_t __attribute__((aligned(1), may_alias)) unaligned_word;

/* AFL's buckets: 1, 2, 3, 4-7, 8-15, 16-31, 32-127, 128 and more. Looked up by the high nibble of a count,
 * or by the low one when the high one is zero. */
#define LOW_BUCKETS 0, 1, 2, 4, 8, 8, 8, 8, 16, 16, 16, 16, 16, 16, 16, 16
#define HIGH_BUCKETS 0, 32, 64, 64, 64, 64, 64, 64, -128, -128, -128, -128, -128, -128, -128, -128

/* Terms are summed so that the blocks' multiplications overlap. */
static inline uint64_t hash_block(uint32_t block, uint64_t hit_mask) {
  const uint64_t mixed = (hit_mask ^ (hit_mask >> 32)) * 0x9e3779b97f4a7c15u + block;
  const uint64_t product = (mixed ^ (mixed >> 29)) * 0xbf58476d1ce4e5b9u;
  return product ^ (product >> 32);
}

void leveret_scan_portable(struct leveret_scan *scan, uint8_t *counters, uint32_t block_count, uint32_t first_block,
                           const uint8_t *seen) {
  static const int8_t low[] = {LOW_BUCKETS}, high[] = {HIGH_BUCKETS};
  for (uint32_t index = 0; index < block_count; index++) {
    uint8_t *counts = counters + (size_t)index * LEVERET_BLOCK;
    uint64_t any = 0;
    for (int word = 0; word < LEVERET_BLOCK / 8; word++) any |= ((unaligned_word *)counts)[word];
    if (!any) continue;

    const uint32_t block = first_block + index;
    const uint8_t *known = seen + (size_t)block * LEVERET_BLOCK;
    uint8_t *buckets = scan->buckets + (size_t)scan->block_count * LEVERET_BLOCK;
    uint64_t hit_mask = 0;
    for (int at = 0; at < LEVERET_BLOCK; at++) {
      const uint8_t count = counts[at];
      buckets[at] = (uint8_t)(count < 16 ? low[count] : high[count >> 4]);
      scan->novel |= (buckets[at] & ~known[at]) != 0;
      hit_mask |= (uint64_t)(count != 0) << at;
      counts[at] = 0;
    }
    scan->blocks[scan->block_count++] = block;
    scan->edges += (uint32_t)__builtin_popcountll(hit_mask);
    scan->edge_set_hash += hash_block(block, hit_mask);
  }
}

#ifdef __x86_64__
#include <immintrin.h>

#define AVX2 __attribute__((target("avx2,popcnt")))

AVX2 static inline __m256i bucket_avx2(__m256i counts) {
  const __m256i low = _mm256_setr_epi8(LOW_BUCKETS, LOW_BUCKETS);
  const __m256i high = _mm256_setr_epi8(HIGH_BUCKETS, HIGH_BUCKETS);
  const __m256i nibble = _mm256_set1_epi8(0x0f);
  /* Every high bucket is above every low one. */
  return _mm256_max_epu8(_mm256_shuffle_epi8(low, _mm256_and_si256(counts, nibble)),
                         _mm256_shuffle_epi8(high, _mm256_and_si256(_mm256_srli_epi16(counts, 4), nibble)));
}

AVX2 static inline uint64_t zero_mask_avx2(__m256i counts) {
  return (uint32_t)_mm256_movemask_epi8(_mm256_cmpeq_epi8(counts, _mm256_setzero_si256()));
}

AVX2 static void scan_avx2(struct leveret_scan *scan, uint8_t *counters, uint32_t block_count, uint32_t first_block,
                           const uint8_t *seen) {
  /* Which blocks are hit cannot be predicted, so list them without a branch before visiting them. */
  uint32_t *const blocks = scan->blocks;
  size_t end = scan->block_count;
#pragma GCC unroll 4
  for (uint32_t index = 0; index < block_count; index++) {
    const __m256i *counts = (const __m256i *)(counters + (size_t)index * LEVERET_BLOCK);
    const __m256i any = _mm256_or_si256(_mm256_loadu_si256(counts), _mm256_loadu_si256(counts + 1));
    blocks[end] = first_block + index;
    end += !_mm256_testz_si256(any, any);
  }

  uint8_t *const all_buckets = scan->buckets;
  __m256i unseen = _mm256_setzero_si256();
  uint64_t hash = 0;
  uint32_t edges = 0;
  for (size_t at = scan->block_count; at < end; at++) {
    const uint32_t block = blocks[at];
    __m256i *counts = (__m256i *)(counters + (size_t)(block - first_block) * LEVERET_BLOCK);
    __m256i *buckets = (__m256i *)(all_buckets + at * LEVERET_BLOCK);
    const __m256i *known = (const __m256i *)(seen + (size_t)block * LEVERET_BLOCK);
    uint64_t hit_mask = 0;
#pragma GCC unroll 2
    for (int half = 0; half < 2; half++) {
      const __m256i bucketed = bucket_avx2(_mm256_loadu_si256(counts + half));
      _mm256_storeu_si256(counts + half, _mm256_setzero_si256());
      _mm256_storeu_si256(buckets + half, bucketed);
      unseen = _mm256_or_si256(unseen, _mm256_andnot_si256(_mm256_loadu_si256(known + half), bucketed));
      hit_mask |= zero_mask_avx2(bucketed) << (32 * half);
    }
    hit_mask = ~hit_mask;
    edges += (uint32_t)__builtin_popcountll(hit_mask);
    hash += hash_block(block, hit_mask);
  }
  scan->block_count = (uint32_t)end;
  scan->edges += edges;
  scan->edge_set_hash += hash;
  scan->novel |= !_mm256_testz_si256(unseen, unseen);
}
#endif

leveret_scan_function *leveret_choose_scan(void) {
#ifdef __x86_64__
  __builtin_cpu_init();
  if (__builtin_cpu_supports("avx2")) return scan_avx2;
#endif
  return leveret_scan_portable;
}

uint32_t leveret_hash_path(const struct leveret_scan *scan) {
  uint64_t hash = scan->edge_set_hash;
  const unaligned_word *words = (const unaligned_word *)scan->buckets;
  for (size_t at = 0; at < (size_t)scan->block_count * (LEVERET_BLOCK / 8); at++) {
    hash = (hash ^ words[at]) * 0x9e3779b97f4a7c15u;
    hash ^= hash >> 32;
  }
  return (uint32_t)hash;
}

void leveret_list_features(const struct leveret_scan *scan, uint32_t *features, uint8_t *seen) {
  for (uint32_t index = 0; index < scan->block_count; index++) {
    const uint8_t *buckets = scan->buckets + (size_t)index * LEVERET_BLOCK;
    for (uint32_t word = 0; word < LEVERET_BLOCK; word += 8) {
      /* One bit for each edge that was hit, whose place in the word is the feature's low six bits. */
      for (uint64_t bits = *(const unaligned_word *)(buckets + word); bits; bits &= bits - 1) {
        const uint32_t feature = (scan->blocks[index] * LEVERET_BLOCK + word) * 8 + (uint32_t)__builtin_ctzll(bits);
        *features++ = feature;
        if (seen) seen[feature >> 3] |= (uint8_t)(1u << (feature & 7));
      }
    }
  }
}
