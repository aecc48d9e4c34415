// needs: deep-stacks
// without: compares,value-profile,deterministic,trim,splice,growth,donors
// runs: 500000
// seeds: a*128
// flags: --max-len 128
#include "puzzle.h"

// Many different bytes at once, each among unchanged ones, with no coverage to show the way there.
PUZZLE(100) {
  uint64_t kinds[4] = {0};
  for (size_t at = 2; at < 98; at++) {
    const uint64_t alone = (data[at - 2] == 'a') & (data[at - 1] == 'a') & (data[at + 1] == 'a') & (data[at + 2] == 'a');
    kinds[data[at] / 64] |= alone << data[at] % 64;
  }
  int count = 0;
  for (int word = 0; word < 4; word++) count += __builtin_popcountll(kinds[word]);
  return count >= 9;
}
