/* What __AFL_INIT and __AFL_LOOP call. It is linked into whichever program or library uses them, and only hands
 * over to the program's runtime, so that a plugin can have the loop. */
#include "runtime.h"

/* Tells the runtime that the server starts at a place of the program's choice, and Leveret that this is a target. */
const char leveret_afl_linked[] = "##LEVERET_LOOP##";

void leveret_afl_init(void) { leveret_start_program(); }

int leveret_afl_loop(unsigned iterations) { return leveret_loop_program(iterations); }

/* For code that calls AFL++'s runtime without the macros. */
LEVERET_WEAK void __afl_manual_init(void) __attribute__((alias("leveret_afl_init")));
LEVERET_WEAK int __afl_persistent_loop(unsigned iterations) __attribute__((alias("leveret_afl_loop")));
