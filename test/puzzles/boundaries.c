// needs: boundaries
// without: sanitizer-havoc,value-profile
// runs: 5000
// seeds: abcdefghijklmnopqrstuvwxyz
#include "puzzle.h"

// Only a sanitizer sees the write, and it takes the same path as every smaller index.
PUZZLE(24) {
  enum { SLOTS = 40000 };
  const uint64_t index = little(data + 7, 3);
  REQUIRE(index <= SLOTS);
  volatile char *table = malloc(SLOTS);
  table[index] = 1;
  free((void *)table);
  return 0;
}
