/* How much stack an input takes. The stack below the caller is filled with a pattern, and the deepest word that
 * no longer has it shows how far the target went. */
#include <sys/auxv.h>
#include <sys/resource.h>

#include "inputs.h"

enum {
  /* Left alone, for the frames of this file. */
  GAP_BYTES = 1024,
  MOST_FILLED_BYTES = 1 << 18,
};

#define PATTERN ((uintptr_t)0x5afe57ac5afe57acu)

static volatile uintptr_t *bottom, *top;
static uint64_t limit_bytes;

void leveret_fill_stack(void) {
  const uintptr_t here = (uintptr_t)__builtin_frame_address(0) & ~(uintptr_t)15;
  struct rlimit limit;
  bottom = top = NULL;
  if (getrlimit(RLIMIT_STACK, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) return;
  limit_bytes = limit.rlim_cur;
  /* The limit is only that of the first thread's stack, at whose start the kernel leaves its random bytes. */
  if (getauxval(AT_RANDOM) - here > limit_bytes / 4) return;
  top = (uintptr_t *)(here - GAP_BYTES);
  bottom = top - (limit_bytes / 4 < MOST_FILLED_BYTES ? limit_bytes / 4 : MOST_FILLED_BYTES) / sizeof *top;
  for (volatile uintptr_t *word = top; word-- > bottom;) *word = PATTERN;
}

uint32_t leveret_stack_share(void) {
  if (!top) return 0;
  volatile uintptr_t *word = bottom;
  while (word < top && *word == PATTERN) word++;
  return (uint32_t)((uint64_t)(top - word) * sizeof *word * LEVERET_WHOLE_STACK / limit_bytes);
}
