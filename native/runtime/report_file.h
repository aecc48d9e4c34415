/* How the runtime, or the tracer in its place, reports to triage. */
#ifndef LEVERET_REPORT_FILE_H
#define LEVERET_REPORT_FILE_H

#include <signal.h>
#include <stdint.h>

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

/* The processor gives no address for a pointer with its high bits set. Triage knows a sanitizer's words for that. */
#define LEVERET_WILD_ADDRESS_HINT "The fault came from a high value address, which the processor does not report."

/* As a sanitizer names it. */
static inline const char *leveret_signal_name(int signal_number, uintptr_t address, uintptr_t stack_pointer) {
  const uintptr_t reach = 1 << 16;
  switch (signal_number) {
    case SIGSEGV: return address - stack_pointer + reach < 2 * reach ? "stack-overflow" : "SEGV";
    case SIGBUS: return "BUS";
    case SIGILL: return "ILL";
    case SIGFPE: return "FPE";
    case SIGTRAP: return "TRAP";
    case SIGSYS: return "SYS";
    default: return "ABRT";
  }
}

#endif
