/* What a sanitizer tells the runtime: each allocation, its report and its death. */
#include "failure.h"

LEVERET_WEAK void __sanitizer_set_death_callback(void (*callback)(void));
LEVERET_WEAK int __sanitizer_install_malloc_and_free_hooks(void (*on_malloc)(const volatile void *, size_t),
                                                           void (*on_free)(const volatile void *));
LEVERET_WEAK int __asan_report_present(void);
LEVERET_WEAK void *__asan_get_report_pc(void);
LEVERET_WEAK const char *__asan_get_report_description(void);

intptr_t leveret_live_allocations;
static uint64_t largest_allowed;

void leveret_check_allocation(size_t size) {
  if (largest_allowed && size > largest_allowed) {
    largest_allowed = 0;
    leveret_fail(LEVERET_FAULT_ALLOCATION, size, 0);
  }
}

static void count_allocation(const volatile void *memory, size_t size) {
  (void)memory;
  leveret_live_allocations++;
  leveret_check_allocation(size);
}

static void count_free(const volatile void *memory) { leveret_live_allocations -= memory != NULL; }

static void on_sanitizer_death(void) { leveret_fail(LEVERET_FAULT_SANITIZER, 0, 0); }

void leveret_watch_sanitizer(uint64_t allocation_limit) {
  largest_allowed = allocation_limit;
  if (__sanitizer_install_malloc_and_free_hooks) {
    __sanitizer_install_malloc_and_free_hooks(count_allocation, count_free);
  }
  if (__sanitizer_set_death_callback) __sanitizer_set_death_callback(on_sanitizer_death);
}

static int says_empty_stack(const char *text) {
  while (*text == ' ') text++;
  return leveret_starts_with(text, "<empty stack>");
}

/* Called with all that a sanitizer prints, wherever that goes. __asan_on_error is left to the target. */
void __sanitizer_on_print(const char *text) {
  if (leveret_replay) {
    size_t size = 0;
    while (text[size]) size++;
    leveret_tell_triage(text, size);
    /* It cannot unwind from inside its own unwinder, which is where a recursion that allocates runs out of stack. */
    if (leveret_fault_pc && says_empty_stack(text)) leveret_print_stack(leveret_fault_pc);
  }
  if (leveret_is_child()) leveret_read_leak_report(text);
  if (!__asan_report_present || !__asan_report_present()) return;
  leveret_reporting = 1;
  if (!leveret_is_child()) return;
  /* The rest of the report would cost far more than the execution did, and is not read. */
  uint64_t description = 0;
  for (const char *at = __asan_get_report_description(); *at; at++) description = description * 31 + (uint8_t)*at;
  leveret_fail(LEVERET_FAULT_SANITIZER, description, (uintptr_t)__asan_get_report_pc());
}
