// needs: new-paths
// without: sanitizer-havoc,compares,value-profile
// runs: 100000
// seeds: ---- x--- -x-- --x-
#include "puzzle.h"

// The overflow needs three edges together, each of which has been seen alone.
PUZZLE(3) {
  volatile int index = 0;
  if (data[0] == 'x') index += 1;
  if (data[1] == 'x') index += 2;
  if (data[2] == 'x') index += 4;
  volatile char *table = malloc(7);
  progress = table[index];
  free((void *)table);
  return 0;
}
