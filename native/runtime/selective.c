/* AFL++'s selective coverage. Counters are inline and cannot be switched off, so they are saved and put back. */
#include <string.h>

#include "feedback.h"

enum { INTERESTING_SLOTS = 1 << 12 };

/* Defined by __AFL_COVERAGE_START_OFF. */
extern LEVERET_WEAK int __afl_selective_coverage_start_off;

int leveret_selecting;
static int paused, skipped;
static uint8_t saved[LEVERET_MAX_EDGES];

static void save(uint8_t *counters, uint32_t size, uint32_t first_edge) { memcpy(saved + first_edge, counters, size); }

static void restore(uint8_t *counters, uint32_t size, uint32_t first_edge) {
  memcpy(counters, saved + first_edge, size);
}

static int is_running_input(void) { return leveret_shared && leveret_shared->phase == LEVERET_RUNNING; }

LEVERET_WEAK void __afl_coverage_off(void) {
  if (paused || !is_running_input()) return;
  leveret_visit_counters(save);
  leveret_selecting = paused = 1;
}

LEVERET_WEAK void __afl_coverage_on(void) {
  if (paused) leveret_visit_counters(restore);
  paused = 0;
}

LEVERET_WEAK void __afl_coverage_discard(void) {
  if (!is_running_input()) return;
  leveret_clear_coverage();
  if (paused) leveret_visit_counters(save);
}

LEVERET_WEAK void __afl_coverage_skip(void) {
  if (is_running_input()) leveret_selecting = skipped = 1;
}

LEVERET_WEAK void __afl_coverage_interesting(uint8_t value, uint32_t id) {
  static uint8_t slots[INTERESTING_SLOTS];
  if (!is_running_input()) return;
  leveret_add_counters("interesting values", slots, sizeof slots);
  slots[id % INTERESTING_SLOTS] = value;
}

void leveret_begin_selection(void) {
  if (&__afl_selective_coverage_start_off) __afl_coverage_off();
}

uint32_t leveret_end_selection(void) {
  __afl_coverage_on();
  const uint32_t flags = skipped ? LEVERET_REJECTED : 0;
  leveret_selecting = skipped = 0;
  return flags;
}
