/* Which of a list of source lines each input reaches. A breakpoint at each line's instructions is exact
 * under any compiler and needs no further build. Under LEVERET_WATCH the lines take the place of the edges,
 * so the engine reads them like any other trace.
 *
 * The file has a record for each address: "LINE ADDRESS MODULE\n".
 *
 * A replay that hangs uses breakpoints too, to show which of the calls on its stack still return. */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <ucontext.h>

#include "breakpoint.h"
#include "failure.h"

enum { MOST_BREAKPOINTS = 1 << 17, MOST_LINES = 1 << 16 };

struct breakpoint {
  instruction *address;
  instruction original;
  uint32_t line;
};

static struct breakpoint breakpoints[MOST_BREAKPOINTS];
static uint32_t breakpoint_count, lifted[MOST_BREAKPOINTS], lifted_count;
static uint8_t line_hits[MOST_LINES];
static char list_path[LEVERET_MAX_PATH];

static void on_trap(int signal_number, siginfo_t *info, void *context) {
  (void)info;
  const uintptr_t pc = (uintptr_t)LEVERET_PROGRAM_COUNTER((ucontext_t *)context) - TRAP_ADVANCES;
  uint32_t low = 0;
  for (uint32_t high = breakpoint_count; low < high;) {
    const uint32_t middle = (low + high) / 2;
    if ((uintptr_t)breakpoints[middle].address < pc) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  if (low == breakpoint_count || (uintptr_t)breakpoints[low].address != pc) {
    leveret_fail(LEVERET_FAULT_SIGNAL, (uint64_t)signal_number, pc);
  }
  write_instruction(breakpoints[low].address, breakpoints[low].original);
  for (uint32_t at = low; at < breakpoint_count && (uintptr_t)breakpoints[at].address == pc; at++) {
    line_hits[breakpoints[at].line] = 1;
  }
  lifted[__atomic_fetch_add(&lifted_count, 1, __ATOMIC_RELAXED) % MOST_BREAKPOINTS] = low;
  LEVERET_PROGRAM_COUNTER((ucontext_t *)context) -= TRAP_ADVANCES;
}

void leveret_restore_breakpoints(void) {
  while (lifted_count > 0)
    write_instruction(breakpoints[lifted[--lifted_count % MOST_BREAKPOINTS]].address, BREAKPOINT);
}

static int by_address(const void *one, const void *other) {
  const instruction *left = ((const struct breakpoint *)one)->address,
                    *right = ((const struct breakpoint *)other)->address;
  return (left > right) - (left < right);
}

static int is_watched(const struct leveret_image *image) {
  for (uint32_t index = 0; index < breakpoint_count; index++) {
    if (leveret_is_in_code(image, (uintptr_t)breakpoints[index].address)) return 1;
  }
  return 0;
}

static void read_breakpoints(FILE *file, const struct leveret_image *only) {
  char record[LEVERET_MAX_PATH + 64], module[sizeof record] = "";
  struct leveret_image image = {0};
  while (breakpoint_count < MOST_BREAKPOINTS && fgets(record, sizeof record, file)) {
    char *rest = record;
    const unsigned long line = strtoul(rest, &rest, 10), offset = strtoul(rest, &rest, 10);
    rest[strcspn(rest, "\n")] = 0;
    if (*rest && strcmp(module, rest + 1) != 0) {
      (void)snprintf(module, sizeof module, "%s", rest + 1);
      if (!leveret_find_image_by_path(module, &image) || (only && image.base != only->base)) image.code_size = 0;
      if (is_watched(&image)) image.code_size = 0;
      if (image.code_size && !make_writable(&image)) {
        perror("leveret: this host does not let a program set breakpoints in itself");
        leveret_quit(1);
      }
    }
    if (line >= MOST_LINES || !leveret_is_in_code(&image, image.base + offset)) continue;
    instruction *address = (instruction *)(image.base + offset);
    breakpoints[breakpoint_count++] = (struct breakpoint){address, *address, (uint32_t)line};
  }
}

/* In one image, or with none in all that are loaded. */
static void watch_image(const struct leveret_image *only) {
  FILE *file = fopen(list_path, "re");
  if (!file) return;
  /* Sorting moves the entries that `lifted` names. */
  lifted_count = 0;
  read_breakpoints(file, only);
  (void)fclose(file);
  qsort(breakpoints, breakpoint_count, sizeof *breakpoints, by_address);
  for (uint32_t index = 0; index < breakpoint_count; index++) write_instruction(breakpoints[index].address, BREAKPOINT);
}

void leveret_watch_lines(void) {
  const char *path = getenv(LEVERET_WATCH_VARIABLE);
  if (!path) return;
  (void)snprintf(list_path, sizeof list_path, "%s", path);
  const struct sigaction action = {.sa_sigaction = on_trap, .sa_flags = SA_SIGINFO | SA_NODEFER | SA_ONSTACK};
  sigaction(SIGTRAP, &action, NULL);
  watch_image(NULL);
  leveret_on_instrumented = watch_image;
  leveret_cover_only(line_hits, sizeof line_hits);
}

static void on_return(int signal_number, siginfo_t *info, void *context) {
  (void)signal_number;
  (void)info;
  LEVERET_PROGRAM_COUNTER((ucontext_t *)context) -= TRAP_ADVANCES;
  const uintptr_t pc = (uintptr_t)LEVERET_PROGRAM_COUNTER((ucontext_t *)context);
  for (uint32_t index = 0; index < breakpoint_count; index++) {
    if ((uintptr_t)breakpoints[index].address == pc)
      write_instruction(breakpoints[index].address, breakpoints[index].original);
  }
  leveret_report(LEVERET_FAULT_STOPPED, LEVERET_AFTER_CALL, pc);
}

/* Samples land where the time goes, which may be deep below the loop that never ends. So each call that is on the
 * stack now gives one more sample when it returns. */
void leveret_sample_returns(uintptr_t innermost_pc) {
  enum { MOST_CALLS = 64 };
  if (breakpoint_count > 0) return;
  void *frames[MOST_CALLS];
  const int count = leveret_backtrace(frames, MOST_CALLS, innermost_pc);
  for (int index = 1; index < count; index++) {
    struct leveret_image image;
    instruction *address = (instruction *)((char *)frames[index] + 1);
    if (!leveret_is_instrumented((uintptr_t)address) || !leveret_find_image((uintptr_t)address, &image)) continue;
    if (make_writable(&image)) breakpoints[breakpoint_count++] = (struct breakpoint){address, *address, 0};
  }
  /* A sample that is asked for meanwhile must not be printed into the middle of this one. */
  struct sigaction action = {.sa_sigaction = on_return, .sa_flags = SA_SIGINFO | SA_NODEFER};
  sigaddset(&action.sa_mask, LEVERET_STOP_SIGNAL);
  sigaction(SIGTRAP, &action, NULL);
  for (uint32_t index = 0; index < breakpoint_count; index++) write_instruction(breakpoints[index].address, BREAKPOINT);
}
