/* Reports for the faults that no sanitizer describes, in the sanitizers' own layout so that one parser
 * reads both. Written from signal handlers: no allocation and no stdio streams. */
#include <execinfo.h>
#include <setjmp.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "failure.h"

LEVERET_WEAK void __sanitizer_print_stack_trace(void);
LEVERET_WEAK void __sanitizer_print_memory_profile(size_t top_percent, size_t most_stacks);

enum { REPORT_FRAMES = 256 };

uintptr_t leveret_fault_address, leveret_fault_stack_pointer, leveret_fault_pc;
enum leveret_fault_cause leveret_fault_cause;

static sigjmp_buf before_unwinding;
static volatile long unwinding_thread;

void leveret_give_up_unwinding(void) {
  if (unwinding_thread == syscall(SYS_gettid)) siglongjmp(before_unwinding, 1);
}

/* The unwinder faults at a return address that has been overwritten. The frames inside that one are still good. */
static int unwind(void **frames, int capacity) {
  memset(frames, 0, (size_t)capacity * sizeof *frames);
  if (!__sync_bool_compare_and_swap(&unwinding_thread, 0, syscall(SYS_gettid))) return backtrace(frames, capacity);
  if (sigsetjmp(before_unwinding, 1) == 0) backtrace(frames, capacity);
  unwinding_thread = 0;
  int count = 0;
  while (count < capacity && frames[count]) count++;
  return count;
}

/* Frames come back as addresses inside their instructions, from `innermost_pc` on when that is known. */
int leveret_backtrace(void **frames, int capacity, uintptr_t innermost_pc) {
  const int count = unwind(frames, capacity);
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
  if (length <= 0) return;
  const size_t size = length < (int)sizeof line ? (size_t)length : sizeof line - 1;
  if (leveret_replay) {
    leveret_tell_triage(line, size);
  } else if (write(STDERR_FILENO, line, size) < 0) {
    return;
  }
}

/* The instruction after a call can belong to another line, and with inlining to another function. */
static void print_stack(uintptr_t pc, int has_returned) {
  /* Someone who runs the target by hand wants names; triage looks them up itself. */
  if (__sanitizer_print_stack_trace && !leveret_replay) {
    __sanitizer_print_stack_trace();
    return;
  }
  void *frames[REPORT_FRAMES];
  const int count = leveret_backtrace(frames, REPORT_FRAMES, pc);
  if (has_returned && count > 0) frames[0] = (char *)frames[0] - 1;
  for (int index = 0; index < count; index++) {
    struct leveret_image image = {.path = "<unknown module>"};
    leveret_find_image((uintptr_t)frames[index], &image);
    print("    #%d %p  (%s+0x%zx)\n", index, frames[index], image.path,
          (size_t)((uintptr_t)frames[index] - image.base));
  }
  print("\n");
}

void leveret_print_stack(uintptr_t pc) { print_stack(pc, 0); }

static void print_signal(int signal_number) {
  if (leveret_fault_cause == LEVERET_AT_RETURN) {
    print("stack-buffer-overflow (the function's return address has been overwritten)\n");
    return;
  }
  print("%s on unknown address 0x%012zx\n",
        leveret_signal_name(signal_number, leveret_fault_address, leveret_fault_stack_pointer),
        (size_t)leveret_fault_address);
  if (leveret_fault_cause == LEVERET_AT_WILD_ADDRESS) print("%s\n", LEVERET_WILD_ADDRESS_HINT);
}

void leveret_report(enum leveret_fault_kind kind, uint64_t detail, uintptr_t pc) {
  /* The sanitizer has given its own. */
  if (kind == LEVERET_FAULT_SANITIZER || kind == LEVERET_FAULT_LEAK) return;
  print("\n==%d==ERROR: Leveret: ", (int)kernel_getpid());
  switch (kind) {
    case LEVERET_FAULT_SIGNAL: print_signal((int)detail); break;
    case LEVERET_FAULT_ALLOCATION: print("out-of-memory (one allocation of %zu bytes)\n", (size_t)detail); break;
    case LEVERET_FAULT_EXIT: print("unexpected-exit (the harness ended the process)\n"); break;
    case LEVERET_FAULT_INPUT_WRITTEN:
      print("overwrites-const-input (the harness, or what it calls, wrote to the input)\n");
      break;
    case LEVERET_FAULT_BUILD_UP:
      print("out-of-memory (memory builds up from one input to the next, and passed the limit after %zu)\n",
            (size_t)detail);
      /* The stack that holds the most. */
      if (__sanitizer_print_memory_profile) __sanitizer_print_memory_profile(100, 1);
      return;
    default: print("stack-sample\n");
  }
  print_stack(pc, kind == LEVERET_FAULT_STOPPED && detail == LEVERET_AFTER_CALL);
}
