/* Everything that the runtime asks of a sanitizer. Each symbol is weak: any of them may be missing. */
#include <string.h>
#include <unistd.h>

#include "runtime.h"

LEVERET_WEAK int __sanitizer_install_malloc_and_free_hooks(void (*on_malloc)(const volatile void *, size_t),
                                                           void (*on_free)(const volatile void *));
LEVERET_WEAK void __sanitizer_set_death_callback(void (*callback)(void));
LEVERET_WEAK int __lsan_do_recoverable_leak_check(void);
LEVERET_WEAK size_t __sanitizer_get_current_allocated_bytes(void);
LEVERET_WEAK void __lsan_disable(void);
LEVERET_WEAK void __lsan_enable(void);
LEVERET_WEAK void __msan_scoped_disable_interceptor_checks(void);
LEVERET_WEAK void __msan_scoped_enable_interceptor_checks(void);
LEVERET_WEAK void __msan_unpoison_param(size_t count);
LEVERET_WEAK int __asan_report_present(void);
LEVERET_WEAK void *__asan_get_report_pc(void);
LEVERET_WEAK const char *__asan_get_report_description(void);

typedef const char *setting(void);
LEVERET_WEAK setting __asan_default_options, __lsan_default_options, __ubsan_default_options, __msan_default_options,
    __tsan_default_options, __asan_default_suppressions, __lsan_default_suppressions, __tsan_default_suppressions;

intptr_t leveret_live_allocations;
static uint64_t largest_allowed;
static int in_runtime;

uint32_t leveret_sanitizer_traits(void) {
  return (__sanitizer_set_death_callback ? LEVERET_HAS_SANITIZER : 0) |
         (__lsan_do_recoverable_leak_check ? LEVERET_HAS_LEAK_CHECK : 0);
}

static void count_allocation(const volatile void *memory, size_t size) {
  (void)memory;
  leveret_live_allocations++;
  if (largest_allowed && size > largest_allowed) {
    largest_allowed = 0;
    leveret_fail(LEVERET_FAULT_ALLOCATION, size, 0);
  }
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

/* Called with all that a sanitizer prints, wherever that goes. __asan_on_error is left to the target. */
void __sanitizer_on_print(const char *text) {
  if (leveret_replay) {
    size_t size = 0;
    while (text[size]) size++;
    leveret_tell_triage(text, size);
  }
  if (!__asan_report_present || !__asan_report_present()) return;
  leveret_reporting = 1;
  if (!leveret_is_child()) return;
  /* The rest of the report would cost far more than the execution did, and is not read. */
  uint64_t description = 0;
  for (const char *at = __asan_get_report_description(); *at; at++) description = description * 31 + (uint8_t)*at;
  leveret_fail(LEVERET_FAULT_SANITIZER, description, (uintptr_t)__asan_get_report_pc());
}

static void print_setting(setting *read) {
  const char *text = read && read() ? read() : "";
  if (write(STDOUT_FILENO, text, strlen(text) + 1) < 0) leveret_quit(1);
}

/* In the order that src/toolchain/sanitizer-options.ts reads them, each with a null byte at its end. */
void leveret_print_sanitizer_settings(void) {
  setting *const settings[] = {__asan_default_options,      __lsan_default_options,     __ubsan_default_options,
                               __msan_default_options,      __tsan_default_options,     __asan_default_suppressions,
                               __lsan_default_suppressions, __tsan_default_suppressions};
  for (size_t index = 0; index < sizeof settings / sizeof *settings; index++) print_setting(settings[index]);
}

/* MemorySanitizer cannot see what the runtime initialises, so its checks are off outside the target. */
void leveret_enter_target(void) {
  if (!__msan_unpoison_param) return;
  if (in_runtime) __msan_scoped_enable_interceptor_checks();
  in_runtime = 0;
  __msan_unpoison_param(8);
}

void leveret_leave_target(void) {
  if (!__msan_unpoison_param || in_runtime) return;
  __msan_scoped_disable_interceptor_checks();
  in_runtime = 1;
}

void leveret_ignore_leaks(int ignored) {
  if (__lsan_disable) (ignored ? __lsan_disable : __lsan_enable)();
}

void leveret_afl_ignore_leaks(int ignored) { leveret_ignore_leaks(ignored); }

uint64_t leveret_heap_bytes(void) {
  return __sanitizer_get_current_allocated_bytes ? __sanitizer_get_current_allocated_bytes() : UINT64_MAX;
}

int leveret_has_leaked(void) { return __lsan_do_recoverable_leak_check && __lsan_do_recoverable_leak_check(); }
