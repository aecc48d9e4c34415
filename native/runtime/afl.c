/* Behind __AFL_INIT and __AFL_LOOP, which the compiler wrapper defines. */
#include "runtime.h"

const char leveret_afl_linked = 1;

void leveret_afl_init(void) { leveret_start_program(); }

int leveret_afl_loop(unsigned iterations) {
  static unsigned done;
  if (done++ == 0) {
    leveret_start_program();
    if (!leveret_shared) return 1;
    /* What ran before the loop belongs to no input. */
    leveret_clear_coverage();
    leveret_begin_input();
    return 1;
  }
  if (!leveret_shared || leveret_shared->phase != LEVERET_RUNNING) return 0;
  leveret_leave_target();
  leveret_end_input(0);
  if (done > iterations) {
    leveret_enter_target();
    return 0;
  }
  leveret_feed_program();
  return 1;
}
