/* The last thing that a failing target does. Under the engine it leaves its trace and its stack in shared
 * memory; on its own it prints a report. */
#include <signal.h>
#include <ucontext.h>

#include "runtime.h"

enum {
  SIGNAL_STACK_BYTES = 1 << 17,
  /* Frames that tell one crash site from another. More are needed when the innermost are a sanitizer's. */
  SITE_FRAMES = 4,
  SITE_FRAMES_FROM_RUNTIME = 10,
};

static void record_fault(enum leveret_fault_kind kind, uint64_t detail, uintptr_t pc) {
  struct leveret_shared *const shared = leveret_shared;
  struct leveret_fault *const fault = &shared->fault;
  leveret_batch_flags = 0;
  if (shared->phase != LEVERET_RUNNING || shared->cursor >= LEVERET_MAX_ITEMS) return;
  struct leveret_result *const result = &shared->results[shared->cursor];
  result->flags = LEVERET_REJECTED;
  leveret_collect_coverage(result, LEVERET_TRACE_ALL);
  uint64_t site = (kind == LEVERET_FAULT_ALLOCATION ? 0 : detail) * 8 + kind;
  fault->site = (uint32_t)site;
  fault->kind = kind;
  /* A leak has no stack here, and a hang has a different one each time. */
  if (kind == LEVERET_FAULT_LEAK || kind == LEVERET_FAULT_STOPPED) return;

  /* Last, because unwinding a smashed stack can fault again. */
  void *frames[LEVERET_MAX_FRAMES];
  const int count = leveret_backtrace(frames, LEVERET_MAX_FRAMES, pc);
  int wanted = pc ? SITE_FRAMES : SITE_FRAMES_FROM_RUNTIME;
  for (int index = 0; index < count; index++) {
    fault->frames[index] = leveret_locate((uintptr_t)frames[index]);
    if (!leveret_is_instrumented((uintptr_t)frames[index]) || wanted-- <= 0) continue;
    site = (site ^ (uint32_t)fault->frames[index]) * 0x9e3779b97f4a7c15u;
    site ^= site >> 32;
  }
  fault->frame_count = (uint32_t)count;
  fault->site = (uint32_t)site;
}

volatile int leveret_reporting;

_Noreturn void leveret_fail(enum leveret_fault_kind kind, uint64_t detail, uintptr_t pc) {
  static int failing;
  leveret_reporting = 1;
  leveret_leave_target();
  if (!__atomic_exchange_n(&failing, 1, __ATOMIC_SEQ_CST)) {
    if (!leveret_shared) {
      leveret_report(kind, detail, pc);
    } else if (leveret_is_child()) {
      record_fault(kind, detail, pc);
    }
  }
  if (kind == LEVERET_FAULT_SIGNAL) {
    (void)signal((int)detail, SIG_DFL);
    (void)raise((int)detail);
  }
  leveret_quit(1);
}

static uintptr_t interrupted_pc(const ucontext_t *context) {
#if defined(__x86_64__)
  return (uintptr_t)context->uc_mcontext.gregs[REG_RIP];
#elif defined(__aarch64__)
  return (uintptr_t)context->uc_mcontext.pc;
#else
  (void)context;
  return 0;
#endif
}

uintptr_t leveret_fault_address, leveret_fault_stack_pointer;

static void on_fatal_signal(int signal_number, siginfo_t *info, void *context) {
  leveret_fault_address = info->si_code > 0 ? (uintptr_t)info->si_addr : 0;
#if defined(__x86_64__)
  leveret_fault_stack_pointer = (uintptr_t)((ucontext_t *)context)->uc_mcontext.gregs[REG_RSP];
#elif defined(__aarch64__)
  leveret_fault_stack_pointer = (uintptr_t)((ucontext_t *)context)->uc_mcontext.sp;
#endif
  leveret_fail(LEVERET_FAULT_SIGNAL, (uint64_t)signal_number, interrupted_pc(context));
}

/* A replay that hangs is asked for its stack several times, and goes on running in between. */
static void on_stop_signal(int signal_number, siginfo_t *info, void *context) {
  (void)signal_number;
  (void)info;
  if (leveret_shared) leveret_fail(LEVERET_FAULT_STOPPED, 0, 0);
  if (leveret_reporting) return;
  leveret_leave_target();
  leveret_report(LEVERET_FAULT_STOPPED, 0, interrupted_pc(context));
  leveret_sample_returns(interrupted_pc(context));
}

/* A handler that a sanitizer or the target has installed stays. */
static void handle_if_default(int signal_number, void (*handler)(int, siginfo_t *, void *), int flags) {
  struct sigaction action;
  if (sigaction(signal_number, NULL, &action) != 0 || action.sa_handler != SIG_DFL) return;
  action = (struct sigaction){.sa_sigaction = handler, .sa_flags = SA_SIGINFO | SA_ONSTACK | flags};
  sigaction(signal_number, &action, NULL);
}

void leveret_catch_faults(void) {
  /* The first backtrace loads the unwinder, which a signal handler must not do. */
  void *frame = NULL;
  leveret_backtrace(&frame, 1, 0);

  static char signal_stack[SIGNAL_STACK_BYTES];
  stack_t stack;
  if (sigaltstack(NULL, &stack) == 0 && (stack.ss_flags & SS_DISABLE)) {
    stack = (stack_t){.ss_sp = signal_stack, .ss_size = sizeof signal_stack};
    sigaltstack(&stack, NULL);
  }
  static const int fatal[] = {SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGABRT, SIGTRAP, SIGSYS};
  for (size_t index = 0; index < sizeof fatal / sizeof *fatal; index++) {
    handle_if_default(fatal[index], on_fatal_signal, SA_NODEFER);
  }
  handle_if_default(LEVERET_STOP_SIGNAL, on_stop_signal, SA_RESTART);
}
