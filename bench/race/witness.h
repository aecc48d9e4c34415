/* Saves each input that AddressSanitizer objects to, at once, as libFuzzer does. The file's date is the bug's. */
#include <fcntl.h>
#include <stdint.h>
#include <stdio.h>
#include <unistd.h>

static const uint8_t *running;
static size_t running_size;

int fuzz_library(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  return fuzz_library(running = data, running_size = size);
}

void __asan_on_error(void) {
  char path[sizeof WITNESS + 16];
  snprintf(path, sizeof path, WITNESS "/%d", getpid());
  write(open(path, O_WRONLY | O_CREAT | O_EXCL, 0644), running, running_size);
}

#define LLVMFuzzerTestOneInput fuzz_library
