/* Ties a Go target to Leveret's runtime. Go runs the loop and asks for each input, because a goroutine that C has
 * called is tied to its thread, and each test would then cost two switches between threads. */
#include "link.h"

#include <limits.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "../runtime/runtime.h"

extern const char leveret_runtime[];
extern void (*const leveret_early)(int, char **, char **);

/* Tells the runtime to leave main alone, and Leveret that the program is a harness. */
const char leveret_driver_linked[] = "##LEVERET_HARNESS##";
/* Draws these out of the runtime's archive. */
const void *const leveret_go_needs[] = {leveret_runtime, &leveret_early};

/* One program serves all the functions of a package. src/languages/go/program.ts writes into a copy of it: the
 * function's name, the types of its arguments and the package's folder, each with a null byte at its end. */
char leveret_go_settings[2 * PATH_MAX] = "##LEVERET_GO_SETTINGS##";

static char first_folder[PATH_MAX];
static struct leveret_go_input input;
static struct leveret_sequence sequence;
static int in_sequence, in_item;

const char *leveret_go_setting(int index) {
  const char *setting = leveret_go_settings;
  while (index-- > 0) setting += strlen(setting) + 1;
  return setting;
}

const char *leveret_go_first_folder(void) { return first_folder; }

/* A test runs in its package's folder, and may read files there before main. */
__attribute__((constructor)) static void enter_package(void) {
  if (!getcwd(first_folder, sizeof first_folder) || chdir(leveret_go_setting(2)) != 0) first_folder[0] = 0;
}

int leveret_go_start(uint8_t *counters, uint8_t *end) {
  /* Go turns these into panics, and prints the stack itself. */
  static const int fatal[] = {SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGABRT, SIGSYS};
  struct sigaction handlers[sizeof fatal / sizeof *fatal];
  for (size_t index = 0; index < sizeof fatal / sizeof *fatal; index++) sigaction(fatal[index], NULL, &handlers[index]);
  leveret_take_over();
  leveret_add_counters("Go counters", counters, (size_t)(end - counters));
  if (leveret_shared) {
    (void)signal(LEVERET_STOP_SIGNAL, SIG_DFL);
    /* Go's threads do not survive a fork. The runtime sees them, and has the engine fork before Go starts. */
    leveret_serve(LEVERET_HAS_HARNESS);
  } else {
    leveret_begin_replay();
  }
  for (size_t index = 0; index < sizeof fatal / sizeof *fatal; index++) sigaction(fatal[index], &handlers[index], NULL);
  return leveret_shared != NULL;
}

static const struct leveret_go_input *next_of_sequence(void) {
  in_sequence = in_sequence && leveret_advance_sequence(&sequence);
  input.data = sequence.data;
  input.size = sequence.size;
  return in_sequence ? &input : NULL;
}

const struct leveret_go_input *leveret_go_open(const uint8_t *data, size_t size) {
  in_sequence = leveret_may_be_sequence(data, size) && leveret_open_sequence(&sequence, data, size);
  if (in_sequence) return next_of_sequence();
  input.data = data;
  input.size = size;
  return &input;
}

const struct leveret_go_input *leveret_go_next(int rejected) {
  const struct leveret_go_input *next = in_sequence ? next_of_sequence() : NULL;
  while (!next && leveret_shared) {
    if (in_item) leveret_end_input(rejected ? LEVERET_REJECTED : 0);
    const struct leveret_item *item = leveret_next_item();
    in_item = 1;
    leveret_begin_input();
    input.wants_compares = (leveret_batch_flags & (LEVERET_LOG_COMPARES | LEVERET_PROFILE_VALUES)) != 0;
    next = leveret_go_open(leveret_shared->inputs + item->offset, item->size);
  }
  return next;
}

void leveret_go_compare(const struct leveret_go_integers *integers, size_t integer_count,
                        const struct leveret_go_strings *strings, size_t string_count) {
  for (const struct leveret_go_integers *one = integers; one < integers + integer_count; one++) {
    leveret_compare_integers(one->site, one->is_constant ? LEVERET_CONSTANT_LEFT : LEVERET_INTEGERS, one->size,
                             one->left, one->right);
  }
  for (const struct leveret_go_strings *one = strings; one < strings + string_count; one++) {
    if (one->left_size == one->right_size) {
      leveret_compare_bytes(one->site, one->left, one->right, one->left_size);
    } else {
      leveret_compare_strings(one->site, one->left, one->right, LEVERET_GO_OPERAND);
    }
  }
}

void leveret_go_report(const char *text, size_t size) {
  if (leveret_replay) {
    leveret_tell_triage(text, size);
  } else if (write(STDERR_FILENO, text, size) < 0) {
    return;
  }
}

/* Go has reported it, as a sanitizer would have. */
void leveret_go_fail(uint32_t site) { leveret_fail(LEVERET_FAULT_SANITIZER, site, 0); }
