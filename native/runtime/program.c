/* Programs with their own main. The fork server starts before main, each child reads one input from a file
 * or from standard input, and its exit ends that input. */
#include <fcntl.h>
#include <stdio.h>
#include <stdio_ext.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "runtime.h"

/* Each of these is linked only into a program that starts the server at a place of its own. */
extern LEVERET_WEAK const char leveret_driver_linked, leveret_afl_linked;
extern LEVERET_WEAK uint8_t leveret_afl_buffer[];
extern LEVERET_WEAK uint32_t leveret_afl_size;

/* What the compiler wrapper asks the linker for, and how a target is recognised among other programs. */
const char leveret_runtime[] = "##LEVERET_RUNTIME##";

void (*leveret_on_exit)(void);
static char input_path[LEVERET_MAX_PATH];
static int input_on_stdin;

static void run_exit_hook(void) {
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

static void write_input_file(const uint8_t *data, size_t size) {
  const int file = open(input_path, O_RDWR | O_CREAT, 0600);
  if (file < 0 || pwrite(file, data, size, 0) != (ssize_t)size || ftruncate(file, (off_t)size) != 0) leveret_quit(1);
  /* A persistent loop must not see what stdio kept of the previous input. */
  __fpurge(stdin);
  clearerr(stdin);
  if (input_on_stdin && file == STDIN_FILENO) return;
  if (input_on_stdin) dup2(file, STDIN_FILENO);
  close(file);
}

void leveret_feed_program(void) {
  const struct leveret_item *item = leveret_next_item();
  const uint8_t *data = leveret_shared->inputs + item->offset;
  if (leveret_afl_buffer) {
    leveret_afl_size = item->size < LEVERET_AFL_BUFFER ? item->size : LEVERET_AFL_BUFFER;
    memcpy(leveret_afl_buffer, data, leveret_afl_size);
  } else {
    write_input_file(data, item->size);
  }
  leveret_begin_input();
  leveret_enter_target();
}

void leveret_start_program(void) {
  static int started;
  if (started++) return;
  leveret_leave_target();
  if (leveret_attach()) {
    const char *path = getenv(LEVERET_FILE_VARIABLE);
    if (path) strncpy(input_path, path, sizeof input_path - 1);
    input_on_stdin = getenv(LEVERET_STDIN_VARIABLE) != NULL;
    leveret_serve(0);
    leveret_on_exit = retire;
    leveret_feed_program();
    return;
  }
  /* Outside Leveret the program must behave as it always did: a configure script may be running it. */
  if (getenv(LEVERET_REPLAY_VARIABLE)) leveret_catch_faults();
  leveret_begin_replay();
  leveret_enter_target();
}

__attribute__((constructor)) static void start_before_main(void) {
  /* Whether this host lets LeakSanitizer work shows in what it prints. */
  if (getenv("LEVERET_PROBE_LEAKS")) leveret_quit(leveret_has_leaked());
  if (atexit(run_exit_hook) != 0) leveret_quit(1);
  if (!&leveret_driver_linked && !&leveret_afl_linked) leveret_start_program();
}
