/* Hands an input to a program with its own main: in a file, on standard input, or in the buffer behind
 * __AFL_FUZZ_TESTCASE_BUF once the program has asked for that. */
#include <fcntl.h>
#include <stdio.h>
#include <stdio_ext.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "inputs.h"

enum { AFL_BUFFER = 1 << 20 };

static char input_path[LEVERET_MAX_PATH];
static int input_on_stdin;

static uint8_t buffer[AFL_BUFFER];
static size_t buffered;
static int uses_buffer;
static const uint8_t *fed_data;
static size_t fed_size;

void leveret_find_input_file(void) {
  const char *path = getenv(LEVERET_FILE_VARIABLE);
  if (path) strncpy(input_path, path, sizeof input_path - 1);
  input_on_stdin = !path || getenv(LEVERET_STDIN_VARIABLE);
}

static void write_input_file(void) {
  const int file =
      input_path[0] ? kernel_open(AT_FDCWD, input_path, O_RDWR | O_CREAT) : (int)syscall(SYS_memfd_create, "input", 0);
  if (file < 0 || pwrite(file, fed_data, fed_size, 0) != (ssize_t)fed_size || ftruncate(file, (off_t)fed_size) != 0)
    leveret_quit(1);
  /* A persistent loop must not see what stdio kept of the previous input. */
  __fpurge(stdin);
  clearerr(stdin);
  if (input_on_stdin && file == STDIN_FILENO) {
    fcntl(file, F_SETFD, 0);
    return;
  }
  if (input_on_stdin) dup2(file, STDIN_FILENO);
  kernel_close(file);
}

static void fill_buffer(void) {
  buffered = fed_size < AFL_BUFFER ? fed_size : AFL_BUFFER;
  memcpy(buffer, fed_data, buffered);
}

void leveret_feed(const uint8_t *data, size_t size) {
  fed_data = data;
  fed_size = size;
  (uses_buffer ? fill_buffer : write_input_file)();
}

int leveret_open_input_as_sequence(struct leveret_sequence *sequence) {
  const int file = input_path[0] ? kernel_open(AT_FDCWD, input_path, O_RDONLY) : dup(STDIN_FILENO);
  struct stat about;
  void *data = MAP_FAILED;
  /* A copy, because feeding rewrites the file. */
  if (file >= 0 && fstat(file, &about) == 0 && S_ISREG(about.st_mode))
    data = mmap(NULL, (size_t)about.st_size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  const int opened = data != MAP_FAILED && pread(file, data, (size_t)about.st_size, 0) == about.st_size &&
                     leveret_open_sequence(sequence, data, (size_t)about.st_size);
  if (data != MAP_FAILED && !opened) munmap(data, (size_t)about.st_size);
  if (file >= 0) kernel_close(file);
  return opened;
}

unsigned char *leveret_afl_testcase(void) {
  if (!uses_buffer && fed_data) fill_buffer();
  uses_buffer = 1;
  return buffer;
}

unsigned leveret_afl_testcase_size(void) {
  leveret_afl_testcase();
  for (ssize_t count = 0;
       !fed_data && (count = kernel_read(STDIN_FILENO, buffer + buffered, AFL_BUFFER - buffered)) > 0;)
    buffered += (size_t)count;
  return (unsigned)buffered;
}
