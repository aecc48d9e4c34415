/* The last thing that a failing target does. Under the engine it leaves its trace and its stack in shared
 * memory; on its own it prints a report. */
#include <signal.h>
#include <unistd.h>

#include "failure.h"

enum {
  /* Frames that tell one crash site from another. More are needed when the innermost are a sanitizer's. */
  SITE_FRAMES = 4,
  SITE_FRAMES_FROM_RUNTIME = 10,
};

/* For a language whose failures all reach abort through the same frames. */
extern LEVERET_WEAK const int leveret_abort_frames;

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
  if (kind == LEVERET_FAULT_LEAK) leveret_record_leaks(fault);
  /* These are noticed after the harness has returned, and a hang has a different stack each time. */
  if (kind == LEVERET_FAULT_LEAK || kind == LEVERET_FAULT_INPUT_WRITTEN || kind == LEVERET_FAULT_STOPPED) return;

  void *frames[LEVERET_MAX_FRAMES];
  const int count = leveret_backtrace(frames, LEVERET_MAX_FRAMES, pc);
  int wanted = pc ? SITE_FRAMES : SITE_FRAMES_FROM_RUNTIME;
  if (&leveret_abort_frames && kind == LEVERET_FAULT_SIGNAL && detail == SIGABRT) wanted += leveret_abort_frames;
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
    if (leveret_replay) leveret_replay->failed_process = kernel_getpid();
    if (!leveret_shared) {
      leveret_report(kind, detail, pc);
    } else if (leveret_is_child()) {
      record_fault(kind, detail, pc);
    }
  }
  if (kind == LEVERET_FAULT_SIGNAL) {
    sigset_t only;
    sigemptyset(&only);
    sigaddset(&only, (int)detail);
    (void)signal((int)detail, SIG_DFL);
    sigprocmask(SIG_UNBLOCK, &only, NULL);
    (void)raise((int)detail);
  }
  leveret_quit(1);
}
