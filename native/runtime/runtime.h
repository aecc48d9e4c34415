/* What the runtime's files share. The runtime lives inside the target, so it needs libc alone, is compiled
 * without instrumentation, and prefixes every symbol. Each file is one member of an archive: the driver and
 * the AFL++ entry points are linked only into programs that need them. */
#ifndef LEVERET_RUNTIME_H
#define LEVERET_RUNTIME_H

#include <stddef.h>
#include <stdint.h>

#include "protocol.h"

#define LEVERET_WEAK __attribute__((weak))
#define LEVERET_CALLER() ((uintptr_t)__builtin_return_address(0))

#pragma GCC visibility push(hidden)

/* server.c */
extern struct leveret_shared *leveret_shared; /* NULL when the program was not started by the engine */
int leveret_attach(void);
void leveret_serve(uint32_t traits); /* returns in each child */
void leveret_set_state(enum leveret_state state);
int leveret_is_child(void);
_Noreturn void leveret_quit(int status);
/* Ends the child between inputs. The server replaces it without the engine. */
_Noreturn void leveret_retire(void);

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
void leveret_cover_only(uint8_t *counters, uint32_t size);
void leveret_publish_coverage(void);
void leveret_clear_coverage(void);
void leveret_collect_coverage(struct leveret_result *result, uint32_t batch_flags);
void leveret_locate_edges(int enabled);
int leveret_is_instrumented(uintptr_t address);

/* watch.c */
#define LEVERET_WATCH_VARIABLE "LEVERET_WATCH"
void leveret_watch_lines(void);
void leveret_watch_image(const struct leveret_image *only);
void leveret_restore_breakpoints(void);
void leveret_sample_returns(uintptr_t innermost_pc);

/* compare.c */
void leveret_begin_compares(void);
uint32_t leveret_end_compares(void);
void leveret_compare_bytes(uintptr_t pc, const void *left, const void *right, size_t size);
void leveret_compare_strings(uintptr_t pc, const char *left, const char *right, size_t limit);
void leveret_search_bytes(uintptr_t pc, const void *needle, size_t size);

/* sanitizers.c */
extern intptr_t leveret_live_allocations;
uint32_t leveret_sanitizer_traits(void);
void leveret_watch_allocations(uint64_t limit);
void leveret_enter_target(void);
void leveret_leave_target(void);
void leveret_ignore_leaks(int ignored);
int leveret_has_leaked(void);

/* fault.c */
extern uintptr_t leveret_fault_address, leveret_fault_stack_pointer;
/* A report has begun, which a sample of the stack would tear in two. */
extern volatile int leveret_reporting;
void leveret_catch_faults(void);
_Noreturn void leveret_fail(enum leveret_fault_kind kind, uint64_t detail, uintptr_t pc);

/* report.c */
#define LEVERET_REPLAY_VARIABLE "LEVERET_REPLAY" /* set by triage, to the largest allocation allowed */
void leveret_begin_replay(void);
int leveret_backtrace(void **frames, int capacity, uintptr_t innermost_pc);
void leveret_report(enum leveret_fault_kind kind, uint64_t detail, uintptr_t pc);

/* program.c */
enum { LEVERET_AFL_BUFFER = 1 << 20 };
extern void (*leveret_on_exit)(void);
void leveret_start_program(void);
void leveret_feed_program(void);

/* mutate.c */
void leveret_mutate_item(struct leveret_item *item);
uint32_t leveret_mutator_traits(void);

#pragma GCC visibility pop

#endif
