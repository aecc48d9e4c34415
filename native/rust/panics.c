/* Linked into every Rust target. */
#include <stdlib.h>

/* Every panic reaches abort through about this many frames of the standard library, which tell no two apart. */
const int leveret_abort_frames = 10;

/* Printing a backtrace takes as long as thousands of executions, and Leveret takes the stack itself. */
__attribute__((constructor)) static void leveret_silence_backtraces(void) {
  if (getenv("LEVERET_SERVE") || getenv("LEVERET_REPORT_FILE")) setenv("RUST_BACKTRACE", "0", 1);
}
