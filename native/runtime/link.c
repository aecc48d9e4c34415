/* The runtime's ties to whoever started the program. They are made before any of the target's own code runs, and
 * are memory and not descriptors, which that code may close or redirect. */
#include <fcntl.h>
#include <limits.h>
#include <linux/futex.h>
#include <stdio.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "base.h"

struct leveret_shared *leveret_shared;
struct leveret_replay *leveret_replay;
uint32_t leveret_batch_flags;
pid_t leveret_child;
int leveret_started;

_Noreturn void leveret_quit(int status) {
  for (;;) syscall(SYS_exit_group, status);
}

_Noreturn void leveret_retire(void) {
  leveret_shared->phase = LEVERET_RETIRED;
  leveret_quit(0);
}

int leveret_is_child(void) { return leveret_child != 0 && leveret_child == kernel_getpid(); }

void leveret_set_state(enum leveret_state state) {
  __atomic_store_n(&leveret_shared->state, state, __ATOMIC_SEQ_CST);
  syscall(SYS_futex, &leveret_shared->state, FUTEX_WAKE, INT_MAX, NULL, NULL, 0);
}

static void *map_and_close(int file, size_t size) {
  void *memory = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
  if (memory == MAP_FAILED) {
    perror("leveret: cannot map the engine's memory");
    leveret_quit(1);
  }
  kernel_close(file);
  return memory;
}

void leveret_link_to_engine(void) { leveret_shared = map_and_close(LEVERET_MEMORY_FD, sizeof *leveret_shared); }

void leveret_link_to_triage(const char *path) {
  leveret_replay = map_and_close(kernel_open(AT_FDCWD, path, O_RDWR), sizeof *leveret_replay);
  leveret_replay->process = kernel_getpid();
}

void leveret_tell_triage(const char *text, size_t size) {
  const uint32_t start = __atomic_fetch_add(&leveret_replay->text_size, (uint32_t)size, __ATOMIC_SEQ_CST);
  for (size_t at = 0; at < size && start + at < LEVERET_REPORT_BYTES; at++) leveret_replay->text[start + at] = text[at];
}
