#include <stdint.h>
#include <stdlib.h>
#include <string.h>

static volatile int sink;

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  if (size == 5 && data[0] == 'C' && data[1] == 'R' && data[2] == 'A' && data[3] == 'S' && data[4] == 'H') abort();
  while (size == 4 && memcmp(data, "HANG", 4) == 0) sink++;
  while (size == 4 && memcmp(data, "GROW", 4) == 0) {
    volatile char *page = malloc(4096);
    *page = 1;
  }
  return 0;
}
