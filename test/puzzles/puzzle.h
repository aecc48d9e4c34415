// A puzzle aborts when it is solved. Its first lines say which technique it needs, within how many executions,
// and with what else: more techniques left out so that they do not solve it instead, seeds, and tokens.
#define _GNU_SOURCE
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define PUZZLE(least)                                          \
  static int solve(const uint8_t *data, size_t size);          \
  int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) { \
    if (size >= (least) && solve(data, size)) abort();         \
    return 0;                                                  \
  }                                                            \
  static int solve(const uint8_t *data, size_t size)

// A step of its own, which no optimiser merges with the next.
static volatile int progress;
#define REQUIRE(condition) \
  if (!(condition)) return 0; \
  progress++

static inline uint64_t little(const uint8_t *at, int width) {
  uint64_t value = 0;
  while (width--) value = value << 8 | at[width];
  return value;
}

static inline uint64_t big(const uint8_t *at, int width) { return __builtin_bswap64(little(at, width)) >> (64 - 8 * width); }

// Gives a compare nothing to show, and a value profile nothing to climb.
static inline uint32_t scramble(const void *bytes, size_t size) {
  uint32_t hash = 2166136261u;
  for (size_t at = 0; at < size; at++) hash = (hash ^ ((const volatile uint8_t *)bytes)[at]) * 16777619u;
  return hash ^ hash >> 15;
}
