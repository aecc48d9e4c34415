/* Hooks that libFuzzer has and the search does without. An object that another compiler instrumented with
 * -fsanitize=fuzzer-no-link, or a build that names its own -fsanitize-coverage, must link all the same. */
#include "base.h"

LEVERET_WEAK _Thread_local __attribute__((tls_model("initial-exec"))) uintptr_t __sancov_lowest_stack;

#define UNUSED_HOOK(name) \
  LEVERET_WEAK void __sanitizer_cov_##name(void) {}

UNUSED_HOOK(trace_pc_indir)
UNUSED_HOOK(trace_pc_guard)
UNUSED_HOOK(trace_pc_guard_init)
UNUSED_HOOK(trace_div4)
UNUSED_HOOK(trace_div8)
UNUSED_HOOK(trace_gep)
