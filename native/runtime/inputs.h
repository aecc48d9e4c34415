/* Getting each input to the target. */
#ifndef LEVERET_INPUTS_H
#define LEVERET_INPUTS_H

#include "failure.h"
#include "sequence.h"

#pragma GCC visibility push(hidden)

/* sequence.c */
struct leveret_sequence {
  const uint8_t *data; /* the present input */
  uint32_t size;
  uint32_t repeats; /* of it, still to come */
  uint32_t inputs;  /* so far */
  const uint8_t *rest;
  const uint8_t *end;
};
static inline int leveret_may_be_sequence(const uint8_t *data, size_t size) {
  const struct leveret_sequence_header *header = (const void *)data;
  return size >= sizeof *header && header->magic == LEVERET_SEQUENCE_MAGIC;
}
int leveret_open_sequence(struct leveret_sequence *sequence, const uint8_t *data, size_t size);
int leveret_advance_sequence(struct leveret_sequence *sequence);

/* feed.c */
void leveret_find_input_file(void);
void leveret_feed(const uint8_t *data, size_t size);
int leveret_open_input_as_sequence(struct leveret_sequence *sequence);

/* stack_use.c */
void leveret_fill_stack(void);
uint32_t leveret_stack_share(void);

/* batch.c */
extern size_t leveret_largest_allocation; /* raised by meter.c */
struct leveret_item *leveret_next_item(void);
void leveret_begin_input(void);
void leveret_end_input(uint32_t result_flags);

/* mutate.c */
void leveret_mutate_item(struct leveret_item *item);
uint32_t leveret_mutator_traits(void);

#pragma GCC visibility pop

#endif
