/* What the runtime's files share. The runtime lives inside the target, so it needs libc alone, is compiled
 * without instrumentation, and prefixes every symbol. Each file is one member of an archive: the driver and
 * the AFL++ entry points are linked only into programs that need them. */
#ifndef LEVERET_RUNTIME_H
#define LEVERET_RUNTIME_H

#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>
#include <ucontext.h>

#include "kernel.h"
#include "protocol.h"
#include "sequence.h"

#define LEVERET_WEAK __attribute__((weak))
#define LEVERET_CALLER() ((uintptr_t)__builtin_return_address(0))

#if defined(__x86_64__)
#define LEVERET_PROGRAM_COUNTER(context) ((context)->uc_mcontext.gregs[REG_RIP])
#define LEVERET_STACK_POINTER(context) ((context)->uc_mcontext.gregs[REG_RSP])
#elif defined(__i386__)
#define LEVERET_PROGRAM_COUNTER(context) ((context)->uc_mcontext.gregs[REG_EIP])
#define LEVERET_STACK_POINTER(context) ((context)->uc_mcontext.gregs[REG_ESP])
#else
#define LEVERET_PROGRAM_COUNTER(context) ((context)->uc_mcontext.pc)
#define LEVERET_STACK_POINTER(context) ((context)->uc_mcontext.sp)
#endif

#define LEVERET_REPORT_VARIABLE "LEVERET_REPORT_FILE"
enum { LEVERET_REPORT_BYTES = 1 << 20 };

/* The file that triage shares with a replay. Only the runtime and the sanitizers write to it, so nothing that the
 * target prints is taken for a report. src/triage/report-file.ts has the same layout. */
struct leveret_replay {
  uint64_t allocation_limit;
  uint64_t memory_limit;
  int32_t process;
  int32_t failed_process;
  uint32_t inputs_begun;
  uint32_t text_size;
  char text[LEVERET_REPORT_BYTES];
};

typedef int leveret_harness(const uint8_t *data, size_t size);
int LLVMFuzzerRunDriver(int *argc, char ***argv, leveret_harness *callback);

/* program.c, for afl.c in any module */
void leveret_start_program(void);
int leveret_loop_program(unsigned iterations);

#pragma GCC visibility push(hidden)

/* link.c */
extern struct leveret_shared *leveret_shared; /* NULL when the program was not started by the engine */
extern struct leveret_replay *leveret_replay; /* NULL when it was not started by triage */
extern pid_t leveret_child;
extern int leveret_started;
void leveret_link_to_engine(void);
void leveret_link_to_triage(const char *path);
void leveret_tell_triage(const char *text, size_t size);
void leveret_set_state(enum leveret_state state);
int leveret_is_child(void);
_Noreturn void leveret_quit(int status);
/* Ends the child between inputs. The server replaces it without the engine. */
_Noreturn void leveret_retire(void);

/* start.c */
void leveret_start(char **environment);
/* Once the constructors have run. */
void leveret_take_over(void);
/* Tells triage that start-up is over: from here on, time and faults belong to the input. */
void leveret_begin_replay(void);

/* forkable.c */
void leveret_note_first_state(void);
int leveret_is_forkable(void);

/* server.c: both return in each child */
void leveret_serve(uint32_t traits); /* once the target has initialised */
void leveret_serve_forks(uint32_t traits);

/* sequence.c */
struct leveret_sequence {
  const uint8_t *data; /* the present input */
  uint32_t size;
  uint32_t repeats; /* of it, still to come */
  uint32_t inputs;  /* so far */
  const uint8_t *rest;
  const uint8_t *end;
};
static inline int leveret_may_be_sequence(const uint8_t *data, size_t size) {
  const struct leveret_sequence_header *header = (const void *)data;
  return size >= sizeof *header && header->magic == LEVERET_SEQUENCE_MAGIC;
}
int leveret_open_sequence(struct leveret_sequence *sequence, const uint8_t *data, size_t size);
int leveret_advance_sequence(struct leveret_sequence *sequence);

/* batch.c */
extern uint32_t leveret_batch_flags;      /* of the running input; zero between inputs */
extern size_t leveret_largest_allocation; /* raised by meter.c */
struct leveret_item *leveret_next_item(void);
void leveret_begin_input(void);
void leveret_end_input(uint32_t result_flags);

/* modules.c */
struct leveret_image {
  const char *path;
  uintptr_t base;
  uintptr_t code_start;
  uintptr_t code_size;
};
int leveret_find_image(uintptr_t address, struct leveret_image *image);
int leveret_find_image_by_path(const char *path, struct leveret_image *image);
uint32_t leveret_module_index(const char *path);
uint64_t leveret_locate(uintptr_t address);

/* coverage.c */
void leveret_add_counters(const char *name, uint8_t *counters, size_t size);
void leveret_add_extra_counters(void);
void leveret_visit_counters(void (*visit)(uint8_t *counters, uint32_t size, uint32_t first_edge));
void leveret_cover_only(uint8_t *counters, uint32_t size);
void leveret_publish_coverage(void);
void leveret_clear_coverage(void);
void leveret_collect_coverage(struct leveret_result *result, uint32_t batch_flags);
void leveret_locate_edges(int enabled);
int leveret_is_instrumented(uintptr_t address);

/* selective.c */
extern int leveret_selecting;
void leveret_begin_selection(void);
uint32_t leveret_end_selection(void); /* returns flags for the result */

/* watch.c */
#define LEVERET_WATCH_VARIABLE "LEVERET_WATCH"
void leveret_watch_lines(void);
void leveret_watch_image(const struct leveret_image *only);
void leveret_restore_breakpoints(void);
void leveret_sample_returns(uintptr_t innermost_pc);

/* compare.c */
void leveret_begin_compares(void);
uint32_t leveret_end_compares(void);
void leveret_compare_integers(uintptr_t pc, enum leveret_compare_kind kind, size_t size, uint64_t left, uint64_t right);
void leveret_compare_bytes(uintptr_t pc, const void *left, const void *right, size_t size);
void leveret_compare_strings(uintptr_t pc, const char *left, const char *right, size_t limit);
void leveret_search_bytes(uintptr_t pc, const void *needle, size_t size);

/* sanitizers.c */
extern intptr_t leveret_live_allocations;
uint32_t leveret_sanitizer_traits(void);
void leveret_watch_sanitizer(uint64_t allocation_limit);
void leveret_print_sanitizer_settings(void);
void leveret_enter_target(void);
void leveret_leave_target(void);
void leveret_ignore_leaks(int ignored);
uint64_t leveret_heap_bytes(void); /* the most there can be, without a sanitizer to ask */
int leveret_has_leaked(void);

/* fault.c */
/* A report has begun, which a sample of the stack would tear in two. */
extern volatile int leveret_reporting;
_Noreturn void leveret_fail(enum leveret_fault_kind kind, uint64_t detail, uintptr_t pc);

/* signals.c */
void leveret_catch_faults(void);
void leveret_fail_if_handling_signal(void);

/* report.c */
extern uintptr_t leveret_fault_address, leveret_fault_stack_pointer;
int leveret_backtrace(void **frames, int capacity, uintptr_t innermost_pc);
void leveret_report(enum leveret_fault_kind kind, uint64_t detail, uintptr_t pc);

/* feed.c */
void leveret_find_input_file(void);
void leveret_feed(const uint8_t *data, size_t size);
int leveret_open_input_as_sequence(struct leveret_sequence *sequence);

/* program.c */
extern void (*leveret_on_exit)(void);

/* mutate.c */
void leveret_mutate_item(struct leveret_item *item);
uint32_t leveret_mutator_traits(void);

#pragma GCC visibility pop

#endif
