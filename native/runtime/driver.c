/* The main function of an LLVMFuzzerTestOneInput harness: a loop over batches under the engine, and
 * otherwise a replay of the files that it is given. */
#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "runtime.h"

#define INITIALIZE_IN_CHILD_VARIABLE "LEVERET_INITIALIZE_IN_CHILD"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
LEVERET_WEAK int LLVMFuzzerInitialize(int *argc, char ***argv);
#pragma weak pthread_atfork

/* What a harness forks and leaves is killed when its process ends, which must come before the host runs out. */
enum { FORKS_PER_PROCESS = 64 };

const char leveret_driver_linked = 1;
static int in_harness, forked_by_harness, forks;
static pid_t harness_process;

static void fail_if_in_harness(void) {
  if (in_harness && getpid() == harness_process) leveret_fail(LEVERET_FAULT_EXIT, 0, 0);
}

static void count_fork(void) { forks += in_harness; }

static void note_fork(void) { forked_by_harness = in_harness; }

/* The copy has the input's exact size, so that a sanitizer sees a read past its end. */
static int leveret_run_harness(const uint8_t *data, size_t size) {
  uint8_t *copy = malloc(size ? size : 1);
  if (!copy) leveret_fail(LEVERET_FAULT_ALLOCATION, size, 0);
  memcpy(copy, data, size);
  in_harness = 1;
  leveret_enter_target();
  /* An empty input points at the end of its block, so that it has no readable byte. */
  const int verdict = LLVMFuzzerTestOneInput(size ? copy : copy + 1, size);
  leveret_leave_target();
  in_harness = 0;
  if (forked_by_harness) leveret_quit(0);
  free(copy);
  return verdict;
}

static void initialize(int *argc, char ***argv) {
  if (!LLVMFuzzerInitialize) return;
  /* What is allocated once is no input's leak. */
  leveret_ignore_leaks(1);
  leveret_enter_target();
  LLVMFuzzerInitialize(argc, argv);
  leveret_leave_target();
  leveret_ignore_leaks(0);
}

static nlink_t count_threads(void) {
  struct stat tasks;
  return stat("/proc/self/task", &tasks) == 0 ? tasks.st_nlink : 0;
}

static _Noreturn void leveret_run_batches(int argc, char **argv) {
  char **const original_argv = argv;
  const int in_child = getenv(INITIALIZE_IN_CHILD_VARIABLE) != NULL;
  const nlink_t threads = count_threads();
  if (!in_child) initialize(&argc, &argv);
  if (count_threads() > threads) {
    /* Threads do not survive a fork, so start again and let each child make its own. */
    setenv(INITIALIZE_IN_CHILD_VARIABLE, "1", 1);
    setenv(LEVERET_SERVE_VARIABLE, "1", 1);
    execv("/proc/self/exe", original_argv);
  }
  leveret_serve(LEVERET_HAS_HARNESS | leveret_mutator_traits());
  harness_process = getpid();
  if (in_child) initialize(&argc, &argv);
  for (;;) {
    struct leveret_item *item = leveret_next_item();
    if (leveret_shared->flags & (LEVERET_CUSTOM_MUTATE | LEVERET_CUSTOM_CROSSOVER)) leveret_mutate_item(item);
    leveret_begin_input();
    const int verdict = leveret_run_harness(leveret_shared->inputs + item->offset, item->size);
    leveret_end_input(verdict == -1 ? LEVERET_REJECTED : 0);
    if (forks >= FORKS_PER_PROCESS) leveret_retire();
  }
}

static int leveret_replay_file(const char *path) {
  static uint8_t data[LEVERET_MAX_INPUT + 1];
  FILE *file = fopen(path, "rbe");
  const size_t size = file ? fread(data, 1, sizeof data, file) : 0;
  const int error = !file || ferror(file) ? errno : size == sizeof data ? EFBIG : 0;
  if (file) (void)fclose(file);
  if (error) {
    (void)fprintf(stderr, "leveret: cannot read %s: %s\n", path, strerror(error));
    return 2;
  }
  leveret_run_harness(data, size);
  return 0;
}

static int leveret_replay(const char *path) {
  DIR *folder = opendir(path);
  if (!folder) return leveret_replay_file(path);
  int status = 0;
  for (const struct dirent *entry = NULL; (entry = readdir(folder));) {
    char inner[PATH_MAX];
    if (entry->d_name[0] == '.' || snprintf(inner, sizeof inner, "%s/%s", path, entry->d_name) < 0) continue;
    status |= leveret_replay(inner);
  }
  closedir(folder);
  return status;
}

int main(int argc, char **argv) {
  leveret_leave_target();
  leveret_on_exit = fail_if_in_harness;
  if (pthread_atfork) pthread_atfork(NULL, count_fork, note_fork);
  if (leveret_attach()) leveret_run_batches(argc, argv);

  leveret_catch_faults();
  harness_process = getpid();
  initialize(&argc, &argv);
  leveret_begin_replay();
  const char *input = getenv(LEVERET_FILE_VARIABLE);
  if (input) return leveret_replay_file(input);

  int status = 0, inputs = 0;
  for (int index = 1; index < argc; index++) {
    if (argv[index][0] == '-') continue; /* for LLVMFuzzerInitialize, or meant for libFuzzer */
    status |= leveret_replay(argv[index]);
    inputs++;
  }
  if (inputs) return status;
  if (!isatty(STDIN_FILENO)) return leveret_replay_file("/dev/stdin");
  (void)fprintf(stderr, "usage: %s INPUT...\nTo fuzz it: leveret fuzz %s\n", argv[0], argv[0]);
  return 2;
}
