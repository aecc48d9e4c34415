/* A TCG plugin that gives a stock qemu-user edge coverage and AFL's fork server.
 *
 * The server starts at the system call with which the guest first touches its input, so loading and
 * initialisation happen once, and their code stays translated. A system call is also the one place where a
 * plugin may fork: anywhere else QEMU holds its RCU lock.
 *
 * Without the engine's map it records the guest's calls instead, in LEVERET_INPUT_FILE.stack: a crash is
 * then given a stack from it. Arguments: program=PATH, and lib=NAME for each library to cover. */
#include <fcntl.h>
#include <signal.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/shm.h>
#include <sys/uio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "qemu_api.h"

enum {
  CONTROL_FD = 198,
  STATUS_FD = 199,
  MAP_SIZE = 1 << 16,
  MOST_LIBRARIES = 16,
  MOST_RANGES = 256,
  STACK_DEPTH = 1 << 12,
  PATH_SIZE = 4096,
  /* How far back a return may skip, as after an exception or a longjmp. */
  RETURN_REACH = 8,
};

/* A mapping of the host process, which is also the guest's. */
struct range {
  uintptr_t start;
  uintptr_t end;
  uintptr_t origin; /* where the file's first byte would be */
  int module;       /* 0 for the program, then the libraries; -1 for code that is not covered */
};

/* src/toolchain/qemu.ts reads this. A location is (module + 1) << 48 | offset in the file; zero is none. */
struct call_record {
  uint64_t depth;
  uint64_t current; /* the last covered block */
  uint64_t calls[STACK_DEPTH];
};

struct block {
  uint64_t address;
  uint64_t location;
  uint64_t return_address; /* when the block ends with a call */
};

int qemu_plugin_version = LEVERET_QEMU_API;

static const char *program, *libraries[MOST_LIBRARIES], *input_path;
static int library_count, range_count, serving;
static bool input_on_stdin, is_x86;
static struct range ranges[MOST_RANGES];
static uintptr_t guest_base;
static uint8_t *map;
static uint32_t previous_block;
static struct call_record *record;
static uint64_t return_addresses[STACK_DEPTH];
static const int64_t *stdin_calls;

static int module_of(const char *path) {
  if (strcmp(path, program) == 0) return 0;
  const char *name = strrchr(path, '/');
  for (int index = 0; name && index < library_count; index++) {
    if (strstr(name, libraries[index])) return index + 1;
  }
  return -1;
}

static struct range find_range(uintptr_t address) {
  for (int index = 0; index < range_count; index++) {
    if (address >= ranges[index].start && address < ranges[index].end) return ranges[index];
  }
  struct range range = {.module = -1};
  char line[PATH_SIZE + 128];
  FILE *maps = fopen("/proc/self/maps", "re");
  while (maps && fgets(line, sizeof line, maps)) {
    char *rest = line;
    const uintptr_t start = strtoul(rest, &rest, 16), end = strtoul(rest + 1, &rest, 16);
    if (address < start || address >= end) continue;
    line[strcspn(line, "\n")] = 0;
    const char *path = strchr(line, '/');
    range = (struct range){start, end, start - strtoul(rest + strlen(" r-xp"), NULL, 16), path ? module_of(path) : -1};
    if (range_count < MOST_RANGES) ranges[range_count++] = range;
    break;
  }
  if (maps) (void)fclose(maps);
  return range;
}

static void count_edge(unsigned cpu, void *hash) {
  (void)cpu;
  const uint32_t block = (uint32_t)(uintptr_t)hash;
  map[block ^ previous_block]++;
  previous_block = block >> 1;
}

static void follow_calls(unsigned cpu, void *data) {
  const struct block *block = data;
  if (cpu != 0) return;
  for (uint64_t back = 1; back <= RETURN_REACH && back <= record->depth; back++) {
    if (return_addresses[(record->depth - back) % STACK_DEPTH] != block->address) continue;
    record->depth -= back;
    break;
  }
  record->current = block->return_address ? 0 : block->location;
  if (!block->return_address) return;
  return_addresses[record->depth % STACK_DEPTH] = block->return_address;
  record->calls[record->depth++ % STACK_DEPTH] = block->location;
}

static bool is_call(const uint8_t *code, size_t size) {
  if (!is_x86) {
    uint32_t word = 0;
    memcpy(&word, code, size < sizeof word ? size : sizeof word);
    return (word & 0xfc000000) == 0x94000000 || (word & 0xfffffc1f) == 0xd63f0000; /* aarch64's bl and blr */
  }
  size_t at = 0;
  while (at + 2 < size && (code[at] == 0x67 || code[at] == 0x3e || code[at] == 0xf2 || (code[at] & 0xf0) == 0x40)) at++;
  return code[at] == 0xe8 || (code[at] == 0xff && at + 1 < size && (code[at + 1] & 0x38) == 0x10);
}

static void on_translate(uint64_t id, struct qemu_plugin_tb *translated) {
  (void)id;
  const struct qemu_plugin_insn *last = qemu_plugin_tb_get_insn(translated, qemu_plugin_tb_n_insns(translated) - 1);
  const uintptr_t host = (uintptr_t)qemu_plugin_insn_haddr(last);
  if (!host) return;
  guest_base = host - qemu_plugin_insn_vaddr(last);
  const uint64_t address = qemu_plugin_tb_vaddr(translated);
  const struct range range = find_range(host);
  if (map) {
    if (range.module < 0) return;
    const uint64_t place = (uint64_t)range.module << 48 | (guest_base + address - range.origin);
    qemu_plugin_register_vcpu_tb_exec_cb(translated, count_edge, 0,
                                         (void *)(uintptr_t)((place * 0x9e3779b97f4a7c15u) >> 48));
    return;
  }
  struct block *block = malloc(sizeof *block);
  if (!block) return;
  const size_t size = qemu_plugin_insn_size(last);
  const bool calls = is_call((const uint8_t *)host, size);
  /* A call is placed at its own instruction, and any other block at its start. */
  const uint64_t location = (uint64_t)(range.module + 1) << 48 | ((calls ? host : guest_base + address) - range.origin);
  *block = (struct block){address, range.module < 0 ? 0 : location, calls ? qemu_plugin_insn_vaddr(last) + size : 0};
  qemu_plugin_register_vcpu_tb_exec_cb(translated, follow_calls, 0, block);
}

/* Returns in each child. */
static void serve(void) {
  serving = 1;
  int32_t word = 0;
  if (write(STATUS_FD, &word, sizeof word) != sizeof word) _exit(1);
  while (read(CONTROL_FD, &word, sizeof word) == sizeof word) {
    const pid_t child = fork();
    if (child == 0) {
      prctl(PR_SET_PDEATHSIG, SIGKILL);
      close(CONTROL_FD);
      close(STATUS_FD);
      previous_block = 0;
      return;
    }
    int status = 0;
    if (child < 0 || write(STATUS_FD, &child, sizeof child) != sizeof child || waitpid(child, &status, 0) < 0) break;
    if (write(STATUS_FD, &status, sizeof status) != sizeof status) break;
  }
  _exit(0);
}

static bool guest_string_is(uint64_t address, const char *text) {
  char copy[PATH_SIZE];
  const size_t size = strnlen(text, sizeof copy - 1) + 1;
  const struct iovec to = {copy, size}, from = {(void *)(guest_base + address), size};
  return process_vm_readv(getpid(), &to, 1, &from, 1, 0) == (ssize_t)size && memcmp(copy, text, size) == 0;
}

static bool touches_input(int64_t number, uint64_t first, uint64_t second) {
  const char *name = input_on_stdin ? "/dev/stdin" : input_path;
  if (guest_string_is(first, name) || guest_string_is(second, name)) return true;
  /* On an architecture whose numbers we do not know, standard input is only safe before the first call. */
  if (input_on_stdin && !stdin_calls) return true;
  for (const int64_t *call = stdin_calls; input_on_stdin && first == 0 && *call >= 0; call++) {
    if (*call == number) return true;
  }
  return false;
}

static void on_system_call(uint64_t id, unsigned cpu, int64_t number, uint64_t first, uint64_t second) {
  (void)id;
  (void)cpu;
  /* Threads do not survive a fork, so the server starts before the first is made: clone, or clone3. */
  const bool clones = stdin_calls && (number == (is_x86 ? 56 : 220) || number == 435);
  if (!serving && (clones || touches_input(number, first, second))) serve();
}

static void on_guest_exit(uint64_t id, void *data) {
  (void)id;
  (void)data;
  /* The rest of QEMU's shutdown only frees memory, which takes longer than most inputs do. */
  if (serving) _exit(0);
  (void)fprintf(
      stderr,
      "leveret: the program ended without reading its input. If it takes a file, put @@ among its arguments.\n");
}

static int open_call_record(void) {
  char path[PATH_SIZE];
  const int file =
      snprintf(path, sizeof path, "%s.stack", input_path) < 0 ? -1 : open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
  if (file < 0 || ftruncate(file, sizeof *record) != 0) return 1;
  record = mmap(NULL, sizeof *record, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
  close(file);
  return record == MAP_FAILED;
}

int qemu_plugin_install(uint64_t id, const struct qemu_info *info, int argc, char **argv) {
  /* read, readv, pread64, lseek, fstat, newfstatat, statx, dup, dup2 or dup3, ioctl, fcntl */
  static const int64_t x86_calls[] = {0, 19, 17, 8, 5, 262, 332, 32, 33, 292, 16, 72, -1};
  static const int64_t generic_calls[] = {63, 65, 67, 62, 80, 79, 291, 23, 24, 29, 25, -1};
  for (int index = 0; index < argc; index++) {
    if (strncmp(argv[index], "program=", 8) == 0) program = strdup(argv[index] + 8);
    if (strncmp(argv[index], "lib=", 4) == 0 && library_count < MOST_LIBRARIES)
      libraries[library_count++] = strdup(argv[index] + 4);
  }
  input_path = getenv("LEVERET_INPUT_FILE");
  if (!program || !input_path) return 1;
  input_on_stdin = getenv("LEVERET_INPUT_ON_STDIN") != NULL;
  is_x86 = strcmp(info->target_name, "x86_64") == 0 || strcmp(info->target_name, "i386") == 0;
  if (strcmp(info->target_name, "x86_64") == 0) stdin_calls = x86_calls;
  if (strcmp(info->target_name, "aarch64") == 0 || strcmp(info->target_name, "riscv64") == 0)
    stdin_calls = generic_calls;
  qemu_plugin_register_vcpu_tb_trans_cb(id, on_translate);

  const char *segment = getenv("__AFL_SHM_ID");
  if (!segment) return open_call_record();
  map = shmat((int)strtol(segment, NULL, 10), NULL, 0);
  qemu_plugin_register_vcpu_syscall_cb(id, on_system_call);
  qemu_plugin_register_atexit_cb(id, on_guest_exit, NULL);
  return (intptr_t)map == -1;
}
