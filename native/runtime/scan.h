/* The pass over the hit counters that follows every execution. */
#ifndef LEVERET_SCAN_H
#define LEVERET_SCAN_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

enum { LEVERET_BLOCK = 64 };

/* The blocks in which something was hit. Each byte of `buckets` has one bit set, or none. */
struct leveret_scan {
  uint32_t *blocks;
  uint8_t *buckets;
  uint32_t block_count;
  uint32_t edges;
  uint64_t edge_set_hash;
  int novel;
};

/* Buckets `block_count` blocks of counters, compares them with `seen` and clears them. They are numbered
 * from `first_block` in `seen` and in the result, which is added to. */
typedef void leveret_scan_function(struct leveret_scan *scan, uint8_t *counters, uint32_t block_count,
                                   uint32_t first_block, const uint8_t *seen);

leveret_scan_function leveret_scan_portable;

/* The fastest scan that this processor runs. */
leveret_scan_function *leveret_choose_scan(void);

uint32_t leveret_hash_path(const struct leveret_scan *scan);

/* Writes `scan->edges` features, each edge << 3 | bucket, and marks them in `seen` unless that is null. */
void leveret_list_features(const struct leveret_scan *scan, uint32_t *features, uint8_t *seen);

#ifdef __cplusplus
}
#endif

#endif
