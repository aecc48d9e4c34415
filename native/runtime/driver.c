/* Runs a libFuzzer harness: in a loop over batches under the engine, and otherwise on the files that it is given. */
#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "runtime.h"

LEVERET_WEAK int LLVMFuzzerInitialize(int *argc, char ***argv);
#pragma weak pthread_atfork

enum {
  /* What a harness forks and leaves is killed when its process ends, which must come before the host runs out. */
  FORKS_PER_PROCESS = 64,
  /* Like libFuzzer, look for writes to the input in this many bytes at each end. */
  GUARDED_BYTES = 32,
};

/* Tells the runtime to leave main alone, and Leveret that the program is a harness. */
const char leveret_driver_linked[] = "##LEVERET_HARNESS##";
static leveret_harness *harness;
static int in_harness, forked_by_harness, forks;
static pid_t harness_process;

static void fail_if_in_harness(void) {
  if (in_harness && kernel_getpid() == harness_process) leveret_fail(LEVERET_FAULT_EXIT, 0, 0);
}

static void count_fork(void) { forks += in_harness; }

static void note_fork(void) { forked_by_harness = in_harness; }

/* Not with memcmp, which is slow under a sanitizer and would log a compare. */
static inline int ends_differ(const uint8_t *one, const uint8_t *other, size_t size) {
  typedef uint64_t __attribute__((aligned(1), may_alias)) word;
  uint64_t difference = 0;
  if (size < sizeof(word)) {
    for (size_t at = 0; at < size; at++) difference |= one[at] ^ other[at];
    return difference != 0;
  }
  const size_t last = size - sizeof(word);
  for (size_t at = 0; at < GUARDED_BYTES && at <= last; at += sizeof(word)) {
    difference |= *(const word *)(one + at) ^ *(const word *)(other + at);
    difference |= *(const word *)(one + last - at) ^ *(const word *)(other + last - at);
  }
  return difference != 0;
}

/* The copy has the input's exact size, so that a sanitizer sees a read past its end. */
static int leveret_run_harness(const uint8_t *data, size_t size) {
  uint8_t *copy = malloc(size ? size : 1);
  if (!copy) leveret_fail(LEVERET_FAULT_ALLOCATION, size, 0);
  memcpy(copy, data, size);
  in_harness = 1;
  leveret_enter_target();
  /* An empty input points at the end of its block, so that it has no readable byte. */
  const int verdict = harness(size ? copy : copy + 1, size);
  leveret_leave_target();
  in_harness = 0;
  if (forked_by_harness) leveret_quit(0);
  if (ends_differ(copy, data, size)) leveret_fail(LEVERET_FAULT_INPUT_WRITTEN, 0, 0);
  free(copy);
  return verdict;
}

static inline int leveret_run_input(const uint8_t *data, size_t size) {
  struct leveret_sequence sequence;
  if (!leveret_may_be_sequence(data, size) || !leveret_open_sequence(&sequence, data, size))
    return leveret_run_harness(data, size);
  while (leveret_advance_sequence(&sequence)) leveret_run_harness(sequence.data, sequence.size);
  return 0;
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

static _Noreturn void leveret_run_batches(void) {
  leveret_serve(LEVERET_HAS_HARNESS | leveret_mutator_traits());
  harness_process = kernel_getpid();
  for (;;) {
    struct leveret_item *item = leveret_next_item();
    if (leveret_shared->flags & (LEVERET_CUSTOM_MUTATE | LEVERET_CUSTOM_CROSSOVER)) leveret_mutate_item(item);
    leveret_begin_input();
    const int verdict = leveret_run_input(leveret_shared->inputs + item->offset, item->size);
    leveret_end_input(verdict == -1 ? LEVERET_REJECTED : 0);
    if (forks >= FORKS_PER_PROCESS) leveret_retire();
  }
}

static int leveret_replay_file(const char *path) {
  static uint8_t data[LEVERET_MAX_INPUT + 1];
  const int file = kernel_open(AT_FDCWD, path, O_RDONLY);
  size_t size = 0;
  ssize_t count = -1;
  while (file >= 0 && (count = kernel_read(file, data + size, sizeof data - size)) > 0) size += (size_t)count;
  const int error = count < 0 ? errno : size == sizeof data ? EFBIG : 0;
  if (file >= 0) kernel_close(file);
  if (error) {
    (void)fprintf(stderr, "leveret: cannot read %s: %s\n", path, strerror(error));
    return 2;
  }
  leveret_run_input(data, size);
  return 0;
}

static int leveret_replay_path(const char *path) {
  DIR *folder = opendir(path);
  if (!folder) return leveret_replay_file(path);
  int status = 0;
  for (const struct dirent *entry = NULL; (entry = readdir(folder));) {
    char inner[PATH_MAX];
    if (entry->d_name[0] == '.' || snprintf(inner, sizeof inner, "%s/%s", path, entry->d_name) < 0) continue;
    status |= leveret_replay_path(inner);
  }
  closedir(folder);
  return status;
}

static int leveret_replay_arguments(int argc, char **argv) {
  int status = 0, inputs = 0;
  for (int index = 1; index < argc && strcmp(argv[index], "-ignore_remaining_args=1") != 0; index++) {
    if (argv[index][0] == '-') continue; /* for LLVMFuzzerInitialize, or meant for libFuzzer */
    status |= leveret_replay_path(argv[index]);
    inputs++;
  }
  if (inputs) return status;
  if (!isatty(STDIN_FILENO)) return leveret_replay_file("/dev/stdin");
  (void)fprintf(stderr, "usage: %s INPUT...\nTo fuzz it: leveret fuzz %s\n", argv[0], argv[0]);
  return 2;
}

/* It does not return, and neither does libFuzzer's. */
int LLVMFuzzerRunDriver(int *argc, char ***argv, leveret_harness *callback) {
  leveret_take_over();
  harness = callback;
  leveret_on_exit = fail_if_in_harness;
  if (pthread_atfork) pthread_atfork(NULL, count_fork, note_fork);
  /* Start-up code may clear the environment. */
  const char *input = getenv(LEVERET_FILE_VARIABLE);
  initialize(argc, argv);
  if (leveret_shared) leveret_run_batches();

  harness_process = kernel_getpid();
  leveret_catch_faults();
  leveret_begin_replay();
  const int status = input ? leveret_replay_file(input) : leveret_replay_arguments(*argc, *argv);
  leveret_wipe_stack();
  exit(status);
}
