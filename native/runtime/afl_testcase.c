/* Behind __AFL_FUZZ_TESTCASE_BUF and __AFL_FUZZ_TESTCASE_LEN. */
#include <unistd.h>

#include "runtime.h"

uint8_t leveret_afl_buffer[LEVERET_AFL_BUFFER];
uint32_t leveret_afl_size;

unsigned char *leveret_afl_testcase(void) { return leveret_afl_buffer; }

unsigned leveret_afl_testcase_size(void) {
  if (leveret_shared) return leveret_afl_size;
  ssize_t count = 0;
  while ((count = read(STDIN_FILENO, leveret_afl_buffer + leveret_afl_size, LEVERET_AFL_BUFFER - leveret_afl_size)) >
         0) {
    leveret_afl_size += (uint32_t)count;
  }
  return leveret_afl_size;
}
