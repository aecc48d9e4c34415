// needs: sanitizer-havoc
// without: compares,value-profile
// runs: 200000
// seeds: 00
#include "puzzle.h"

// The overflow depends on a value alone, so the fast build shows nothing new.
PUZZLE(2) {
  volatile char *table = malloc(250);
  progress = table[data[1]];
  free((void *)table);
  return 0;
}
