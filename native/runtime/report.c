/* Reports for the faults that no sanitizer describes, in the sanitizers' own layout so that one parser
 * reads both. Written from signal handlers: no allocation and no stdio streams. */
#include <execinfo.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "runtime.h"

LEVERET_WEAK void __sanitizer_print_stack_trace(void);

enum { REPORT_FRAMES = 256, STACK_OVERFLOW_REACH = 1 << 16 };

static int for_triage;

/* Tells triage that start-up is over: from here on, time and faults belong to the input. */
void leveret_begin_replay(void) {
  enum { TRIAGE_FD = 3 };
  const char *limit = getenv(LEVERET_REPLAY_VARIABLE);
  if (!limit) return;
  leveret_watch_allocations(strtoull(limit, NULL, 10));
  unsetenv(LEVERET_REPLAY_VARIABLE);
  for_triage = 1;
  if (write(TRIAGE_FD, "", 1) == 1) close(TRIAGE_FD);
}

/* Frames come back as addresses inside their instructions, from `innermost_pc` on when that is known. */
int leveret_backtrace(void **frames, int capacity, uintptr_t innermost_pc) {
  const int count = backtrace(frames, capacity);
  int first = 0;
  while (first < count && (uintptr_t)frames[first] != innermost_pc) first++;
  if (first == count) first = 0;
  for (int index = first; index < count; index++) {
    frames[index - first] = (char *)frames[index] - ((uintptr_t)frames[index] != innermost_pc);
  }
  return count - first;
}

__attribute__((format(printf, 1, 2))) static void print(const char *format, ...) {
  char line[LEVERET_MAX_PATH + 128];
  va_list arguments;
  va_start(arguments, format);
  const int length = vsnprintf(line, sizeof line, format, arguments);
  va_end(arguments);
  if (length > 0 && write(STDERR_FILENO, line, length < (int)sizeof line ? (size_t)length : sizeof line - 1) < 0)
    return;
}

static const char *signal_name(int signal_number) {
  const uintptr_t from_stack = leveret_fault_address - leveret_fault_stack_pointer + STACK_OVERFLOW_REACH;
  switch (signal_number) {
    case SIGSEGV: return from_stack < 2 * (uintptr_t)STACK_OVERFLOW_REACH ? "stack-overflow" : "SEGV";
    case SIGBUS: return "BUS";
    case SIGILL: return "ILL";
    case SIGFPE: return "FPE";
    case SIGTRAP: return "TRAP";
    case SIGSYS: return "SYS";
    default: return "ABRT";
  }
}

static void print_stack(uintptr_t pc) {
  /* Someone who runs the target by hand wants names; triage looks them up itself. */
  if (__sanitizer_print_stack_trace && !for_triage) {
    __sanitizer_print_stack_trace();
    return;
  }
  void *frames[REPORT_FRAMES];
  const int count = leveret_backtrace(frames, REPORT_FRAMES, pc);
  for (int index = 0; index < count; index++) {
    struct leveret_image image = {.path = "<unknown module>"};
    leveret_find_image((uintptr_t)frames[index], &image);
    print("    #%d %p  (%s+0x%zx)\n", index, frames[index], image.path,
          (size_t)((uintptr_t)frames[index] - image.base));
  }
  print("\n");
}

void leveret_report(enum leveret_fault_kind kind, uint64_t detail, uintptr_t pc) {
  print("\n==%d==ERROR: Leveret: ", (int)getpid());
  if (kind == LEVERET_FAULT_SIGNAL) {
    print("%s on unknown address 0x%012zx\n", signal_name((int)detail), (size_t)leveret_fault_address);
  } else if (kind == LEVERET_FAULT_ALLOCATION) {
    print("out-of-memory (one allocation of %zu bytes)\n", (size_t)detail);
  } else if (kind == LEVERET_FAULT_EXIT) {
    print("unexpected-exit (the harness ended the process)\n");
  } else {
    print("stack-sample\n");
  }
  print_stack(pc);
}
