/* Everything that the runtime asks of a sanitizer. Each symbol is weak: any of them may be missing. */
#include <string.h>
#include <unistd.h>

#include "base.h"

LEVERET_WEAK void __sanitizer_set_death_callback(void (*callback)(void));
LEVERET_WEAK int __lsan_do_recoverable_leak_check(void);
LEVERET_WEAK size_t __sanitizer_get_current_allocated_bytes(void);
LEVERET_WEAK void __lsan_disable(void);
LEVERET_WEAK void __lsan_enable(void);
LEVERET_WEAK void __msan_scoped_disable_interceptor_checks(void);
LEVERET_WEAK void __msan_scoped_enable_interceptor_checks(void);
LEVERET_WEAK void __msan_unpoison_param(size_t count);

typedef const char *setting(void);
LEVERET_WEAK setting __asan_default_options, __lsan_default_options, __ubsan_default_options, __msan_default_options,
    __tsan_default_options, __asan_default_suppressions, __lsan_default_suppressions, __tsan_default_suppressions;

enum { WIPED_STACK_BYTES = 1 << 14 };

static int in_runtime;

uint32_t leveret_sanitizer_traits(void) {
  return (__sanitizer_set_death_callback ? LEVERET_HAS_SANITIZER : 0) |
         (__lsan_do_recoverable_leak_check ? LEVERET_HAS_LEAK_CHECK : 0);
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

/* LeakSanitizer takes any word on the stack for a pointer, and its own frames have gaps where the target's words still
 * lie. Whether a leak showed would then be chance. */
__attribute__((noinline)) void leveret_wipe_stack(void) {
  if (!__lsan_do_recoverable_leak_check) return;
  volatile uintptr_t words[WIPED_STACK_BYTES / sizeof(uintptr_t)];
  for (size_t index = 0; index < sizeof words / sizeof *words; index++) words[index] = 0;
}

int leveret_has_leaked(void) {
  leveret_wipe_stack();
  return __lsan_do_recoverable_leak_check && __lsan_do_recoverable_leak_check();
}
