// needs: edits
// without: donors,learned-tokens,splice,trim,value-profile
// runs: 40000
// seeds: abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUV
#include "puzzle.h"

// Each option has an edge of its own, but no two together have. Only the three together crash.
PUZZLE(48) {
  volatile int options = 0;
  if (little(data + 12, 4) == 0xf1e2d3c4) options++;
  if (little(data + 28, 4) == 0xb5a69788) options++;
  if (little(data + 44, 4) == 0x8a9bacbd) options++;
  return options == 3;
}
