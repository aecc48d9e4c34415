/* The arguments of the calls that lead to a crash. Triage names those calls after one replay, and reads what they
 * were given after another. Only x86-64 is done: there a program can single-step itself past a breakpoint. */
#include <errno.h>
#include <signal.h>
#include <stdlib.h>

#include "breakpoint.h"
#include "failure.h"

#if defined(__x86_64__)

LEVERET_WEAK void *__asan_region_is_poisoned(void *start, size_t size);

enum {
  MOST_CALLS = 16,
  ARGUMENT_REGISTERS = 6,
  /* Each entry costs two signals. A function that is entered more often is given up on. */
  MOST_ENTRIES = 20000,
  TRAP_FLAG = 0x100,
  DIRECT_CALL = 0xe8,
  /* The part of an address that is the same wherever its module is loaded. */
  PAGE_MASK = 0xfff,
};

/* The file is MOST_CALLS of these. src/triage/call-watch.ts has the same layout. */
struct watched_call {
  uint64_t entry;  /* of the function, in its module */
  uint64_t caller; /* the last byte of the call, in the caller's module */
  uint64_t arguments[ARGUMENT_REGISTERS];
  uint32_t valid_pointers; /* a bit for each argument */
  uint16_t is_recorded;
  uint16_t is_direct; /* not through a pointer */
  char module[4096];
};

static struct watched_call *calls;
static struct {
  instruction *address;
  instruction original;
  uint32_t entries;
} breakpoints[MOST_CALLS];

/* The kernel reads the mask before it refuses the request, and so says whether the memory is there. */
static int is_readable(uintptr_t address) {
  const uintptr_t word = address & ~(uintptr_t)7;
  if (!word || (syscall(SYS_rt_sigprocmask, -1, word, NULL, 8) < 0 && errno == EFAULT)) return 0;
  return !__asan_region_is_poisoned || !__asan_region_is_poisoned((void *)address, 1);
}

/* A pointer may also be just past the end of its object. */
static int is_valid_pointer(uintptr_t address) { return is_readable(address) || is_readable(address - 1); }

/* At the function's first instruction, which is one byte behind. */
static int is_direct_call(const ucontext_t *context) {
  typedef int32_t __attribute__((aligned(1), may_alias)) displacement;
  const uint8_t *const next = (const uint8_t *)LEVERET_RETURN_ADDRESS(context);
  return next[-5] == DIRECT_CALL &&
         (greg_t)next + *(const displacement *)(next - 4) == LEVERET_PROGRAM_COUNTER(context) - 1;
}

static void record_arguments(struct watched_call *call, const ucontext_t *context) {
  static const int in_order[ARGUMENT_REGISTERS] = {REG_RDI, REG_RSI, REG_RDX, REG_RCX, REG_R8, REG_R9};
  const int error = errno;
  call->valid_pointers = 0;
  for (int index = 0; index < ARGUMENT_REGISTERS; index++) {
    call->arguments[index] = (uint64_t)context->uc_mcontext.gregs[in_order[index]];
    call->valid_pointers |= (uint32_t)is_valid_pointer(call->arguments[index]) << index;
  }
  call->is_direct = (uint16_t)is_direct_call(context);
  call->is_recorded = 1;
  errno = error;
}

static void set_breakpoints(void) {
  for (int index = 0; index < MOST_CALLS; index++) {
    if (breakpoints[index].address && breakpoints[index].entries < MOST_ENTRIES)
      write_instruction(breakpoints[index].address, BREAKPOINT);
  }
}

static void on_trap(int signal_number, siginfo_t *info, void *saved) {
  ucontext_t *const context = saved;
  greg_t *const registers = context->uc_mcontext.gregs;
  if (info->si_code == TRAP_TRACE) {
    registers[REG_EFL] &= ~(greg_t)TRAP_FLAG;
    set_breakpoints();
    return;
  }
  instruction *const address = (instruction *)registers[REG_RIP] - TRAP_ADVANCES;
  int is_ours = 0;
  for (int index = 0; index < MOST_CALLS; index++) {
    if (breakpoints[index].address != address) continue;
    is_ours = 1;
    write_instruction(address, breakpoints[index].original);
    const uintptr_t caller = LEVERET_RETURN_ADDRESS(context) - 1;
    if (++breakpoints[index].entries >= MOST_ENTRIES) {
      calls[index].is_recorded = 0;
    } else if (((caller ^ calls[index].caller) & PAGE_MASK) == 0) {
      record_arguments(&calls[index], context);
    }
  }
  if (!is_ours) leveret_fail(LEVERET_FAULT_SIGNAL, (uint64_t)signal_number, (uintptr_t)address);
  registers[REG_RIP] = (greg_t)address;
  registers[REG_EFL] |= TRAP_FLAG;
}

void leveret_watch_calls(void) {
  const char *path = getenv(LEVERET_CALLS_VARIABLE);
  const int file = path && !calls ? kernel_open(AT_FDCWD, path, O_RDWR) : -1;
  if (file < 0) return;
  calls = mmap(NULL, MOST_CALLS * sizeof *calls, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
  kernel_close(file);
  if (calls == MAP_FAILED) return;
  for (int index = 0; index < MOST_CALLS && calls[index].entry; index++) {
    struct leveret_image image;
    if (!leveret_find_image_by_path(calls[index].module, &image) || !make_writable(&image)) continue;
    if (!leveret_is_in_code(&image, image.base + calls[index].entry)) continue;
    breakpoints[index].address = (instruction *)(image.base + calls[index].entry);
    breakpoints[index].original = *breakpoints[index].address;
  }
  const struct sigaction action = {.sa_sigaction = on_trap, .sa_flags = SA_SIGINFO | SA_ONSTACK};
  sigaction(SIGTRAP, &action, NULL);
  set_breakpoints();
}

#else
void leveret_watch_calls(void) {}
#endif
