/* The child's side of a batch: every way of running a target goes through these three calls. */
#include <linux/futex.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

#include "inputs.h"

size_t leveret_largest_allocation;
static uint32_t posted_flags;
static int in_batch;
static uint64_t previous_tick;
static intptr_t allocations_before;

static uint64_t tick(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (uint64_t)now.tv_sec * 1000000000u + (uint64_t)now.tv_nsec;
}

static void await_batch(void) {
  uint32_t state = 0;
  while ((state = __atomic_load_n(&leveret_shared->state, __ATOMIC_SEQ_CST)) != LEVERET_POSTED) {
    syscall(SYS_futex, &leveret_shared->state, FUTEX_WAIT, state, NULL, NULL, 0);
  }
  in_batch = 1;
  posted_flags = leveret_shared->flags;
  leveret_locate_edges((posted_flags & LEVERET_LOCATE_EDGES) != 0);
  /* Start-up code and idle threads must not be credited to the first input. */
  leveret_clear_coverage();
  previous_tick = tick();
}

struct leveret_item *leveret_next_item(void) {
  struct leveret_shared *const shared = leveret_shared;
  for (;;) {
    if (!in_batch) await_batch();
    /* The engine lowers the count of a batch that takes too long. */
    const uint32_t count = __atomic_load_n(&shared->count, __ATOMIC_RELAXED);
    if (shared->cursor < count && shared->feature_count < LEVERET_FEATURES_PER_BATCH) {
      return &shared->items[shared->cursor];
    }
    in_batch = 0;
    leveret_set_state(LEVERET_FINISHED);
  }
}

void leveret_begin_input(void) {
  leveret_restore_breakpoints();
  leveret_shared->phase = LEVERET_RUNNING;
  leveret_largest_allocation = 0;
  allocations_before = leveret_live_allocations;
  if (posted_flags & (LEVERET_LOG_COMPARES | LEVERET_PROFILE_VALUES)) leveret_begin_compares();
  if (posted_flags & LEVERET_LOG_COMPARES) leveret_watch_sscanf();
  leveret_begin_selection();
  if (posted_flags & LEVERET_MEASURE_STACK) leveret_fill_stack();
  leveret_batch_flags = posted_flags;
}

void leveret_end_input(uint32_t result_flags) {
  struct leveret_shared *const shared = leveret_shared;
  leveret_batch_flags = 0;
  size_t measure = leveret_largest_allocation >> 10;
  if (posted_flags & LEVERET_MEASURE_STACK) {
    measure = leveret_stack_share();
    result_flags |= LEVERET_MEASURED_STACK;
  }
  if (leveret_selecting) result_flags |= leveret_end_selection();
  if (posted_flags & LEVERET_PROFILE_VALUES) result_flags |= leveret_end_compares();
  if (leveret_live_allocations > allocations_before) {
    result_flags |= LEVERET_KEPT_MEMORY;
    if ((posted_flags & LEVERET_CHECK_LEAKS) && leveret_has_leaked()) leveret_fail(LEVERET_FAULT_LEAK, 0, 0);
  }

  struct leveret_result *const result = &shared->results[shared->cursor];
  const size_t most = UINT32_MAX >> LEVERET_ALLOCATION_SHIFT;
  result->flags = result_flags | (uint32_t)(measure < most ? measure : most) << LEVERET_ALLOCATION_SHIFT;
  leveret_collect_coverage(result, posted_flags);
  const uint64_t now = tick();
  result->nanos = now - previous_tick > UINT32_MAX ? UINT32_MAX : (uint32_t)(now - previous_tick);
  previous_tick = now;

  shared->phase = LEVERET_BETWEEN_INPUTS;
  __atomic_store_n(&shared->cursor, shared->cursor + 1, __ATOMIC_RELEASE);
}
