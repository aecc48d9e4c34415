/* Between the engine and a process that hosts one AFL++ custom mutator: host.c for a shared library and
 * host.py for a Python module. A mutator that crashes thus takes only its host with it.
 *
 * Each request is a header and two byte strings; each reply is a header and one. The first request is INIT,
 * whose reply has a bit set for each operation that the mutator has. */
#ifndef LEVERET_MUTATOR_MESSAGES_H
#define LEVERET_MUTATOR_MESSAGES_H

#include <stdint.h>

enum { LEVERET_MUTATOR_FD = 196 };

enum leveret_mutator_operation {
  LEVERET_MUTATOR_INIT,           /* number: the seed */
  LEVERET_MUTATOR_FUZZ,           /* input, another input, number: the largest size -> bytes */
  LEVERET_MUTATOR_FUZZ_COUNT,     /* input -> number */
  LEVERET_MUTATOR_HAVOC,          /* input, number: the largest size -> bytes */
  LEVERET_MUTATOR_HAVOC_PERCENT,  /* -> number */
  LEVERET_MUTATOR_POST_PROCESS,   /* input -> bytes */
  LEVERET_MUTATOR_INIT_TRIM,      /* input -> number of steps */
  LEVERET_MUTATOR_TRIM,           /* -> bytes */
  LEVERET_MUTATOR_POST_TRIM,      /* number: whether it worked -> number of the next step */
  LEVERET_MUTATOR_QUEUE_GET,      /* file name -> number: whether to fuzz it */
  LEVERET_MUTATOR_QUEUE_NEW_ENTRY /* file name, its parent's */
};

struct leveret_mutator_header {
  uint32_t operation;
  uint32_t number;
  uint32_t first_size;
  uint32_t second_size;
};

#endif
