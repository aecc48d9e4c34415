/* Noticing that the target has failed, and saying where. */
#ifndef LEVERET_FAILURE_H
#define LEVERET_FAILURE_H

#include "feedback.h"

#pragma GCC visibility push(hidden)

/* Not with strncmp, which a sanitizer intercepts. */
static inline int leveret_starts_with(const char *text, const char *start) {
  while (*start && *text++ == *start) start++;
  return !*start;
}

/* report.c */
extern uintptr_t leveret_fault_address, leveret_fault_stack_pointer, leveret_fault_pc;
enum leveret_fault_cause { LEVERET_AT_ADDRESS, LEVERET_AT_WILD_ADDRESS, LEVERET_AT_RETURN };
extern enum leveret_fault_cause leveret_fault_cause;
/* For a handler of faults. Does not return if this thread faulted inside leveret_backtrace, which then ends. */
void leveret_give_up_unwinding(void);
int leveret_backtrace(void **frames, int capacity, uintptr_t innermost_pc);
void leveret_print_stack(uintptr_t innermost_pc);
/* The detail of a sample that is taken as a call returns. */
enum { LEVERET_AFTER_CALL = 1 };
void leveret_report(enum leveret_fault_kind kind, uint64_t detail, uintptr_t pc);

/* leaks.c */
void leveret_read_leak_report(const char *text);
void leveret_record_leaks(struct leveret_fault *fault);

/* fault.c */
/* A report has begun, which a sample of the stack would tear in two. */
extern volatile int leveret_reporting;
_Noreturn void leveret_fail(enum leveret_fault_kind kind, uint64_t detail, uintptr_t pc);

/* sanitizer_hooks.c */
extern intptr_t leveret_live_allocations;
void leveret_watch_sanitizer(uint64_t allocation_limit);
/* For one that has succeeded. */
void leveret_check_allocation(size_t size);

/* watch.c */
#define LEVERET_WATCH_VARIABLE "LEVERET_WATCH"
void leveret_watch_lines(void);
void leveret_restore_breakpoints(void);
void leveret_sample_returns(uintptr_t innermost_pc);

/* calls.c */
#define LEVERET_CALLS_VARIABLE "LEVERET_CALLS_FILE"
void leveret_watch_calls(void);

/* signals.c */
void leveret_note_first_handler(void);
void leveret_catch_faults(void);
void leveret_fail_if_handling_signal(void);

#pragma GCC visibility pop

#endif
