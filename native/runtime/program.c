/* Programs with their own main. The fork server starts before main or at __AFL_INIT, each child is fed one input,
 * and its exit or the next turn of __AFL_LOOP ends that input. */
#include <stdlib.h>
#include <unistd.h>

#include "runtime.h"

/* Each of these is linked only into a program that starts the server at a place of its own. */
extern LEVERET_WEAK const char leveret_driver_linked[], leveret_afl_linked[];

/* What the compiler wrapper asks the linker for, and how a target is recognised among other programs. The second
 * word says that it reports through the file that triage names. */
const char leveret_runtime[] = "##LEVERET_RUNTIME## ##LEVERET_REPORT_FILE##";

void (*leveret_on_exit)(void);

static void run_exit_hook(void) {
  leveret_fail_if_handling_signal();
  if (leveret_on_exit) leveret_on_exit();
}

/* An exit that skips the atexit handlers ends the input too. */
void _exit(int status) {
  run_exit_hook();
  leveret_quit(status);
}

void _Exit(int status) __attribute__((alias("_exit")));

static void retire(void) {
  if (!leveret_is_child()) return;
  leveret_leave_target();
  if (leveret_shared->phase == LEVERET_RUNNING) leveret_end_input(0);
  leveret_retire();
}

static void feed_next_item(void) {
  const struct leveret_item *item = leveret_next_item();
  leveret_feed(leveret_shared->inputs + item->offset, item->size);
  leveret_begin_input();
}

void leveret_start_program(void) {
  static int started;
  if (started++) return;
  leveret_take_over();
  leveret_find_input_file();
  if (leveret_shared) {
    leveret_serve(0);
    leveret_on_exit = retire;
    feed_next_item();
  }
  /* Outside Leveret the program must behave as it always did: a configure script may be running it. */
  leveret_begin_replay();
  leveret_enter_target();
}

static int loop_under_engine(unsigned done, unsigned iterations) {
  if (done == 0) {
    /* What ran before the loop belongs to no input. */
    leveret_clear_coverage();
    leveret_begin_input();
    return 1;
  }
  if (leveret_shared->phase != LEVERET_RUNNING) return 0;
  leveret_end_input(0);
  if (done >= iterations) return 0;
  feed_next_item();
  return 1;
}

static int loop_alone(unsigned done, unsigned iterations) {
  static struct leveret_sequence sequence;
  if (done == 0 && !leveret_open_input_as_sequence(&sequence)) return 1;
  if ((done > 0 && done >= iterations) || !leveret_advance_sequence(&sequence)) return 0;
  leveret_feed(sequence.data, sequence.size);
  return 1;
}

int leveret_loop_program(unsigned iterations) {
  static unsigned done;
  leveret_start_program();
  leveret_leave_target();
  const int goes_on = (leveret_shared ? loop_under_engine : loop_alone)(done++, iterations);
  leveret_enter_target();
  return goes_on;
}

__attribute__((constructor)) static void start_before_main(void) {
  leveret_start(environ);
  if (atexit(run_exit_hook) != 0 || at_quick_exit(run_exit_hook) != 0) leveret_quit(1);
  if (!leveret_driver_linked && !leveret_afl_linked) leveret_start_program();
}
