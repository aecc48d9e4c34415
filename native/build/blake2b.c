/* BLAKE2b with a result of 160 bits, after RFC 7693. The launcher may count on no library but libc. */
#include <endian.h>
#include <stdio.h>
#include <string.h>

#include "launcher.h"

static const uint64_t INITIAL[8] = {0x6a09e667f3bcc908, 0xbb67ae8584caa73b, 0x3c6ef372fe94f82b, 0xa54ff53a5f1d36f1,
                                    0x510e527fade682d1, 0x9b05688c2b3e6c1f, 0x1f83d9abfb41bd6b, 0x5be0cd19137e2179};

/* The order in which each round takes the block's words, as sixteen hexadecimal digits. */
static const uint64_t ORDER[10] = {0x0123456789abcdef, 0xea489fd61c02b753, 0xb8c052fdae367194, 0x7931dcbe265a40f8,
                                   0x905724afe1bc683d, 0x2c6a0b834d75fe19, 0xc51fed4a0763928b, 0xdb7ec13950f4862a,
                                   0x6fe9b308c2d714a5, 0xa2847615fb9e3cd0};

#define ROTATE(value, bits) ((value) >> (bits) | (value) << (64 - (bits)))
#define HALF_MIX(a, b, c, d, first, second)   \
  v[a] += v[b] + le64toh(words[order >> 60]); \
  order <<= 4;                                \
  v[d] = ROTATE(v[d] ^ v[a], first);          \
  v[c] += v[d];                               \
  v[b] = ROTATE(v[b] ^ v[c], second)
#define MIX(a, b, c, d)         \
  HALF_MIX(a, b, c, d, 32, 24); \
  HALF_MIX(a, b, c, d, 16, 63)

static void compress(struct hash *hash, int last) {
  uint64_t v[16], words[16];
  memcpy(words, hash->block, sizeof words);
  memcpy(v, hash->state, sizeof hash->state);
  memcpy(v + 8, INITIAL, sizeof INITIAL);
  v[12] ^= hash->length += hash->filled;
  if (last) v[14] = ~v[14];
  for (int round = 0; round < 12; round++) {
    uint64_t order = ORDER[round % 10];
    MIX(0, 4, 8, 12);
    MIX(1, 5, 9, 13);
    MIX(2, 6, 10, 14);
    MIX(3, 7, 11, 15);
    MIX(0, 5, 10, 15);
    MIX(1, 6, 11, 12);
    MIX(2, 7, 8, 13);
    MIX(3, 4, 9, 14);
  }
  uint64_t mixed[16];
  memcpy(mixed, v, sizeof v);
  for (int index = 0; index < 8; index++) hash->state[index] ^= mixed[index] ^ mixed[index + 8];
  hash->filled = 0;
}

struct hash hash_start(void) {
  struct hash hash = {0};
  memcpy(hash.state, INITIAL, sizeof INITIAL);
  hash.state[0] ^= 0x01010000 ^ (HASH_DIGITS / 2);
  return hash;
}

void hash_bytes(struct hash *hash, const void *data, size_t size) {
  for (const char *next = data; size > 0;) {
    if (hash->filled == sizeof hash->block) compress(hash, 0);
    const size_t room = sizeof hash->block - hash->filled, count = size < room ? size : room;
    memcpy(hash->block + hash->filled, next, count);
    hash->filled += count;
    next += count;
    size -= count;
  }
}

void hash_word(struct hash *hash, const char *word) { hash_bytes(hash, word, strlen(word) + 1); }

char *hash_finish(struct hash *hash) {
  memset(hash->block + hash->filled, 0, sizeof hash->block - hash->filled);
  compress(hash, 1);
  char digits[HASH_DIGITS + 1];
  for (size_t index = 0; index < HASH_DIGITS / 2; index++)
    snprintf(digits + 2 * index, 3, "%02x", (unsigned)(hash->state[index / 8] >> 8 * (index % 8) & 0xff));
  return format("%s", digits);
}
