// needs: quantities
// without: compares,value-profile,trim
// runs: 50000
// seeds: 0000:0000
#include "puzzle.h"

// The overflow needs two numbers to change together and keep their widths, with no edge to show the way.
__attribute__((noinline, no_sanitize("coverage"))) static int index_of(const uint8_t *data) {
  for (int at = 0; at < 9; at++) {
    if (at == 4 ? data[at] != ':' : data[at] < '1' || data[at] > '9') return 0;
  }
  return 1;
}

PUZZLE(9) {
  volatile char *table = malloc(1);
  progress = table[index_of(data)];
  free((void *)table);
  return 0;
}
