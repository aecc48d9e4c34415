/* Reads a sequence of inputs. See sequence.h. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "inputs.h"

/* Looking at the memory costs more than a quick input does. */
enum { INPUTS_ALL_WEIGHED = 1024, INPUTS_PER_WEIGHING = 64 };

int leveret_open_sequence(struct leveret_sequence *sequence, const uint8_t *data, size_t size) {
  if (!leveret_may_be_sequence(data, size)) return 0;
  const struct leveret_sequence_header *header = (const void *)data;
  if (header->checksum != leveret_sequence_checksum(data + sizeof *header, size - sizeof *header)) return 0;
  if (header->version != LEVERET_SEQUENCE_VERSION) {
    (void)fputs("leveret: this sequence of inputs is from a later Leveret. Build the target with that one.\n", stderr);
    leveret_quit(2);
  }
  *sequence = (struct leveret_sequence){.rest = data + sizeof *header, .end = data + size};
  return 1;
}

static uint64_t resident_bytes(void) {
  char text[64] = "", *rest = text;
  const int file = kernel_open(AT_FDCWD, "/proc/self/statm", O_RDONLY);
  if (file < 0) return 0;
  const ssize_t size = kernel_read(file, text, sizeof text - 1);
  kernel_close(file);
  (void)strtoull(text, &rest, 10);
  return size > 0 ? strtoull(rest, NULL, 10) * (uint64_t)sysconf(_SC_PAGESIZE) : 0;
}

static void fail_if_built_up(uint32_t inputs) {
  const uint64_t limit = leveret_replay ? leveret_replay->memory_limit : 0;
  if (!limit || (inputs > INPUTS_ALL_WEIGHED && inputs % INPUTS_PER_WEIGHING) || resident_bytes() <= limit) return;
  /* A sanitizer's allocator keeps much that the target has given back. */
  if (leveret_heap_bytes() < limit / 4) return;
  /* Memory that nothing points to is the same bug as the leak, and gets its report. */
  leveret_fail(leveret_has_leaked() ? LEVERET_FAULT_LEAK : LEVERET_FAULT_BUILD_UP, inputs, 0);
}

int leveret_advance_sequence(struct leveret_sequence *sequence) {
  if (sequence->inputs > 0) fail_if_built_up(sequence->inputs);
  while (sequence->repeats == 0) {
    const struct leveret_sequence_record *record = (const void *)sequence->rest;
    const size_t left = (size_t)(sequence->end - sequence->rest);
    if (left < sizeof *record || record->size > left - sizeof *record) return 0;
    sequence->repeats = record->repeats;
    sequence->size = record->size;
    sequence->data = sequence->rest + sizeof *record;
    sequence->rest = sequence->data + sequence->size;
  }
  sequence->repeats--;
  sequence->inputs++;
  if (leveret_replay) leveret_replay->inputs_begun = sequence->inputs;
  return 1;
}
