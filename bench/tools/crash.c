/* Crashes on an input that has three lines, in their order, however far apart. */
#define _GNU_SOURCE
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  static const char *const lines[] = {"key_200 = [7400,", "key_700 = [25900,", "key_1300 = [48100,"};
  const uint8_t *at = data;
  for (int line = 0; line < 3 && at; line++) at = memmem(at, data + size - at, lines[line], strlen(lines[line]));
  if (at) abort();
  return 0;
}
