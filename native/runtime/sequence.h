/* Several inputs in one file, to be run in order by one process: the reproducer of a bug that needs history.
 * src/triage/sequence.ts has the same format, and docs/formats.md describes it. Numbers are 32 bits, little-endian.
 *
 *   magic (8 bytes), version, checksum of the records, and then records: repeats, size, that many bytes */
#ifndef LEVERET_SEQUENCE_H
#define LEVERET_SEQUENCE_H

#include <stddef.h>
#include <stdint.h>

#define LEVERET_SEQUENCE_MAGIC UINT64_C(0x0a51455352564c89) /* "\x89LVRSEQ\n" */

enum { LEVERET_SEQUENCE_VERSION = 1 };

struct leveret_sequence_header {
  uint64_t magic;
  uint32_t version;
  uint32_t checksum;
} __attribute__((packed, may_alias));

struct leveret_sequence_record {
  uint32_t repeats;
  uint32_t size;
} __attribute__((packed, may_alias));

/* FNV-1a. It keeps an ordinary input that happens to start with the magic from being taken for a sequence. */
static inline uint32_t leveret_sequence_checksum(const uint8_t *records, size_t size) {
  uint32_t hash = 0x811c9dc5;
  for (size_t at = 0; at < size; at++) hash = (hash ^ records[at]) * 0x01000193;
  return hash;
}

#endif
